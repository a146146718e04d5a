/** Stands in for Vite's preload helper, through which each `import()` of a build goes. */
import { isStylesheet } from '../chunks/failedFiles'
import { isPlainImportOf, urlInError } from '../chunks/guesses'
import { restoreStylesheets } from '../chunks/links'
import { textOf } from '../internal/causes'
import { importListed } from './listedImport'
import { currentCall } from './protect'
import type { ImportFiles, Settings } from './seam'

type Load = () => Promise<unknown>

/** The parts of Vite's helper. The plugin has taken its `vite:preloadError` out. */
export interface Helper {
  preload(load: Load, files?: string[], importerUrl?: string): Promise<unknown>
  /** From an item of its list to a URL. */
  toUrl(file: string, importerUrl?: string): string
  settings: Settings
}

/** Sends Vite's event, and throws unless the app cancels it. */
function tellApp(error: unknown) {
  const event = Object.assign(new Event('vite:preloadError', { cancelable: true }), { payload: error })
  if (dispatchEvent(event)) throw error
}

/** As in Vite, an app that cancels the event of a stylesheet gets the module without it. */
function afterLastTry(error: unknown, load: Load) {
  tellApp(error)
  const wasStylesheet = /preload CSS/.test(textOf(Object(error).message)) || isStylesheet(urlInError(error))
  return wasStylesheet ? load().catch(tellApp) : undefined
}

export function preloadWithTries(
  { preload, toUrl, settings }: Helper,
  load: Load,
  listed?: ImportFiles | string[],
  importerUrl?: string,
): Promise<unknown> {
  const call = currentCall()
  const onFailure = (error: unknown) =>
    !call || call.tries.isDemanded?.() ? afterLastTry(error, load) : Promise.reject(error)

  // The build could not list this import's files, or another plugin calls the helper with a list of its own.
  if (!listed || Array.isArray(listed)) return preload(load, listed, importerUrl).catch(onFailure)
  if (!globalThis.document) return preload(load, listed.preload, importerUrl)

  const paths = listed.preload?.map((file) => toUrl(file, importerUrl)) ?? []
  const files = [...listed.scripts, ...paths].map((path) => new URL(path, listed.from).href)
  const loadStyled = () => restoreStylesheets(new Set(files)).then(load)
  const site = {
    call: () => preload(loadStyled, listed.preload, importerUrl),
    isImportOf: (url: string) => isPlainImportOf(load, url),
  }
  return importListed(files, site, settings).catch(onFailure)
}
