/** A `SyntaxError` is a bug in the module, but for two cases that a reload cures. */
import { isStylesheet, type FileAnswer } from '../chunks/failedFiles'
import { ask, stateOf } from '../chunks/request'
import { someCause, textOf } from '../internal/causes'
import { noop } from '../internal/noop'
import { ownOf, scriptsOnPage } from '../release/scripts'
import { resourceTimings } from '../release/timings'

/** Chromium and Firefox, older Firefox, and WebKit. */
const MISSING_EXPORT = /provide an export named|import not found|binding name '/

/** Where file names have no hash, a new chunk may ask an old one for an export that it lacks. */
export const isMissingExport = (error: unknown): boolean =>
  someCause(error, ({ name, message }) => name === 'SyntaxError' && MISSING_EXPORT.test(textOf(message)))

/** The app's scripts that have loaded. Any of them may be the old one, and a cache would keep it over a reload. */
export function loadedScripts(): string[] {
  const fetched = resourceTimings().map(({ name }) => name)
  return ownOf([...new Set([...scriptsOnPage(), ...fetched.filter((url) => /\.m?js$/.test(url))])])
}

async function sizeOf(url: string, cache: RequestCache) {
  const response = await ask(url, { cache })
  if (stateOf(response) === 'there') return (await response!.blob().catch(noop))?.size
}

/** Under `Vary: Origin` a `fetch` does not find the import's copy in the cache, so the import's timing is asked first. */
async function isSpoilt(url: string) {
  const sizeSeen =
    resourceTimings().find(({ name }) => name === url)?.decodedBodySize || (await sizeOf(url, 'force-cache'))
  const freshSize = await sizeOf(url, 'reload')
  return !!sizeSeen && !!freshSize && sizeSeen !== freshSize
}

/** The scripts of which the browser got another copy than the host has, such as half the text. The cache is repaired. */
export async function findSpoiltCopies(files: string[]): Promise<FileAnswer[]> {
  const scripts = files.filter((url) => !isStylesheet(url))
  const verdicts = await Promise.all(scripts.map(isSpoilt))
  return scripts.filter((_, index) => verdicts[index]).map((url) => ({ url, state: 'there' }))
}
