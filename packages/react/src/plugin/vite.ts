/** Stands in for Vite's preload helper, through which each `import()` of a build goes. */
import { isStylesheet } from '../chunks/failedFiles'
import { urlInError } from '../chunks/guesses'
import { restoreStylesheets } from '../chunks/links'
import { textIn } from '../internal/causes'
import { getTab } from '../internal/tab'
import { importListed } from './listedImport'
import type { ImportFiles, Settings } from './contract'

type Import = () => Promise<unknown>

/** The parts of Vite's helper. The plugin has taken its `vite:preloadError` out. */
export interface Helper {
  preload(load: Import, files?: string[], importerUrl?: string): Promise<unknown>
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
function afterLastTry(error: unknown, load: Import) {
  tellApp(error)
  const wasStylesheet = /preload CSS/.test(textIn(error, 'message')) || isStylesheet(urlInError(error))
  return wasStylesheet ? load().catch(tellApp) : undefined
}

export function preloadWithTries(
  { preload, toUrl, settings }: Helper,
  load: Import,
  listed?: ImportFiles | string[],
  importerUrl?: string,
): Promise<unknown> {
  const outer = getTab().currentLoad
  // The app hears of no failure for which nobody waits.
  const onFailure = (error: unknown, last = load) =>
    !outer || outer.isAwaited ? afterLastTry(error, last) : Promise.reject(error)

  // The build could not list this import's files, or another plugin calls the helper with a list of its own.
  if (!listed || Array.isArray(listed)) return preload(load, listed, importerUrl).catch(onFailure)
  const { chain = (importing) => importing } = listed
  if (!globalThis.document) return chain(preload(load, listed.preload, importerUrl))

  const paths = listed.preload?.map((file) => toUrl(file, importerUrl)) ?? []
  const files = [...listed.scripts, ...paths].map((path) => new URL(path, listed.from).href)
  const loadStyled = () => restoreStylesheets(new Set(files)).then(load)
  const call = () => preload(loadStyled, listed.preload, importerUrl)
  const loadStyles = () => preload(async () => {}, listed.preload?.filter(isStylesheet), importerUrl)
  const own = listed.isMapped ? undefined : files[0]
  return chain(importListed(files, call, settings, { ...listed, own, loadStyles })).catch((error) =>
    onFailure(error, () => chain(load())),
  )
}
