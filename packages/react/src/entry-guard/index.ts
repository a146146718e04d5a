import { createElement, type ReactElement } from 'react'
import { entryGuardScript, type EntryGuardOptions } from './script'

export { entryGuardScript, type EntryGuardOptions }

/**
 * The entry guard for a page that React renders on the server. Put it first in `<head>`. It works in a Server
 * Component. Under a Content Security Policy, pass the request's `nonce`.
 */
export function EntryGuard({ nonce, ...options }: EntryGuardOptions & { nonce?: string }): ReactElement {
  return createElement('script', {
    nonce,
    // A browser hides a nonce from the DOM.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: entryGuardScript(options) },
  })
}
