/** An import whose files Vite's build has listed. */
import { needsPreload } from '../chunks/engines'
import { failedFiles, isHostDown } from '../chunks/failedFiles'
import type { FailedTry } from '../chunks/load'
import { retryLoop } from '../chunks/retryLoop'
import { triesAt } from '../chunks/tryImport'
import { withAlias } from '../chunks/withAlias'
import { noop } from '../internal/noop'
import { getTab } from '../internal/tab'
import { hasWorker } from '../tab/serviceWorker'
import { download } from './download'
import { preloadAll } from './preload'
import { optionsFor, protect } from './protect'
import type { Settings } from './contract'

/** The files that an import or a download has brought. */
const arrived = /* @__PURE__ */ new Set<string>()

/** Those that have failed, and those that nothing has asked for. The page's tags stand for what it has asked for. */
function stillNeeded(files: string[]) {
  const tags = document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>(
    'script,[rel=modulepreload],[rel=stylesheet]',
  )
  const onPage = [...tags].map(({ src, href }) => src || href)
  return files.filter((url) => failedFiles.has(url) || !(arrived.has(url) || onPage.includes(url)))
}

function blame(files: string[]) {
  // With no failed link, it is a file that has no link. Failing that, a link has failed before Belay listened.
  const failed = files.filter((url) => failedFiles.has(url))
  return [failed, stillNeeded(files)].find(({ length }) => length) ?? files
}

async function downloadAll(files: string[], timeout?: number) {
  const answers = await Promise.all(stillNeeded(files).map((url) => download(url, timeout)))
  answers.forEach(({ url, state }) => state === 'there' && arrived.add(url))
  return answers
}

/**
 * Some routers reload the page for the browsers' own messages. So a file that is gone has that wording, and an outage
 * another.
 */
async function reword({ error, askHost }: FailedTry, keepsMessages?: boolean) {
  const missing = (await askHost()).filter(({ state }) => state !== 'there')
  const [first] = missing
  if (!first) return error
  if (!keepsMessages && (await isHostDown(missing, 0)))
    return new TypeError(`Failed to load chunk ${first.url}`, { cause: error })
  const isBelays = /^Failed to load chunk/.test(Object(error).message)
  return isBelays ? new TypeError(`Failed to fetch dynamically imported module: ${first.url}`) : error
}

interface Known {
  /** The file whose module the import gives as it is, if there is one. */
  own?: string
  isUnhashed?: boolean
  /** Loads the import's stylesheets alone. */
  loadStyles?(): Promise<unknown>
}

export function importListed<Module>(
  urls: string[],
  call: () => Promise<Module>,
  settings: Settings,
  { own, isUnhashed, loadStyles }: Known,
): Promise<Module> {
  const files = [...new Set(urls)].filter((url) => url.startsWith('http'))
  const load = getTab().currentLoad
  const timeout = load?.options.timeout ?? settings.timeout
  const fetchFirst = () => downloadAll(files, timeout)
  const listed = { files: new Set(files), blame: () => blame(files) }

  async function callAndNote() {
    const module = await call()
    files.forEach((url) => arrived.add(url))
    return module
  }

  function start() {
    const site = withAlias({ ...listed, call: callAndNote }, (url) => url === own)
    const failed = files.filter((url) => failedFiles.has(url))
    if (failed.length) site.suspects = failed
    // A service worker may route a `fetch` otherwise than an import, and have only the import's answer.
    if (timeout && !hasWorker()) site.fetchFirst = fetchFirst
    // WebKit keeps a preloaded file even over a reload, so only one that can never change is safe.
    if (needsPreload() && !isUnhashed) {
      // This goes around the alias, since a failed preload leaves no failed import to get past.
      const { call: importPreloaded } = site
      site.call = (ownLoad) => preloadAll(stillNeeded(files), loadStyles).then(() => importPreloaded(ownLoad))
    }
    return protect(site, load, settings, (failure) => reword(failure, settings.keepsMessages))
  }

  /** The same tries, with nothing after the fetch. */
  function downloadOnly() {
    const { attempts, backoff } = optionsFor(load, settings)
    const fetching = { ...listed, fetchFirst, call: async () => {} }
    const download = { options: { attempts, backoff } }
    return retryLoop(triesAt(fetching, download), download, noop)
  }

  const held = load?.held
  const importing = held
    ? new Promise<Module>((resolve) => held.push({ download: downloadOnly, resume: () => resolve(start()) }))
    : start()
  load?.imports?.push(importing)
  return importing
}
