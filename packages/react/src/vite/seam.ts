/**
 * The seam between `@belay/vite` and `@belay/react`. Both compile against these types.
 *
 * The `belayVite` field of this package's manifest names the modules that the plugin bundles in place of the usual
 * ones. Those import `virtual:belay/runtime`, which the plugin provides. A change that an older plugin or an older
 * `@belay/react` could not follow needs a new number in `belayVite.seam`.
 */

export interface SeamManifest {
  seam: number
  /** By the name that each is imported as. */
  modules: Record<string, string>
}

export interface Settings {
  attempts: number
  backoff?: number
  timeout: number
}

/** What `@belay/react` asks of the imports that one loader starts. */
export interface Task extends Partial<Settings> {
  /** Each import adds the URLs of its files. */
  urls: string[]
  /** If given, no file is run, and each import adds the promise of its downloads. */
  downloads?: Promise<unknown>[]
}

/** What a download rejects with. */
export interface DownloadError extends Error {
  /** The file's URL, under the name that webpack's errors have for it. */
  request: string
  isGone: boolean
  /** How many tries were made. */
  attempts?: number
}

/** Each entry of a build adds one of these to `globalThis.belayEntries` as it runs. */
export interface RunningEntry {
  /** The URL of the build's output folder. */
  root: string
  /** The entry's file, from there. */
  name: string
  /** The release's id, where `name` has no hash. */
  id?: string
}

/** `belay-release.json`, in stored format 1. Files are named from the output folder. */
export interface ReleaseFile {
  format: 'belay-release'
  version: 1
  /** A hash of all scripts and stylesheets. */
  id: string
  entries: string[]
  /** The one stylesheet of a build with `cssCodeSplit: false`, which no entry's hash covers. */
  stylesheet?: string
  /** React Router's list of routes, whose hash covers the routes that a tab has not opened. */
  manifest?: string
}

export interface Runtime {
  /** The plugin's options. */
  settings: Settings
  /** Calls a loader. The imports that it starts at once follow `task`. */
  runTask<Result>(task: Task, load: () => Result): Result
  /** Fetches files first, for an import that Vite does not wrap. */
  importAfter<Module>(urls: string[], load: () => Promise<Module>): Promise<Module>
  /** `fetch` for the asset host, in whichever way that host accepts. */
  request(url: string, init: RequestInit): Promise<Response>
  /** The entries of this build that the page has run. */
  runningEntries(): RunningEntry[]
}
