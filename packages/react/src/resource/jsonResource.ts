import { BelayError } from '../internal/BelayError'
import { createResource } from './createResource'
import type { FetchContext, Resource } from './types'

/** A response with a status outside 2xx. */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  /** Its body has not been read. */
  readonly response: Response

  constructor(response: Response) {
    super(`${response.url || 'The server'} answered ${response.status} ${response.statusText}`.trim())
    this.status = response.status
    this.response = response
  }
}

async function fetchJson(url: string | URL, { signal }: FetchContext): Promise<unknown> {
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } })
  if (!response.ok) throw new HttpError(response)
  const text = await response.text()
  try {
    return text ? JSON.parse(text) : null
  } catch (cause) {
    const found = /^\s*</.test(text) ? 'HTML' : 'something else'
    throw new Error(`Expected JSON from ${url}, but got ${found}.`, { cause })
  }
}

/** Any `Request` has the same text as any other, so two of them would share an entry. */
function keyOfUrl(url: unknown) {
  if (url != null && !`${url}`.startsWith('[object ')) return `${url}`
  throw new BelayError(
    'Pass jsonResource a URL. For a Request, write a resource of your own with a key option.',
  )
}

/** A resource that fetches a URL and returns its JSON. An empty body, as of a 204, is `null`. A status outside 2xx is an `HttpError`. */
export const jsonResource: Resource<string | URL, unknown> = /* @__PURE__ */ createResource(fetchJson, {
  key: keyOfUrl,
})
