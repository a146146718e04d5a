/** One `useDraft` call's view of one key. */
import { clearDraft, countReaders, editDraft, editOf, getClearCount } from './drafts'
import { decode, isTooOld, readText, type DraftOptions } from './draftStorage'

export const resolve = (value: unknown, ...args: unknown[]): unknown =>
  typeof value === 'function' ? value(...args) : value

/** `getLatest` returns what the component has last committed. */
export function createEditor(key: string, getLatest: () => { options: DraftOptions; initial: unknown }) {
  let decoded: { text?: string; draft?: { value: unknown } } = {}
  let isGone = false
  let clearCountAtLastUse = getClearCount()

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
    editDraft(key, value, options)
  }

  return {
    read,
    set,
    clear: () => clearDraft(key, getLatest().options),
    /** For the editor's commit. Returns what to call when it has gone. */
    mount() {
      isGone = false
      return () => void (isGone = true)
    },
  }
}
