/** Signs of what React is doing, for where none of Belay's components can say. */
import { after } from '../internal/timers'
import { pendingLoads } from './pending'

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

/** What the page has gained since the first throw of the current task. All the throws of a task share one observer. */
let addedSoFar: (() => Node[]) | undefined

function watchPage() {
  const added: Node[] = []
  function note(records: MutationRecord[]) {
    records.forEach(({ addedNodes }) => added.push(...addedNodes))
    return added
  }
  const observer = new MutationObserver((records) => {
    note(records)
    observer.disconnect()
  })
  const getAdded = () => note(observer.takeRecords())
  // Not the head, where the links of other loads come and go.
  observer.observe(document.body ?? document, { childList: true, subtree: true })
  Promise.resolve().then(() => {
    addedSoFar = undefined
    // React may hold the commit back for a moment. But if it waits for another load, the next change says nothing.
    if (getAdded().length || pendingLoads.size) observer.disconnect()
  })
  return getAdded
}

/** The result gives what the next change of the page has added. That is an error screen, if React commits this render. */
export function watchCommit(): () => Node[] {
  if (!globalThis.document || typeof MutationObserver === 'undefined') return () => []
  const getAdded = (addedSoFar ??= watchPage())
  const countBefore = getAdded().length
  return () => getAdded().slice(countBefore)
}
