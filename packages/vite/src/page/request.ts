/**
 * A `fetch` is not the request that `import()` makes. The app may have wrapped it, to add headers that the asset host
 * refuses, and an import may carry cookies that it lacks. So there are several ways to ask, and the one that works
 * is remembered.
 */

type Way = (url: string, init: RequestInit) => Promise<Response>

let frame: HTMLIFrameElement | undefined

/** An empty frame has the page's origin and cache, and a `fetch` that nobody has wrapped. */
const unwrappedFetch: Way = (url, init) => {
  if (!frame?.isConnected) {
    frame = document.createElement('iframe')
    frame.style.display = 'none'
    document.head.append(frame)
  }
  return frame.contentWindow!.fetch(url, init)
}

const WAYS: Way[] = [
  (url, init) => fetch(url, init),
  unwrappedFetch,
  (url, init) => unwrappedFetch(url, { ...init, credentials: 'include' }),
]

const wayByOrigin = /* @__PURE__ */ new Map<string, Way>()

/** These may be about who asks or how, and not about the file. */
const REFUSALS = [400, 401, 403, 406]

export const isRefusal = ({ status }: Response): boolean => REFUSALS.includes(status)

/** Returns the first answer that is no refusal, or else a refusal. It rejects if there is no answer at all. */
export async function request(url: string, init: RequestInit): Promise<Response> {
  const { origin } = new URL(url)
  const known = wayByOrigin.get(origin)
  let refusal: Response | undefined
  for (const way of known ? [known] : WAYS) {
    try {
      const response = await way(url, init)
      if (isRefusal(response)) refusal ??= response
      else {
        if (response.ok) wayByOrigin.set(origin, way)
        return response
      }
    } catch (error) {
      if (init.signal?.aborted) throw error
    }
  }
  // The app may have wrapped `fetch` since that way worked.
  if (known === WAYS[0]) {
    wayByOrigin.delete(origin)
    return request(url, init)
  }
  return refusal ?? Promise.reject(new TypeError('Failed to fetch'))
}
