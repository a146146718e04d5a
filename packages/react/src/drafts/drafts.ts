/** The drafts that this page has used. An edit is kept here, and written a little later or before the page goes. */
import { listen } from '../internal/environment'
import { after } from '../internal/timers'
import { getTab } from '../tab/state'
import { containsText, readText, remove, removeAll, write } from './draftStorage'
import type { ReloadStorage } from '../tab/storage'
import { guardWork } from '../tab/unsavedWork'

/** The most typing that a crash of the whole tab can cost, in milliseconds. */
const WRITE_DELAY = 500

interface Draft {
  storage?: ReloadStorage
  readers: Set<() => void>
  /** The latest value, until it is stored and has no readers. */
  edit?: { value: unknown }
  /** Set while the edit is not stored. */
  stopGuarding?: (() => void)[]
  cancelWrite?: () => void
}

const drafts = /* @__PURE__ */ new Map<string, Draft>()

function draftFor(key: string, storage?: ReloadStorage) {
  const draft = drafts.get(key) ?? { readers: new Set() }
  drafts.set(key, draft)
  draft.storage = storage
  return draft
}

const tellReaders = ({ readers }: Draft) => readers.forEach((reader) => reader())

function settle(draft: Draft) {
  draft.stopGuarding = void draft.stopGuarding?.forEach((stop) => stop())
  if (!draft.readers.size) draft.edit = undefined
}

/** Tells whether the draft is still unsaved. */
function flush(key: string, draft: Draft) {
  draft.cancelWrite = void draft.cancelWrite?.()
  if (!draft.stopGuarding || write(key, draft.edit!.value, draft.storage)) settle(draft)
  return !!draft.stopGuarding
}

export const editOf = (key: string): Draft['edit'] => drafts.get(key)?.edit

export function editDraft(key: string, value: unknown, storage?: ReloadStorage): void {
  const draft = draftFor(key, storage)
  const save = () => flush(key, draft)
  draft.edit = { value }
  // A phone may end a hidden tab with no further event.
  draft.stopGuarding ??= [guardWork(save), listen('pagehide', save), listen('visibilitychange', save, true)]
  draft.cancelWrite ??= after(WRITE_DELAY, save, true)
  tellReaders(draft)
}

const hasStoredText = (text: string) =>
  [...drafts].some(
    ([key, { storage, readers }]) => readers.size && containsText(readText(key, storage), text),
  )

export function readDraft(key: string, reader: () => void, storage?: ReloadStorage): () => void {
  const draft = draftFor(key, storage)
  draft.readers.add(reader)
  getTab().draftChecks.add(hasStoredText)
  return () => {
    draft.readers.delete(reader)
    if (!draft.readers.size) flush(key, draft)
  }
}

export function clearDraft(key: string, storage?: ReloadStorage): void {
  const draft = draftFor(key, storage)
  draft.edit = undefined
  settle(draft)
  remove(key, storage)
  tellReaders(draft)
}

/** Forgets every draft, for a log-out: those in the browser's storage, and those that this page has used elsewhere. */
export function clearDrafts(): void {
  removeAll()
  drafts.forEach(({ storage }, key) => clearDraft(key, storage))
}
