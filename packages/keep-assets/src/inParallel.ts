const AT_A_TIME = 8

/**
 * Maps a few items at a time. The first failure aborts the rest, and is thrown only when they have all stopped,
 * so that nothing is still writing while the caller cleans up.
 */
export async function inParallel<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item, signal: AbortSignal, index: number) => Promise<Result>,
): Promise<Result[]> {
  // p-map has no CommonJS build, and this package has one.
  const { default: pMap } = await import('p-map')
  const controller = new AbortController()
  const { signal } = controller
  const results = await pMap(
    items,
    (item, index) =>
      signal.aborted ? undefined : work(item, signal, index).catch((error) => controller.abort(error)),
    { concurrency: AT_A_TIME },
  )
  signal.throwIfAborted()
  return results as Result[]
}
