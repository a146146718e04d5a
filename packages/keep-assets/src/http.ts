import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, KeepAssetsError, TransientError } from './errors'

const ATTEMPTS = 3
const MOST_REDIRECTS = 10

export interface RequestOptions {
  /** The user's headers, which go to the first origin alone. */
  headers: Headers
  timeout: number
  signal?: AbortSignal
  /** Asks caches on the way to go to the origin. */
  isFresh?: boolean
}

interface Body {
  chunks: AsyncIterable<Uint8Array>
  isHtml: boolean
}

/** A URL for a message. Its query may hold a token. */
export const nameOf = (url: URL): string => url.origin + url.pathname

const fileOf = (url: URL) => url.pathname.split('/').at(-1)

/** Follows redirects by hand, because `fetch` would take custom headers along to another origin. */
async function follow(start: URL, { headers, isFresh }: RequestOptions, signal: AbortSignal) {
  let url = start
  let isHome = true
  let strayedTo: string | undefined
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const sent: Headers = new Headers(isHome ? headers : {})
    if (isFresh) sent.set('cache-control', 'no-cache')
    const response = await fetch(url, { headers: sent, redirect: 'manual', signal })
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
    if (!location) return { response, isHome, strayedTo }

    await response.body?.cancel()
    const next = new URL(location, url)
    if (next.origin !== url.origin && fileOf(next) !== fileOf(start)) strayedTo = next.origin
    // A redirect to https or www often drops the query that gets past a cache.
    if (isFresh && !next.search) next.search = start.search
    isHome &&= next.origin === start.origin
    url = next
  }
  throw new KeepAssetsError(`${nameOf(start)} redirects more than ${MOST_REDIRECTS} times.`)
}

function refusal(url: URL, status: number, isHome: boolean) {
  const advice = isHome
    ? 'Pass its credentials with --header.'
    : 'Headers do not follow a redirect to another origin, so give --from the final address.'
  return new TransientError(
    `${nameOf(url)} answered ${status}.${status === 401 || status === 403 ? ` ${advice}` : ''}`,
  )
}

async function getOnce<Result>(url: URL, options: RequestOptions, read: (body: Body) => Promise<Result>) {
  const controller = new AbortController()
  const stop = () => controller.abort()
  options.signal?.addEventListener('abort', stop)
  const silence = setTimeout(
    () =>
      controller.abort(
        new TransientError(`${nameOf(url)} timed out after ${options.timeout} ms of silence.`),
      ),
    options.timeout,
  )
  const networkError = (what: string, error: unknown) => {
    if (error instanceof KeepAssetsError) return error
    const { cause = error } = error as Error
    return new TransientError(`${nameOf(url)} ${what} (${codeOf(cause) ?? (cause as Error).message}).`)
  }

  async function* chunksOf(response: Response) {
    try {
      for await (const chunk of response.body ?? []) {
        silence.refresh()
        yield chunk
      }
    } catch (error) {
      throw networkError('was cut off', error)
    }
  }

  try {
    const { response, isHome, strayedTo } = await follow(url, options, controller.signal).catch((error) => {
      throw networkError('could not be reached', error)
    })
    if (response.status === 404 || response.status === 410) return undefined
    if (!response.ok) throw refusal(url, response.status, isHome)
    const isHtml = /html/i.test(response.headers.get('content-type') ?? '')
    // Taken for the app's own HTML, a login page would end the keeping of files with no error at all.
    if (isHtml && strayedTo) {
      throw new KeepAssetsError(
        `${nameOf(url)} redirects to a page at ${strayedTo}, perhaps a login. Check --from and --header.`,
      )
    }
    return await read({ chunks: chunksOf(response), isHtml })
  } finally {
    clearTimeout(silence)
    options.signal?.removeEventListener('abort', stop)
    stop()
  }
}

/** Gets a URL and reads its body, with retries. Gives `undefined` if the site does not have it. */
export async function get<Result>(
  url: URL,
  options: RequestOptions,
  read: (body: Body) => Promise<Result>,
): Promise<Result | undefined> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await getOnce(url, options, read)
    } catch (error) {
      if (attempt === ATTEMPTS || !(error instanceof TransientError)) throw error
      await sleep(300 * 3 ** (attempt - 1), undefined, { signal: options.signal })
    }
  }
}
