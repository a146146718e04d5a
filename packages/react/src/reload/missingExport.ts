/** Where file names have no hash, a new chunk may ask an old one for an export that it lacks. */
import { someCause, textOf } from '../internal/causes'
import { ownOf, scriptsOnPage } from '../release/scripts'

/** Chromium and Firefox, older Firefox, and WebKit. */
const MISSING_EXPORT = /provide an export named|import not found|binding name .* not found/

export const isMissingExport = (error: unknown): boolean =>
  someCause(error, ({ name, message }) => name === 'SyntaxError' && MISSING_EXPORT.test(textOf(message)))

/** The app's scripts that have loaded. Any of them may be the old one, and a cache would keep it over a reload. */
export function loadedScripts(): string[] {
  const fetched = performance.getEntriesByType?.('resource').map(({ name }) => name) ?? []
  return ownOf([...new Set([...scriptsOnPage(), ...fetched.filter((url) => /\.m?js$/.test(url))])])
}
