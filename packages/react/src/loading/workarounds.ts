/** What it takes for a second try to reach the network. Each function says which engine or bundler needs it. */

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

/** Vite's preload links that failed. Vite asks for each link once, whichever loaders need it. */
export const failedLinks = /* @__PURE__ */ new Set<HTMLLinkElement>()

/** Notes the links that fail while `load` runs, since its error names one of them at most. */
export async function watchLinks<Module>(load: () => Promise<Module>): Promise<Module> {
  const note = ({ target }: Event) => {
    const link = target as HTMLLinkElement
    if (link.matches('link[crossorigin=""]:is([rel=modulepreload],[href$=".css"])')) failedLinks.add(link)
  }
  document.addEventListener('error', note, true)
  try {
    return await load()
  } finally {
    document.removeEventListener('error', note, true)
  }
}

/**
 * Vite up to 7 leaves a failed stylesheet's link in place and never asks again, so a retry would render
 * unstyled. This can go with support for Vite 7.
 */
export const restoreStylesheet = (link: HTMLLinkElement): Promise<void> =>
  new Promise((resolve, reject) => {
    const copy = link.cloneNode() as HTMLLinkElement
    copy.onload = () => {
      failedLinks.delete(link)
      link.remove()
      resolve()
    }
    copy.onerror = () => {
      copy.remove()
      reject(new Error(`Unable to preload CSS for ${link.href}`))
    }
    link.after(copy)
  })
