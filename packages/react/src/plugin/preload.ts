/** For an engine that keeps a failed import. The import takes a preload's response, and a failed preload can be undone. */
import { failedFiles, isStylesheet } from '../chunks/failedFiles'
import { hasCookiesFor } from '../chunks/request'
import { listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { tryTo } from '../internal/tryTo'
import { pageNonce, VIOLATION_LAG } from '../release/probe'

/** Those that are under way, or have loaded. */
const preloads = /* @__PURE__ */ new Map<string, Promise<unknown>>()

/** The page's policy may refuse a link and allow the import. */
let isRefused = false

let failures = 0

/** Firefox fires `load` when another origin gives no answer. */
const hadNoAnswer = (url: string) => Object(performance.getEntriesByName(url).at(-1)).responseStatus === 0

const integrityOf = (url: string) =>
  [...document.querySelectorAll('script[type=importmap]')]
    .flatMap(({ textContent }) =>
      Object.entries<string>(tryTo(() => JSON.parse(textContent).integrity) ?? {}),
    )
    .find(([path]) => tryTo(() => new URL(path, document.baseURI).href) === url)?.[1]

/** The link has to be the import's own request, or that would not take its response. */
function preload(url: string) {
  const link = document.createElement('link')
  // jsdom would never answer.
  if (!link.relList.supports('preload')) return Promise.resolve()
  let stopListening: () => void

  return new Promise((resolve, reject) => {
    stopListening = listen('securitypolicyviolation', (event) => {
      if (url.startsWith((event as SecurityPolicyViolationEvent).blockedURI)) resolve((isRefused = true))
    })
    function fail() {
      if (isRefused) return
      failures++
      preloads.delete(url)
      failedFiles.add(url)
      reject(new TypeError(`Failed to load chunk ${url}`))
    }
    document.head.append(
      Object.assign(link, {
        rel: 'preload',
        as: 'script',
        crossOrigin: hasCookiesFor(url) ? 'use-credentials' : '',
        nonce: pageNonce(),
        integrity: integrityOf(url) ?? '',
        // Firefox answers a link with the failure of an earlier one, unless its fragment differs.
        href: failures ? `${url}#${failures}` : url,
        onload: () => (hadNoAnswer(link.href) ? fail() : resolve(true)),
        onerror: () => setTimeout(fail, VIOLATION_LAG),
      }),
    )
  }).finally(() => {
    stopListening()
    link.remove()
  })
}

/** The stylesheets begin at the same moment, and are waited for first, as they are by Vite. */
export async function preloadAll(files: string[], loadStyles?: () => Promise<unknown>): Promise<void> {
  const scripts = files.filter((url) => !isStylesheet(url))
  if (!isRefused) for (const url of scripts) if (!preloads.has(url)) preloads.set(url, preload(url))
  const loading = Promise.all(scripts.map((url) => preloads.get(url)))
  loading.catch(noop)
  await loadStyles?.()
  await loading
}
