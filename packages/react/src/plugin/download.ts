/** Fetching before an import: for a `timeout`, for an old Firefox, and for `prefetch({ run: false })`. */
import { failedFiles, fetchFile, isStylesheet, type FileAnswer } from '../chunks/failedFiles'
import { loadsByLink, mayHostBeUp } from '../release/probe'
import { sharedCheck } from '../reload/sharedCheck'

/** By host, the functions that restart the clock of each download. */
const clocks = /* @__PURE__ */ new Map<string, Set<() => void>>()

export function download(url: string, timeout = Infinity): Promise<FileAnswer> {
  const { host } = new URL(url)
  if (!clocks.has(host)) clocks.set(host, new Set())
  const cache = failedFiles.has(url) ? 'reload' : 'default'
  return fetchFile(url, { cache, keepalive: false }, timeout, clocks.get(host))
}

const hostChecks = /* @__PURE__ */ new Map<string, (order: number, url: string) => Promise<boolean>>()

/** Loads that fail at about the same time share this request. */
export function isHostUp(url: string): Promise<boolean> {
  const { host } = new URL(url)
  if (!hostChecks.has(host)) hostChecks.set(host, sharedCheck(mayHostBeUp))
  return hostChecks.get(host)!(0, url)
}

/** They serve imports and no `fetch`. Their files are imported as without the plugin. */
const unfetchableHosts = /* @__PURE__ */ new Set<string>()

/** For an engine that keeps a failed import. After a fetch that proves nothing, a link takes the import's chance. */
export async function downloadOrRehearse(url: string, timeout = Infinity): Promise<FileAnswer> {
  const { host } = new URL(url)
  if (unfetchableHosts.has(host)) return { url, state: 'blocked' }
  const answer = await download(url, timeout)
  if (answer.state === 'there' || answer.stopsImport) return answer
  if (!(await isHostUp(url)) || !(await loadsByLink(url, isStylesheet(url) ? 'style' : 'script', timeout)))
    return { ...answer, stopsImport: true }
  // A second fetch tells a fault of its own from an outage that has just ended.
  const second = await download(url, timeout)
  if (second.state === answer.state) unfetchableHosts.add(host)
  return second
}
