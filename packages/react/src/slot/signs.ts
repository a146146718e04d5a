/** Signs of what React is doing, for where none of Belay's components can say. */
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

/** The result gives what the current task has gone on to add to the page. That is an error screen, if React commits this render. */
export function watchCommit(): () => Node[] {
  if (!globalThis.document || typeof MutationObserver === 'undefined') return () => []
  const getAdded = (addedSoFar ??= watchTask())
  const countBefore = getAdded().length
  return () => getAdded().slice(countBefore)
}
