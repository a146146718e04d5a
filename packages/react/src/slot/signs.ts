/** Signs of what React is doing, for where none of Belay's components can say. */
import { listen } from '../internal/environment'
import { after } from '../internal/timers'

/** React renders in slices of at least this many milliseconds, with no pause between them. */
const SLICE = 5

/** Taken early, because a test's fake clock runs ahead of React inside `act`. */
const realNow = Date.now

/**
 * Calls back once React has no render left to do: after `ms`, and then only if the thread is free. Unless React
 * `hasRendered`, that time has to be real. Returns a cancel function.
 */
export function whenAtRest(ms: number, callback: () => void, hasRendered?: boolean): () => void {
  const start = realNow()
  function look() {
    const askedAt = Date.now()
    cancel = after(
      0,
      () => {
        if (Date.now() - askedAt >= SLICE) cancel = after(ms, look, true)
        else if (hasRendered || realNow() - start > ms - SLICE) callback()
      },
      true,
    )
  }
  let cancel = after(ms, look, true)
  return () => cancel()
}

/** A retry button is pressed with a click, by keyboard too. This hears it before React does. */
export const whenClicked = (callback: () => void): (() => void) => listen('click', () => callback(), true)

/** What the current task has added to the page so far. All its throws share one observer. */
let addedSoFar: (() => Node[]) | undefined

function watchTask() {
  const added: Node[] = []
  const note = (records: MutationRecord[]) => records.forEach(({ addedNodes }) => added.push(...addedNodes))
  const observer = new MutationObserver(note)
  observer.observe(document, { childList: true, subtree: true })
  Promise.resolve().then(() => {
    note(observer.takeRecords())
    observer.disconnect()
    addedSoFar = undefined
  })
  return () => {
    note(observer.takeRecords())
    return added
  }
}

/**
 * Notes what the current task goes on to add to the page, which is an error screen if React commits this very
 * render. The result tells whether all of that has gone again.
 */
export function watchCommit(): () => boolean {
  if (!globalThis.document || typeof MutationObserver === 'undefined') return () => false
  const added = (addedSoFar ??= watchTask())()
  const start = added.length
  return () => added.length > start && !added.slice(start).some((node) => node.isConnected)
}
