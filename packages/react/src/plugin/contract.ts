/**
 * All that the bundler plugins and the router adapter may import from `@belay/react`'s source. The field
 * `belayPluginFolder` of its manifest names this folder, whose other files the plugins put in the page.
 */
export { getTab, type NoticeOptions } from '../internal/tab'
export type { ReleaseFile } from '../release/releaseFile'
export type { RecoveryOptions } from '../reload/options'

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
