/** What it takes for a second try to reach the network. Each function says which engine needs it. */

/**
 * Every engine answers from its HTTP cache, even with a 404 that was served as immutable. WebKit also keeps a
 * failed `modulepreload`, beyond a page reload. This replaces both, and tells whether the file is there.
 */
export const refetch = (url: string): Promise<boolean> =>
  fetch(url, { cache: 'reload' })
    .then((response) => response.blob().then(() => response.ok))
    .catch(() => false)

const aliases = /* @__PURE__ */ new Map<string, Promise<unknown>>()
let aliasCount = 0

/**
 * Firefox and older Chromium keep a failed import for the life of the page, so the file is asked for under
 * another URL. Loaders of one file share that URL, or the module would run twice. This can go when every engine
 * forgets failed imports.
 */
export function importUnderAlias(url: string): Promise<unknown> {
  let module = aliases.get(url)
  if (!module) {
    const alias = `${url}${url.includes('?') ? '&' : '?'}retry=${++aliasCount}`
    module = import(/* @vite-ignore */ /* webpackIgnore: true */ alias)
    module.catch(() => aliases.delete(url))
    aliases.set(url, module)
  }
  return module
}
