/** The drafts that this page has used. An edit is kept here, and written a little later or before the page goes. */
import { listen } from '../internal/environment'
import { after } from '../internal/timers'
import { getTab } from '../internal/tab'
import { CLEAR_SIGNAL, hasMissedClear, openChannel, tellOtherTabsToClear } from './clearSignal'
import { guardWork } from './guardWork'
import * as stored from './draftStorage'

/** The most typing that a crash of the whole tab can cost, in milliseconds. */
const WRITE_DELAY = 500

export interface Edit {
  value: unknown
  /** What was stored for it, once it has been. */
  text?: string
}

export type Change = 'edited' | 'cleared'

interface Draft {
  options: stored.DraftOptions
  readers: Set<(change: Change) => void>
  /** The latest value, until it is stored and has no readers. */
  edit?: Edit
  /** Is there while the edit is not stored. */
  stopGuarding?: () => void
  cancelWrite?: () => void
}

const drafts = /* @__PURE__ */ new Map<string, Draft>()

let clearCount = 0

/** How often all drafts have been cleared, by this tab or by another. */
export const getClearCount = (): number => clearCount

function draftFor(key: string, options: stored.DraftOptions) {
  const draft = drafts.get(key) ?? { options, readers: new Set() }
  drafts.set(key, draft)
  draft.options = options
  return draft
}

const tellReaders = ({ readers }: Draft, change: Change) => readers.forEach((reader) => reader(change))

function markSaved(draft: Draft) {
  draft.stopGuarding?.()
  draft.stopGuarding = undefined
  if (!draft.readers.size) draft.edit = undefined
}

/** Writes the edit now. Returns whether it is still unsaved. */
function flush(key: string, draft: Draft) {
  draft.cancelWrite?.()
  draft.cancelWrite = undefined
  const { edit } = draft
  if (edit) edit.text ??= stored.write(key, edit.value, draft.options)
  const isUnsaved = !!edit && !edit.text
  if (!isUnsaved) markSaved(draft)
  return isUnsaved
}

function guardUntilSaved(save: () => boolean) {
  // A phone may end a hidden tab with no further event.
  const stops = [guardWork(save), listen('pagehide', save), listen('visibilitychange', save, true)]
  return () => stops.forEach((stop) => stop())
}

/** This page's edit, unless another tab has replaced it in storage since. */
export function editOf(key: string): Edit | undefined {
  const { edit, options } = drafts.get(key) ?? {}
  return edit?.text && edit.text !== stored.readText(key, options?.storage) ? undefined : edit
}

export const countReaders = (key: string): number => drafts.get(key)?.readers.size ?? 0

export function editDraft(key: string, value: unknown, options: stored.DraftOptions): Edit {
  const draft = draftFor(key, options)
  const save = () => flush(key, draft)
  const edit = (draft.edit = { value })
  draft.stopGuarding ??= guardUntilSaved(save)
  // Another tab's next edit has to begin from this one.
  if (stored.isSharedByTabs(options.storage)) save()
  else draft.cancelWrite ??= after(WRITE_DELAY, save, true)
  tellReaders(draft, 'edited')
  return edit
}

/** Puts an earlier draft, or none, in the place of an edit, unless a later edit has replaced that. */
export function takeBack(key: string, edit: Edit, earlier: Edit | undefined): void {
  const draft = drafts.get(key)
  if (!draft || (draft.edit && draft.edit !== edit)) return
  // The edit may already be stored, and then no longer be in memory.
  if (!draft.edit && (!edit.text || edit.text !== stored.readText(key, draft.options.storage))) return
  draft.edit = earlier && { value: earlier.value }
  if (!earlier) stored.remove(key, draft.options.storage)
  flush(key, draft)
  // Later, because React is in the middle of a commit.
  Promise.resolve().then(() => tellReaders(draft, 'edited'))
}

function forget(draft: Draft) {
  draft.edit = undefined
  markSaved(draft)
  tellReaders(draft, 'cleared')
}

export function clearDraft(key: string, options: stored.DraftOptions): void {
  stored.remove(key, options.storage)
  forget(draftFor(key, options))
}

/** `localStorage` is left to the tab that began it, since a draft there may already be a new one. */
function clearThisTab(isOwnDoing: boolean) {
  clearCount++
  stored.clearSession()
  drafts.forEach((draft, key) => {
    if (isOwnDoing || !stored.isSharedByTabs(draft.options.storage)) stored.remove(key, draft.options.storage)
    forget(draft)
  })
}

/** Forgets every draft, for a log-out: in the browser's storage, in your own that this page has used, and in other open tabs. */
export function clearDrafts(): void {
  stored.removeAllIn('localStorage')
  clearThisTab(true)
  followOtherTabs()
  tellOtherTabsToClear()
}

function followStorage(event: Event) {
  // An app's own plain event of this name has no `storageArea`. As `null`, that matches no draft's storage.
  const { key: name, oldValue, newValue, storageArea = null } = event as StorageEvent
  if (name === CLEAR_SIGNAL && newValue) return clearThisTab(false)
  drafts.forEach((draft, key) => {
    // The name is `null` when all of the storage has been cleared.
    if (name && name !== stored.nameOf(key)) return
    const isCleared = !newValue && storageArea === draft.options.storage && !stored.readText(key, storageArea)
    if (!isCleared) return tellReaders(draft, 'edited')
    // Another tab has removed the draft only for its age. It must not vanish before the user's eyes here.
    const isExpired = draft.readers.size && stored.isTooOld(oldValue ?? undefined, draft.options.maxAge)
    if (isExpired) draft.edit = stored.decode(oldValue!, draft.options.parse)
    else forget(draft)
  })
}

/** A page in the back/forward cache hears of nothing. */
const catchUp = () => hasMissedClear() && clearThisTab(false)

function followOtherTabs() {
  listen('storage', followStorage)
  listen('pageshow', catchUp)
  openChannel(() => clearThisTab(false))
}

const hasStoredText = (text: string) =>
  [...drafts].some(([key, { options }]) => stored.containsText(stored.readText(key, options.storage), text))

let isRemovalDue = false

/** After the other editors of this commit have subscribed, since their own `maxAge` counts for their keys. */
async function removeExpiredSoon() {
  if (isRemovalDue) return
  isRemovalDue = true
  await Promise.resolve()
  isRemovalDue = false
  stored.removeExpired((name) =>
    [...drafts].some(([key, { readers }]) => readers.size && stored.nameOf(key) === name),
  )
}

/** Returns a cancel function. */
export function subscribeToDraft(
  key: string,
  reader: (change: Change) => void,
  options: stored.DraftOptions,
): () => void {
  const draft = draftFor(key, options)
  if (!draft.readers.size && stored.isTooOld(stored.readText(key, options.storage), options.maxAge))
    stored.remove(key, options.storage)
  draft.readers.add(reader)
  removeExpiredSoon()
  const draftChecks = (getTab().draftChecks ??= new Set())
  draftChecks.add(hasStoredText)
  followOtherTabs()
  return () => {
    draft.readers.delete(reader)
    if (!draft.readers.size) flush(key, draft)
  }
}
