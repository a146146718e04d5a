/** The page's files that have failed, and the fetch that repairs them. */
import { ask, stateOf, type FileState } from './request'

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

async function pastTheCache(url: string) {
  const response = await ask(url, { cache: 'reload' })
  const state = stateOf(response)
  // A file that breaks off has not arrived.
  return state !== 'there' || (await response!.blob().catch(() => false)) ? state : 'down'
}

/**
 * By default this goes past the cache, and so replaces what that has. Every engine would answer from it, even with
 * a 404 that was served as immutable. WebKit also keeps a failed `modulepreload`, beyond a page reload.
 */
export function fetchFile(url: string, send: (url: string) => Promise<FileState> = pastTheCache) {
  const answer =
    underWay.get(url) ??
    send(url).then((state): FileAnswer => {
      underWay.delete(url)
      if (state === 'there') failedFiles.delete(url)
      else failedFiles.add(url)
      return { url, state, stopsImport: state === 'gone' || state === 'down' }
    })
  underWay.set(url, answer)
  return answer
}

export const fetchFiles = (urls: string[]): Promise<FileAnswer[]> =>
  Promise.all(urls.map((url) => fetchFile(url)))
