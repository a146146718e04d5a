const CHUNKS = '**/assets/*.js'

/** Answers the next request for a chunk with a 503. Call it once the app has started. */
export const failOnce = (page) => page.route(CHUNKS, (route) => route.fulfill({ status: 503 }), { times: 1 })

/** Until the page reloads, its chunks are gone, as after a deploy. */
export async function removeChunks(page) {
  const isReload = (request) => request.isNavigationRequest() && request.frame() === page.mainFrame()
  let hasReloaded = false
  page.on('request', (request) => (hasReloaded ||= isReload(request)))
  const running = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  // A deploy leaves Belay's judge in place, since its name stays the same.
  const isThere = (url) => hasReloaded || running.includes(url) || url.includes('belay-judge')
  await page.route(CHUNKS, (route) =>
    isThere(route.request().url()) ? route.continue() : route.fulfill({ status: 404 }),
  )
}
