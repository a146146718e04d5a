/** An import whose files Vite's build has listed. */
import { failedFiles, type FileAnswer } from '../chunks/failedFiles'
import { isOldFirefox } from '../chunks/keptFailures'
import type { ImportFailure, ImportSite } from '../chunks/types'
import { retry } from '../slot/retry'
import { hasWorker } from '../tab/serviceWorker'
import { download, downloadOrRehearse, isHostUp } from './download'
import { currentCall, protect } from './protect'
import type { Settings } from './seam'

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

async function downloadAll(files: string[], fetchOne: (url: string) => Promise<FileAnswer>) {
  const answers = await Promise.all(stillNeeded(files).map(fetchOne))
  answers.forEach(({ url, state }) => state === 'there' && arrived.add(url))
  return answers
}

/**
 * Some routers reload the page for the browsers' own messages. So a file that is gone has that wording, and an outage
 * another.
 */
async function reword({ error, askHost }: ImportFailure, keepsMessages?: boolean) {
  const missing = (await askHost()).filter(({ state }) => state !== 'there')
  const down = missing.find(({ state }) => state === 'down')
  const [first] = missing
  if (!first) return error
  const isOutage = !keepsMessages && (down || (first.state === 'blocked' && !(await isHostUp(first.url))))
  if (isOutage) return new TypeError(`Failed to load chunk ${(down ?? first).url}`, { cause: error })
  const isBelays = /^Failed to load chunk/.test(Object(error).message)
  return isBelays ? new TypeError(`Failed to fetch dynamically imported module: ${first.url}`) : error
}

export function importListed<Module>(
  urls: string[],
  { call, isImportOf }: { call(): Promise<Module>; isImportOf(url: string): boolean },
  settings: Settings,
): Promise<Module> {
  const files = [...new Set(urls)].filter((url) => url.startsWith('http'))
  const current = currentCall()
  const timeout = current?.tries.timeout ?? settings.timeout

  if (current?.tries.onDownload) {
    async function downloadOnce() {
      const answers = await downloadAll(files, (url) => download(url, timeout))
      if (answers.some(({ state }) => state !== 'there')) throw new Error()
    }
    const { attempts = settings.attempts ?? 3, backoff = settings.backoff, signal } = current.tries
    current.tries.onDownload(retry(downloadOnce, { attempts, backoff }, signal))
    const never = new Promise<never>(() => {})
    current.imports.push(never)
    return never
  }

  const failed = files.filter((url) => failedFiles.has(url))
  const site: ImportSite<Module> = {
    files: new Set(files),
    suspects: failed.length ? failed : undefined,
    blame: () => blame(files),
    isImportOf: (url) => files.includes(url) && isImportOf(url),
    async call() {
      const module = await call()
      files.forEach((url) => arrived.add(url))
      return module
    },
  }

  // A service worker may route a `fetch` otherwise than an import, and have only the import's answer.
  if (!hasWorker() && (timeout || isOldFirefox())) {
    const fetchOne = isOldFirefox() ? downloadOrRehearse : download
    site.fetchFirst = () => downloadAll(files, (url) => fetchOne(url, timeout))
  }
  return protect(site, settings, (failure) => reword(failure, settings.keepsMessages))
}
