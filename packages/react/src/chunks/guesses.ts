/** Every guess about a chunk that Belay makes from the text of an error or of a loader. */
import { textOf, type ErrorShape } from '../internal/causes'

/** The file that an error names. Firefox may name a dependency of the one asked for, and WebKit names none. */
export function urlInError(error: unknown): string {
  const { request, message } = Object(error) as ErrorShape
  return textOf(request) || (/https?:\/\/[^\s"')]+/.exec(textOf(message))?.[0] ?? '')
}

/** `() => import('…')` and nothing more, bare or inside Vite's preload helper. */
const PLAIN_IMPORT =
  /^(async)?\(\)=>(import\([^()]+\)|[\w$]+\(\(\)=>import\([^()]+\),(\[\]|__vite__mapDeps\([^()]+\))(,import\.meta\.url)?\))$/

/** For a loader in the app's own code. The plugins' `lazy` does without, since the build has listed its imports. */
export function guessesFrom(loader: object) {
  /** The path in its first `import()`, without its leading dots. */
  const importedPath = () => /import\(["'`][./]*([^"'`]+)/.exec(`${loader}`)?.[1]
  return {
    /** For WebKit, which names no file: a build's chunks usually lie beside its entry script. */
    url() {
      const entry = document.querySelector<HTMLScriptElement>('script[type=module][src]')
      const path = importedPath()
      return entry && path ? new URL(path, entry.src).href : undefined
    },
    /** Whether importing `url` gives exactly what the loader would: not a dependency, and not before a `.then`. */
    isPlainImportOf: (url: string) =>
      PLAIN_IMPORT.test(`${loader}`.replace(/\s/g, '')) && `/${url}`.endsWith(`/${importedPath()}`),
  }
}
