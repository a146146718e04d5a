import { isChunkLoadError } from '../chunks/isChunkLoadError'

/** Crawlers name themselves so, or give a web address. `[^u]` is for the phones of Cubot. */
const CRAWLER = /[^u]bot\b|http|-google|google-|preview|lighthouse/i

/** For a part whose load has failed as it hydrates. While that stays pending, React leaves the server's HTML for a crawler to read. */
export function stayPendingForCrawler(error: unknown): Promise<never> {
  if (isChunkLoadError(error) && CRAWLER.test(navigator.userAgent)) return new Promise(() => {})
  throw error
}
