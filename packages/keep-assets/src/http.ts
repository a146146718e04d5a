import { setTimeout as sleep } from 'node:timers/promises'
import { EnvHttpProxyAgent, fetch, type Dispatcher, type Response } from 'undici'
import { codeOf, KeepAssetsError, TransientError, WrongAnswerError } from './errors'
import { nameOf } from './urls'

const ATTEMPTS = 3
const MOST_REDIRECTS = 10

/** How often, and for how many seconds each time, a `Retry-After` is waited out for one file. */
const MOST_WAITS = 5
const LONGEST_WAIT = 60

export interface RequestOptions {
  /** The user's headers, which go to the first origin alone. */
  headers: Headers
  timeout: number
  dispatcher: Dispatcher
  signal?: AbortSignal
  /** Asks caches on the way to go to the origin. */
  isFresh?: boolean
  /** A wrong answer gets no second try. */
  isOptional?: boolean
  /** Asks for HTML. Many hosts serve an app's page only then. */
  isPage?: boolean
}

export interface Body {
  chunks: AsyncIterable<Uint8Array>
  isHtml: boolean
  /** After redirects. */
  url: URL
}

/** The site asks for a pause. */
class BusyError extends KeepAssetsError {
  declare seconds: number
}

/** It goes by `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. */
export function createDispatcher(): Dispatcher {
  try {
    return new EnvHttpProxyAgent()
  } catch {
    // The error would quote the address, which may hold a password.
    throw new KeepAssetsError('HTTPS_PROXY or HTTP_PROXY is not a URL that begins with http:// or https://.')
  }
}

const fileOf = (url: URL) => url.pathname.split('/').at(-1)

/** Follows redirects by hand, because `fetch` would take custom headers along to another origin. */
async function follow(
  start: URL,
  { headers, isFresh, isPage, dispatcher }: RequestOptions,
  signal: AbortSignal,
) {
  let url = start
  let isHome = true
  let strayedTo: string | undefined
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const sent: Headers = new Headers(isHome ? headers : {})
    if (isFresh) sent.set('cache-control', 'no-cache')
    if (isPage) sent.set('accept', 'text/html')
    const response = await fetch(url, { headers: [...sent], redirect: 'manual', signal, dispatcher })
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
    if (!location) return { response, isHome, strayedTo, url }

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

function refusal(url: URL, { status, headers }: Response, isHome: boolean) {
  const answered = `${nameOf(url)} answered ${status}.`
  const retryAfter = headers.get('retry-after') ?? ''
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000
  if ((status === 429 || status === 503) && !Number.isNaN(seconds)) {
    const limits = `At most ${MOST_WAITS} waits of ${LONGEST_WAIT} s are made.`
    return Object.assign(
      new BusyError(`${answered} It asks for a wait of ${Math.ceil(seconds)} s. ${limits}`),
      { seconds },
    )
  }
  if (status >= 500 || status === 429 || status === 408) return new TransientError(answered)
  const advice = isHome
    ? 'Pass its credentials with --header.'
    : 'Headers do not follow a redirect to another origin, so give --from the final address.'
  return new WrongAnswerError(status === 401 || status === 403 ? `${answered} ${advice}` : answered)
}

/** S3 answers with this for a missing file, if the client may not list the bucket. */
async function isAccessDenied(chunks: AsyncIterable<Uint8Array>) {
  let text = ''
  for await (const chunk of chunks) if ((text += Buffer.from(chunk)).length > 10_000) break
  return /<Code>AccessDenied<|Code: AccessDenied/.test(text)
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
    const {
      response,
      isHome,
      strayedTo,
      url: last,
    } = await follow(url, options, controller.signal).catch((error) => {
      throw networkError('could not be reached', error)
    })
    if (response.status === 404 || response.status === 410) return undefined
    if (response.status === 403 && (await isAccessDenied(chunksOf(response)))) return undefined
    if (!response.ok) throw refusal(url, response, isHome)
    const isHtml = /html/i.test(response.headers.get('content-type') ?? '')
    // If a login page were taken for the app's own HTML, each file would count as missing, and the run would report no error.
    if (isHtml && strayedTo) {
      throw new KeepAssetsError(
        `${nameOf(url)} redirects to a page at ${strayedTo}, perhaps a login. Check --from and --header.`,
      )
    }
    return await read({ chunks: chunksOf(response), isHtml, url: last })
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
  let [failures, waits] = [0, 0]
  const pause = (ms: number) => sleep(Math.max(ms, 0), undefined, { signal: options.signal })
  for (;;) {
    try {
      return await getOnce(url, options, read)
    } catch (error) {
      const isFinal =
        !(error instanceof TransientError) || (options.isOptional && error instanceof WrongAnswerError)
      if (error instanceof BusyError && error.seconds <= LONGEST_WAIT && ++waits <= MOST_WAITS)
        await pause(error.seconds * 1000)
      else if (isFinal || ++failures === ATTEMPTS) throw error
      else await pause(300 * 3 ** (failures - 1))
    }
  }
}
