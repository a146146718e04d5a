/** The links by which a bundler loads a chunk's dependencies and stylesheets. An import's error names one at most. */
import { listen } from '../internal/environment'
import { tryTo } from '../internal/tryTo'
import { failedFiles } from './failedFiles'

const VITE_LINK = 'link[crossorigin=""]:is([rel=modulepreload],[href$=".css"])'

const failedStylesheets = /* @__PURE__ */ new Set<HTMLLinkElement>()

/** What has gone wrong on the page during one try. */
export interface Mishaps {
  /** The URLs of the links that have failed. */
  links: string[]
  /** A classic script has arrived and not run. Its `SyntaxError` goes to the window, and not to the import. */
  isUnparsable?: boolean
}

/** Notes what happens to `files` and to Vite's links. Returns a cancel function. */
export function watchLinks(files: Set<string>, mishaps: Mishaps): () => void {
  function note(event: Event) {
    const link = event.target as HTMLLinkElement
    if (files.has((globalThis.document?.currentScript as HTMLScriptElement)?.src)) mishaps.isUnparsable = true
    if (!files.has(link.href) && !link.matches?.(VITE_LINK)) return
    // A link also fails when an `@import` in it does, although its own rules apply.
    if (tryTo(() => link.sheet!.cssRules.length)) {
      event.stopImmediatePropagation()
      link.dispatchEvent(new Event('load'))
      return
    }
    mishaps.links.push(link.href)
    failedFiles.add(link.href)
    if (link.rel === 'stylesheet') failedStylesheets.add(link)
  }
  return listen('error', note, true)
}

/** Puts a copy in a link's place once that has loaded. */
export const loadAgain = (link: HTMLLinkElement): Promise<void> =>
  new Promise((resolve, reject) => {
    const copy = link.cloneNode() as HTMLLinkElement
    copy.onload = () => resolve(link.remove())
    copy.onerror = () => {
      copy.remove()
      const start = link.rel === 'stylesheet' ? 'Unable to preload CSS for' : 'Failed to load chunk'
      reject(new Error(`${start} ${link.href}`))
    }
    link.after(copy)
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
