/** The links by which a bundler loads a chunk's dependencies and stylesheets. An import's error names one at most. */
import { hasDom, listen } from '../internal/environment'
import { noop } from '../internal/noop'
import { tryTo } from '../internal/tryTo'
import { failedFiles } from './failedFiles'

const VITE_LINK = 'link[crossorigin=""]:is([rel=modulepreload],[href$=".css"])'

export const isHtml = (timing?: object): boolean => /html/.test(Object(timing).contentType)

const hasRules = (link: HTMLLinkElement) => tryTo(() => link.sheet!.cssRules.length)

const failedStylesheets = /* @__PURE__ */ new Set<HTMLLinkElement>()

/** What has gone wrong on the page during one try. */
export interface Mishaps {
  /** The URLs of the links that have failed. */
  links: string[]
  /** A classic script has arrived and not run. Its `SyntaxError` goes to the window, and not to the import. */
  isUnparsable?: boolean
}

/** Chromium fires `load` for a stylesheet that is HTML. Only its timing tells, and the page's list of those may be full. */
function failHtmlStylesheets(isWatched: (link: HTMLLinkElement) => unknown) {
  const latest = new Map<string, PerformanceEntry>()
  const note = (timings: PerformanceEntry[] = []) =>
    timings.forEach((timing) => latest.set(timing.name, timing))
  const observer = tryTo(() => new PerformanceObserver((list) => note(list.getEntries())))
  function onLoad(event: Event) {
    const link = event.target as HTMLLinkElement
    note(observer?.takeRecords())
    if (!isHtml(latest.get(link.href)) || !link.sheet || hasRules(link) || !isWatched(link)) return
    event.stopImmediatePropagation()
    link.dispatchEvent(new Event('error'))
  }
  observer?.observe({ entryTypes: ['resource'] })
  // A `load` does not reach the window.
  document.addEventListener('load', onLoad, true)
  return () => {
    observer?.disconnect()
    document.removeEventListener('load', onLoad, true)
  }
}

/** Notes what happens to `files` and to Vite's links. Returns a cancel function. */
export function watchLinks(files: Set<string>, mishaps: Mishaps): () => void {
  if (!hasDom()) return noop
  const isWatched = (link: HTMLLinkElement) => files.has(link.href) || link.matches?.(VITE_LINK)
  function note(event: Event) {
    const link = event.target as HTMLLinkElement
    if (files.has((document.currentScript as HTMLScriptElement)?.src)) mishaps.isUnparsable = true
    if (!isWatched(link)) return
    // A link also fails when an `@import` in it does, although its own rules apply.
    if (hasRules(link)) {
      event.stopImmediatePropagation()
      link.dispatchEvent(new Event('load'))
      return
    }
    mishaps.links.push(link.href)
    failedFiles.add(link.href)
    if (link.rel === 'stylesheet') failedStylesheets.add(link)
  }
  const stops = [listen('error', note, true), failHtmlStylesheets(isWatched)]
  return () => stops.forEach((stop) => stop())
}

/** A link that is removed fires no event. React empties the head if it cannot hydrate a whole document. Returns a cancel function. */
export function whenRemoved(link: HTMLLinkElement, callback: () => void): () => void {
  const observer = new MutationObserver(() => {
    if (link.isConnected) return
    observer.disconnect()
    callback()
  })
  if (link.parentNode) observer.observe(link.parentNode, { childList: true })
  return () => observer.disconnect()
}

/** Puts a copy in a link's place once that has loaded. */
export const loadAgain = (link: HTMLLinkElement): Promise<void> =>
  new Promise((resolve, reject) => {
    const copy = link.cloneNode() as HTMLLinkElement
    function fail() {
      copy.remove()
      const start = link.rel === 'stylesheet' ? 'Unable to preload CSS for' : 'Failed to load chunk'
      reject(new Error(`${start} ${link.href}`))
    }
    copy.onerror = fail
    link.after(copy)
    const stopWatching = whenRemoved(copy, fail)
    copy.onload = () => {
      stopWatching()
      resolve(link.remove())
    }
  })

/** Vite up to 7 waits for a stylesheet only in the try that asked for it, so a retry could overtake it. */
export const hasStylesheetOnTheWay = (): boolean =>
  [...document.querySelectorAll<HTMLLinkElement>(VITE_LINK)].some(
    ({ rel, sheet }) => rel === 'stylesheet' && !sheet,
  )

/**
 * Vite up to 7 leaves a failed stylesheet's link in place and never asks again, so a retry would render unstyled.
 * With no `files`, this restores all. It can go with support for Vite 7.
 */
export const restoreStylesheets = (files?: Set<string>): Promise<unknown> =>
  Promise.all(
    [...failedStylesheets].map((link) =>
      link.isConnected ? (files?.has(link.href) ?? true) && loadAgain(link) : failedStylesheets.delete(link),
    ),
  )
