/**
 * Runs in the page. A chunk's files are fetched before the module loader hears of them, so that no engine can keep
 * a failure, and a stalled request can be dropped.
 */

export interface Settings {
  attempts: number
  backoff?: number
  timeout: number
}

/** What `@belay/react` asks of the imports that one loader starts. */
export interface Task extends Partial<Settings> {
  /** If given, the files are not run, and each import adds the promise of its downloads. */
  downloads?: Promise<unknown>[]
}

type Preload = (load: () => Promise<unknown>, deps?: string[], importerUrl?: string) => Promise<unknown>

declare const BELAY_SETTINGS: Settings

/** The plugin's options, and the task of the loader that is being called. */
export const shared: { settings: Settings; task?: Task } = { settings: BELAY_SETTINGS }

/** For each file, its download, or `false` after one that failed. */
export const files = new Map<string, Promise<void> | false>()

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

async function download(url: string, timeout: number) {
  const controller = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isGone, isForbidden
  function wind() {
    clearTimeout(timer)
    timer = setTimeout(() => controller.abort(), timeout)
  }
  addEventListener(
    'securitypolicyviolation',
    (event) => (isForbidden = event.disposition == 'enforce'),
    controller,
  )
  try {
    wind()
    // After a failure the cache may hold it, as with a 404 that was served as immutable.
    const response = await fetch(url, {
      signal: controller.signal,
      cache: files.has(url) ? 'reload' : 'default',
    })
    isGone = response.ok
      ? /html/.test(response.headers.get('content-type')!)
      : /40[134]|410/.test(`${response.status}`)
    if (isGone || !response.ok) throw response
    const reader = response.body!.getReader()
    do wind()
    while (!(await reader.read()).done)
  } catch {
    // A content security policy may forbid the fetch and allow the import. Its event comes a moment later.
    await sleep(9)
    if (isForbidden) return
    files.set(url, false)
    // Routers reload for the browsers' own wording, so only a file that is gone gets that.
    const message = isGone ? 'Failed to fetch dynamically imported module: ' : 'Failed to load chunk '
    throw Object.assign(new TypeError(message + url), { request: url })
  } finally {
    clearTimeout(timer)
    controller.abort()
  }
}

async function fetchFile(url: string, { attempts, backoff, timeout }: Settings) {
  const onPage = document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>(
    'script,[rel=modulepreload],[rel=stylesheet]',
  )
  if (!/^http/.test(url) || [...onPage].some(({ src, href }) => (src || href) == url)) return
  for (let attempt = 1; ; attempt++) {
    try {
      return await (files.get(url) || files.set(url, download(url, timeout)).get(url))
    } catch (error) {
      if (attempt >= attempts) throw Object.assign(error as Error, { attempts })
      await sleep(backoff ?? Math.min(3 ** attempt * (50 + Math.random() * 33), 10_000))
    }
  }
}

/** Wraps Vite's preload helper. `deps` is the scripts to fetch, the first of them again, and then Vite's own list. */
export const fetchFirst =
  (preload: Preload, toUrl: (dep: string, importerUrl?: string) => string): Preload =>
  async (load, deps = [], importerUrl) => {
    const { settings, task } = shared
    const cut = deps.indexOf(deps[0]!, 1)
    const downloading = Promise.all(
      deps
        .filter((dep, index) => self.document && (index < cut || /\.css($|\?)/.test(dep)))
        .map((dep) =>
          fetchFile(new URL(toUrl(dep, importerUrl), import.meta.url).href, { ...settings, ...task }),
        ),
    )
    if (task?.downloads?.push(downloading)) return new Promise(() => {})
    return downloading.then(
      () => preload(load, deps.slice(cut + 1), importerUrl),
      // Through Vite's helper, so that the app still gets its `vite:preloadError`.
      () => (task ? downloading : preload(() => downloading)),
    )
  }
