/** Fetching before an import: for a `timeout`, and for `prefetch({ run: false })`. */
import { failedFiles, fetchFile, type FileAnswer } from '../chunks/failedFiles'

/** By host, the functions that restart the clock of each download. */
const clocks = /* @__PURE__ */ new Map<string, Set<() => void>>()

export function download(url: string, timeout = Infinity): Promise<FileAnswer> {
  const { host } = new URL(url)
  if (!clocks.has(host)) clocks.set(host, new Set())
  const cache = failedFiles.has(url) ? 'reload' : 'default'
  return fetchFile(url, { cache, keepalive: false }, timeout, clocks.get(host))
}
