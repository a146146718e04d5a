/** Every guess about a chunk that Belay makes from the text of an error or of a loader. */
import { textOf, type ErrorShape } from '../internal/causes'

/** The file that an error names. Firefox may name a dependency of the one asked for, and WebKit names none. */
export function urlInError(error: unknown): string {
  const { request, message } = Object(error) as ErrorShape
  return textOf(request) || (/https?:\/\/[^\s"')]+/.exec(textOf(message))?.[0] ?? '')
}

/** The path in a loader's first `import()`, without its leading dots. */
const importedPath = (load: object) => /import\(["'`][./]*([^"'`]+)/.exec(`${load}`)?.[1]

/** For WebKit, which names no file: a build's chunks usually lie beside its entry script. */
export function guessUrl(load: object): string | undefined {
  const entry = document.querySelector<HTMLScriptElement>('script[type=module][src]')
  const path = importedPath(load)
  return entry && path ? new URL(path, entry.src).href : undefined
}

/** `() => import('…')` and nothing more, bare or inside Vite's preload helper. */
const PLAIN_IMPORT =
  /^(async)?\(\)=>(import\([^()]+\)|[\w$]+\(\(\)=>import\([^()]+\),(\[\]|__vite__mapDeps\([^()]+\))(,import\.meta\.url)?\))$/

/** Whether importing `url` gives exactly what the loader would: not a dependency, and not before a `.then`. */
export const isPlainImportOf = (load: object, url: string): boolean =>
  PLAIN_IMPORT.test(`${load}`.replace(/\s/g, '')) && `/${url}`.endsWith(`/${importedPath(load)}`)
