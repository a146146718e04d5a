/**
 * The seam between `@belay/react` and the packages that reach into it: the bundler plugins and the router adapter.
 *
 * The `belayPlugins` field of this package's manifest names this folder, whose files the plugins put in the page. A
 * change that an older plugin or an older `@belay/react` could not follow needs a new `SEAM`.
 */
export { loadsOnTab, type Load } from '../chunks/load'
export { checkSeam, SEAM } from '../internal/seam'
export type { NoticeOptions } from '../internal/tab'
export type { GateOptions } from '../reload/options'

export interface SeamManifest {
  seam: number
  folder: string
}

/** The plugin's options, as the page gets them. */
export interface Settings {
  attempts?: number
  backoff?: number
  /** Milliseconds of silence after which a request is dropped. */
  timeout?: number
  /** The app's router is left to reload by itself, which it does for the browser's own messages. */
  keepsMessages?: boolean
}

/** What Vite's build writes beside each `import()`, in the place of its own list. */
export interface ImportFiles {
  /** The URL of the chunk that imports. */
  from: string
  /** The scripts that Vite's list may lack, relative to that chunk. */
  scripts: string[]
  /** Vite's own list, of the scripts to preload and the stylesheets. */
  preload?: string[]
  /** The import gives something else than the module of the first script, so that no other URL can stand in for it. */
  isMapped?: boolean
  /** Its files keep their names from release to release. */
  isUnhashed?: boolean
  /** Adds each `.then` that the bundler had put inside its helper, so that those see only the last try. */
  chain?(importing: Promise<unknown>): Promise<unknown>
}

/** Each entry of a build adds one of these to `globalThis.belayEntries` as it runs. */
export interface RunningEntry {
  /** The entry's own URL. */
  url?: string
  /** Its file, from the build's output folder. */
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
