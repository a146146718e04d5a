/**
 * `virtual:belay/runtime`, which runs in the page. A chunk's files are fetched before the module loader hears of them,
 * so that no engine can keep a failure, and a stalled request can be dropped.
 */
import type { RunningEntry, Runtime, Settings, Task } from '../../../react/src/vite/seam'
import { download } from './download'
import { isStylesheet } from './rehearsal'

export { request } from './request'

/** What the build writes beside each `import()`, in the place of Vite's list. */
interface ImportFiles {
  /** The URL of the chunk that imports. */
  from?: string
  /** The scripts that the import needs and that chunk does not have, relative to it. */
  scripts?: string[]
  /** Vite's own list, of the scripts to preload and the stylesheets. */
  preload?: string[]
}

type Load = () => Promise<unknown>
type Preload<Files> = (load: Load, files?: Files, importerUrl?: string) => Promise<unknown>

declare const BELAY_SETTINGS: Settings

export const settings: Runtime['settings'] = BELAY_SETTINGS

const LONGEST_TIMER = 2 ** 31 - 1

let currentTask: Task | undefined

export const runTask: Runtime['runTask'] = (task, load) => {
  currentTask = task
  try {
    return load()
  } finally {
    currentTask = undefined
  }
}

/** `onFailure` is for an import that no task follows. */
function downloadThen<Module>(
  urls: string[],
  load: () => Promise<Module>,
  onFailure?: (error: unknown) => Promise<Module>,
) {
  const task = currentTask
  const attempts = task?.attempts ?? settings.attempts
  const timeout = Math.min(task?.timeout ?? settings.timeout, LONGEST_TIMER)
  const downloading = Promise.all(urls.map((url) => download(url, { ...settings, attempts, timeout })))
  task?.urls.push(...urls)
  if (!task?.downloads) return downloading.then(load, task ? undefined : onFailure)
  task.downloads.push(downloading)
  return new Promise<never>(() => {})
}

export const importAfter: Runtime['importAfter'] = (urls, load) => downloadThen(urls, load)

/** Wraps Vite's preload helper. `toUrl` is that helper's own way from an item of its list to a URL. */
export const fetchFirst =
  (
    vitePreload: Preload<string[]>,
    toUrl: (dep: string, importerUrl?: string) => string,
  ): Preload<ImportFiles> =>
  (load, files = {}, importerUrl) => {
    // Another plugin may call the helper with a list of its own.
    const {
      from,
      scripts = [],
      preload = [],
    }: ImportFiles = Array.isArray(files) ? { preload: files } : files
    const stylesheets = preload
      .filter(isStylesheet)
      .map((dep) => new URL(toUrl(dep, importerUrl), import.meta.url))
    const urls = [...scripts.map((script) => new URL(script, from)), ...stylesheets].map(String)
    return downloadThen(
      globalThis.document ? urls : [],
      () => vitePreload(load, preload, importerUrl),
      // Through Vite's helper, so that the app still gets its `vite:preloadError`.
      (error) => vitePreload(() => Promise.reject(error)),
    )
  }

/** A federated remote has entries too. This build's are those of the innermost output folder that holds this code. */
export const runningEntries: Runtime['runningEntries'] = () => {
  const { belayEntries = [] } = globalThis as { belayEntries?: RunningEntry[] }
  const around = belayEntries.filter(({ root }) => import.meta.url.startsWith(root))
  return around.filter(({ root }) => around.every((other) => other.root.length <= root.length))
}
