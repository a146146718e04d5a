/** Fetching before an import: for a `timeout`, and for `prefetch({ run: false })`. */
import { failedFiles, fetchFile, type FileAnswer } from '../chunks/failedFiles'
import { mayHostBeUp } from '../release/probe'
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
