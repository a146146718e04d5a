/** The page's files that have failed, and the fetch that repairs them. */
import { noop } from '../internal/noop'
import { sharedCheck } from '../internal/sharedCheck'
import { after } from '../internal/timers'
import { ask, mayHostBeUp, stateOf, type FileState } from './request'

export interface FileAnswer {
  url: string
  state: FileState
  /** An import of the file would be in vain. */
  stopsImport?: boolean
}

/** Until one has arrived, the browser may have its failure cached. */
export const failedFiles = /* @__PURE__ */ new Set<string>()

const underWay = /* @__PURE__ */ new Map<string, Promise<FileAnswer>>()

export const isStylesheet = (url: string): boolean => /\.css($|\?)/.test(url)

/** `clocks` are those of the requests whose data counts for this one too, since it may be waiting behind them. */
async function readWhileMoving(
  url: string,
  init: RequestInit,
  timeout?: number,
  clocks = new Set<() => void>(),
) {
  const controller = new AbortController()
  const { signal } = controller
  let stopClock = noop
  function restartClock() {
    stopClock()
    stopClock = after(timeout ?? Infinity, () => controller.abort())
  }
  clocks.add(restartClock)
  restartClock()

  try {
    const response = await ask(url, timeout ? { ...init, signal } : init)
    const state = signal.aborted ? 'down' : stateOf(response)
    if (state !== 'there') return state
    const reader = response!.body!.getReader()
    do clocks.forEach((restart) => restart())
    while (!(await reader.read()).done)
    return state
  } catch {
    return 'down'
  } finally {
    stopClock()
    clocks.delete(restartClock)
  }
}

/** Fetches a file to its end, or until `timeout` milliseconds have passed with no data. */
export function fetchFile(...[url, ...how]: Parameters<typeof readWhileMoving>): Promise<FileAnswer> {
  const answer =
    underWay.get(url) ??
    readWhileMoving(url, ...how).then((state): FileAnswer => {
      underWay.delete(url)
      if (state === 'there') failedFiles.delete(url)
      else failedFiles.add(url)
      return { url, state, stopsImport: state === 'gone' || state === 'down' }
    })
  underWay.set(url, answer)
  return answer
}

/**
 * This goes past the cache, and so replaces what that has. Every engine would answer from it, even with a 404 that was
 * served as immutable. WebKit also keeps a failed `modulepreload`, beyond a page reload.
 */
export const fetchFiles = (urls: string[], timeout?: number): Promise<FileAnswer[]> =>
  Promise.all(urls.map((url) => fetchFile(url, { cache: 'reload' }, timeout)))

/** Some hosts answer 403 for a file that they lack. */
export const mayBeGone = ({ state }: FileAnswer): boolean => state === 'gone' || state === 'refused'

/** The loads that fail at about the same time share this request. */
const askHostOnce = /* @__PURE__ */ sharedCheck((_origin: string, url: string) => mayHostBeUp(url))

/** Whether the host of some files has answered with a server error, or gives no answer at all. `order` is as for `sharedCheck`. */
export async function isHostDown(files: FileAnswer[], order: number): Promise<boolean> {
  if (files.some(({ state }) => state === 'down')) return true
  const url = files.find(({ state }) => state === 'blocked')?.url
  return !!url && !(await askHostOnce(order, new URL(url).origin, url))
}
