/** Every guess about a chunk that Belay makes from the text of an error or of a loader. */
import { textIn } from '../internal/causes'

/** The file that an error names. Firefox may name a dependency of the one asked for, and WebKit names none. */
export function urlInError(error: unknown): string {
  // A URL may have an apostrophe or a bracket in it, and a message may put those around it.
  return textIn(error, 'request') || (/https?:\/\/[^\s"]*[^\s"'),]/.exec(textIn(error, 'message'))?.[0] ?? '')
}

/** `() => import('…')` and nothing more, bare or inside Vite's preload helper. */
const PLAIN_IMPORT =
  /^(async)?\(\)=>(import\([^()]+\)|[\w$]+\(\(\)=>import\([^()]+\),(\[\]|__vite__mapDeps\([^()]+\))(,import\.meta\.url)?\))$/

/** For a loader in the app's own code. The plugins' `lazy` does without, since the build has listed its imports. */
export function guessesFrom(loader: object) {
  /** The path in its first `import()`, without its leading dots. */
  const importedPath = () => /import\((["'`])[./]*(.+?)\1/.exec(`${loader}`)?.[2]
  return {
    /** For WebKit, which names no file: a build's chunks usually lie beside its entry script. */
    url() {
      const entry = document.querySelector<HTMLScriptElement>('script[type=module][src]')
      const path = importedPath()
      return entry && path ? new URL(path, entry.src).href : undefined
    },
    /** If a file with a hash in its name exists at the guessed URL, it has to be the right one. */
    isSure: (url: string) => /[-.][\w-]{8,}\.m?js$/.test(url),
    /** Whether importing `url` gives exactly what the loader would: not a dependency, and not before a `.then`. */
    isPlainImportOf: (url: string) =>
      PLAIN_IMPORT.test(`${loader}`.replace(/\s/g, '')) &&
      `/${url}`.endsWith(`/${encodeURI(`${importedPath()}`)}`),
  }
}
