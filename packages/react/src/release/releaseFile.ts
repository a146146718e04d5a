/** Reads the release file, which a build with `@belay/vite` has. */
import { ask, DEADLINE, mayHostBeUp, stateOf } from '../chunks/request'
import { within } from '../internal/timers'
import { tryTo } from '../internal/tryTo'
import { toUrl } from './html'
import type { LiveRelease } from './liveRelease'
import { uncached } from './probe'
import { isInVersionFolder, runningUrl, stemOf } from './scripts'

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

const LARGEST_FILE = 1_000_000

const DOWN: LiveRelease = { source: 'file', kind: 'unknown', entries: [] }

/** A path to a file in the output folder. A URL's parser would drop white space at its start, and any tab or line break. */
const isFileName = (value: unknown) =>
  typeof value === 'string' && !/^[^!-\uffff]|^\/|[\t\n\r\\:]/.test(value) && /\.\w+($|\?)/.test(value)

/** Returns `undefined` for a text that is damaged, foreign, newer or too large. */
function parse(text: string) {
  const file: Partial<ReleaseFile> = Object(text.length <= LARGEST_FILE && tryTo(() => JSON.parse(text)))
  const { format, version, id, entries, stylesheet, manifest } = file
  const isValid =
    format === 'belay-release' &&
    version === 1 &&
    Array.isArray(entries) &&
    entries.length > 0 &&
    !!id &&
    typeof id === 'string' &&
    entries.every(isFileName) &&
    [stylesheet, manifest].every((name) => name === undefined || isFileName(name))
  return isValid ? (file as ReleaseFile) : undefined
}

/** A federated remote has entries too. This build's are those of the innermost output folder that holds this code. */
function runningEntries() {
  const { belayEntries = [] } = globalThis as { belayEntries?: RunningEntry[] }
  const around = belayEntries.flatMap((entry) => {
    // An entry that was inlined into the page has the page's address, and no folder.
    const path = entry.url?.replace(/[?#].*/, '') ?? ''
    const root = path.split('/').slice(0, -entry.name.split('/').length).join('/') + '/'
    return toUrl(entry.name, root)?.href === path && runningUrl().startsWith(root) ? { ...entry, root } : []
  })
  return around.filter(({ root }) => around.every((other) => other.root.length <= root.length))
}

/** The live files that stand where this page has another. */
function replacements(live: ReleaseFile, running: RunningEntry[], urlOf: (name: string) => string) {
  const entries = live.entries.map(urlOf)
  const found = running.flatMap(({ name, id }) => {
    const url = urlOf(name)
    if (entries.includes(url)) return id && id !== live.id ? `${url}#${live.id}` : []
    return entries.find((entry) => stemOf(entry) === stemOf(url)) ?? entries[0]!
  })

  const ownManifest = (globalThis as { __reactRouterManifest?: { url: string } }).__reactRouterManifest?.url
  if (live.manifest && ownManifest && !ownManifest.endsWith(live.manifest))
    found.unshift(urlOf(live.manifest))

  if (live.stylesheet) {
    const url = urlOf(live.stylesheet)
    const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')]
    const namesakes = links.filter(({ href }) => href.startsWith(urlOf('')) && stemOf(href) === stemOf(url))
    if (namesakes.length && !namesakes.some(({ href }) => href.startsWith(url))) found.push(url)
  }
  return found
}

/** Gives nothing if the app has no release file. */
export async function askReleaseFile(): Promise<LiveRelease | undefined> {
  const running = runningEntries()
  const root = running[0]?.root
  if (!root || isInVersionFolder(root)) return

  const urlOf = (name: string) => new URL(name, root).href
  const url = uncached(urlOf('belay-release.json'))
  const response = await ask(url, { cache: 'no-store' })
  // An answer that may not be read is most often a 404 with no CORS header.
  if (!response) return (await mayHostBeUp(url)) ? undefined : DOWN
  if (stateOf(response) === 'down') return DOWN
  if (!response.ok || Number(response.headers.get('content-length')) > LARGEST_FILE) {
    response.body?.cancel()
    return
  }

  const text = await within(DEADLINE, response.text())
  if (text === undefined) return DOWN
  const live = parse(text)
  if (!live) return
  const newFiles = replacements(live, running, urlOf)
  return {
    source: 'file',
    kind: newFiles.length ? 'other' : 'same',
    entries: [...newFiles, ...live.entries.map(urlOf)],
  }
}
