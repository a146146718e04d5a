/** Fetching before an import: for a `timeout`, for an old Firefox, and for `prefetch({ run: false })`. */
import { failedFiles, fetchFile, isStylesheet, type FileAnswer } from '../chunks/failedFiles'
import { ask, stateOf, type FileState } from '../chunks/request'
import { noop } from '../internal/noop'
import { after } from '../internal/timers'
import { loadsByLink, mayHostBeUp } from '../release/probe'
import { sharedCheck } from '../reload/sharedCheck'

/** By host, the functions that restart the clock of each download. */
const clocks = /* @__PURE__ */ new Map<string, Set<() => void>>()

/** Drops the request after `timeout` milliseconds in which its host has sent nothing. It may be waiting in the browser's queue. */
async function readWhileMoving(url: string, timeout: number): Promise<FileState> {
  const { host } = new URL(url)
  const clocksOfHost = clocks.get(host) ?? new Set()
  const controller = new AbortController()
  let stopClock = noop
  function restartClock() {
    stopClock()
    stopClock = after(timeout, () => controller.abort())
  }
  clocks.set(host, clocksOfHost.add(restartClock))
  restartClock()

  try {
    const cache = failedFiles.has(url) ? 'reload' : 'default'
    const response = await ask(url, { cache, keepalive: false, signal: controller.signal })
    const state = controller.signal.aborted ? 'down' : stateOf(response)
    if (state !== 'there') return state
    const reader = response!.body!.getReader()
    do clocksOfHost.forEach((restart) => restart())
    while (!(await reader.read()).done)
    return state
  } catch {
    return 'down'
  } finally {
    stopClock()
    clocksOfHost.delete(restartClock)
  }
}

export const download = (url: string, timeout = Infinity): Promise<FileAnswer> =>
  fetchFile(url, () => readWhileMoving(url, timeout))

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
