/** For an engine that keeps a failed import. The import takes a preload's response, and a failed preload can be undone. */
import { failedFiles, isStylesheet } from '../chunks/failedFiles'
import { hasCookiesFor, onRefusal, VIOLATION_LAG } from '../chunks/request'
import { noop } from '../internal/noop'
import { sleep } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { loadsByLink } from '../release/probe'

/** Those that are under way, or have loaded. */
const preloads = /* @__PURE__ */ new Map<string, Promise<unknown>>()

/** The page's policy may refuse a link and allow the import. */
let isRefused = false

let failures = 0

/** Firefox fires `load` when another origin gives no answer. */
const hadNoAnswer = (url: string) => Object(performance.getEntriesByName(url).pop()).responseStatus === 0

const integrityOf = (url: string) =>
  [...document.querySelectorAll('script[type=importmap]')]
    .flatMap(({ textContent }) =>
      Object.entries<string>(tryTo(() => JSON.parse(textContent).integrity) ?? {}),
    )
    .find(([path]) => tryTo(() => new URL(path, document.baseURI).href) === url)?.[1]

/** The link has to be the import's own request, or that would not take its response. */
async function preload(url: string) {
  // Firefox answers a link with the failure of an earlier one, unless its fragment differs.
  const href = failures ? `${url}#${failures}` : url
  const crossOrigin = hasCookiesFor(url) ? 'use-credentials' : ''
  const hasLoaded = await loadsByLink({ href, crossOrigin, integrity: integrityOf(url) ?? '' })
  if (hasLoaded && !hadNoAnswer(href)) return
  await sleep(VIOLATION_LAG)
  if (isRefused) return
  failures++
  preloads.delete(url)
  failedFiles.add(url)
  throw new TypeError(`Failed to load chunk ${url}`)
}

const untilLoadedOrRefused = (scripts: string[]) =>
  new Promise((resolve, reject) => {
    const stopListening = onRefusal(({ blockedURI }) => {
      isRefused ||= scripts.some((url) => url.startsWith(blockedURI))
      if (isRefused) resolve(true)
    })
    for (const url of scripts) if (!preloads.has(url)) preloads.set(url, preload(url))
    Promise.all(scripts.map((url) => preloads.get(url)))
      .then(resolve, reject)
      .finally(stopListening)
  })

/** The stylesheets begin at the same moment, and are waited for first, as they are by Vite. */
export async function preloadAll(files: string[], loadStyles?: () => Promise<unknown>): Promise<void> {
  // jsdom would never answer.
  if (isRefused || !document.createElement('link').relList.supports('preload')) return
  const loading = untilLoadedOrRefused(files.filter((url) => !isStylesheet(url)))
  loading.catch(noop)
  await loadStyles?.()
  await loading
}
