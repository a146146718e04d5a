/** Workarounds for the links by which Vite loads a chunk's dependencies and stylesheets. */
import { loadAgain } from './links'
import { refetch } from './workarounds'

const VITE_LINK = 'link[crossorigin=""]:is([rel=modulepreload],[href$=".css"])'

const isStylesheet = (link: HTMLLinkElement) => link.rel === 'stylesheet'

/** Vite's preload links that failed. Vite asks for each link once, whichever loaders need it. */
const failedLinks = /* @__PURE__ */ new Set<HTMLLinkElement>()

/** Notes the links that fail while `load` runs, also in `urls`, since its error names one of them at most. */
export async function watchLinks<Module>(load: () => Promise<Module>, urls: string[]): Promise<Module> {
  const note = ({ target }: Event) => {
    const link = target as HTMLLinkElement
    if (!link.matches(VITE_LINK)) return
    failedLinks.add(link)
    urls.push(link.href)
  }
  document.addEventListener('error', note, true)
  try {
    return await load()
  } finally {
    document.removeEventListener('error', note, true)
  }
}

/** Vite up to 7 waits for a stylesheet only in the try that asked for it, so a retry could overtake it. */
export const hasStylesheetOnTheWay = (): boolean =>
  [...document.querySelectorAll<HTMLLinkElement>(VITE_LINK)].some((link) => isStylesheet(link) && !link.sheet)

/**
 * Vite up to 7 leaves a failed stylesheet's link in place and never asks again, so a retry would render
 * unstyled. This can go with support for Vite 7.
 */
const restoreStylesheet = (link: HTMLLinkElement) =>
  loadAgain(link, 'Unable to preload CSS for').then(() => failedLinks.delete(link))

export const hasFailedLinks = (): boolean => failedLinks.size > 0

/** Fetches the failed links again. A stylesheet stays on the list until it has been restored. */
export const refetchLinks = (): Promise<unknown> =>
  Promise.all(
    [...failedLinks].map(async (link) => {
      const isBack = await refetch(link.href)
      if (!link.isConnected || (isBack && !isStylesheet(link))) failedLinks.delete(link)
    }),
  )

export const restoreStylesheets = (): Promise<unknown> =>
  Promise.all(
    [...failedLinks].map((link) => isStylesheet(link) && link.isConnected && restoreStylesheet(link)),
  )
