/** One `useDraft` call's view of one key. */
import { clearDraft, countReaders, editDraft, editOf, getClearCount, takeBack, type Edit } from './drafts'
import { decode, isTooOld, readText, type DraftOptions } from './draftStorage'

export const resolve = (value: unknown, ...args: unknown[]): unknown =>
  typeof value === 'function' ? value(...args) : value

/** `getLatest` returns what the component has last committed. */
export function createEditor(key: string, getLatest: () => { options: DraftOptions; initial: unknown }) {
  let decoded: { text?: string; draft?: { value: unknown } } = {}
  let isGone = false
  let clearCountAtLastUse = getClearCount()
  /** The latest edit that this editor has made, and the drafts of its latest render and its latest commit. */
  let ownEdit: Edit | undefined
  let rendered: Edit | undefined
  let committed: Edit | undefined

  /** The draft, if there is one. It is the same object for as long as the draft is. */
  function read({ storage, parse, maxAge }: DraftOptions) {
    const edit = editOf(key)
    if (edit) return edit
    const text = readText(key, storage)
    // The age counts when a text is first read, so a draft does not vanish before the user's eyes.
    if (text !== decoded.text)
      decoded = { text, draft: isTooOld(text, maxAge) ? undefined : decode(text, parse) }
    return decoded.draft
  }

  function set(next: unknown) {
    // A debounced call must not store private text again after a log-out.
    if (isGone && clearCountAtLastUse !== getClearCount()) return
    clearCountAtLastUse = getClearCount()

    const { options, initial } = getLatest()
    const draft = read(options)
    const old = draft ? draft.value : initial
    const value = resolve(next, old)
    // With no draft, another user of the key may show another initial value.
    if (Object.is(value, old) && (draft || countReaders(key) < 2)) return
    ownEdit = editDraft(key, value, options)
  }

  /** An edit that was rendered and never committed has crashed the render. It would do so again after each reset. */
  function unmount() {
    isGone = true
    if (ownEdit && ownEdit === rendered && ownEdit !== committed) takeBack(key, ownEdit, committed)
  }

  return {
    read,
    set,
    clear: () => clearDraft(key, getLatest().options),
    noteRender: (draft?: Edit) => void (rendered = draft),
    noteCommit: (draft?: Edit) => void (committed = draft),
    /** For the editor's first commit. Returns what to call when it has gone. */
    mount() {
      isGone = false
      return unmount
    },
  }
}
