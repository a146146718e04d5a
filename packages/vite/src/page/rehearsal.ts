export const isStylesheet = (url: string): boolean => /\.css($|\?)/.test(url)

/**
 * Whether the browser itself can load a file that no `fetch` gets, as under a `connect-src` that leaves its host out.
 * The file is neither run nor applied. It is asked for under a URL of its own, so that no engine keeps a failure for
 * the real one. A `preload` link would not do: it reports some failures as loaded.
 */
export function loadsWithoutFetch(url: string, timeout: number): Promise<boolean> {
  const link = document.createElement('link')
  return new Promise<boolean>((resolve) => {
    Object.assign(link, {
      rel: isStylesheet(url) ? 'stylesheet' : 'modulepreload',
      media: isStylesheet(url) ? 'not all' : '',
      href: `${url}${url.includes('?') ? '&' : '?'}belay=${Math.random()}`,
      crossOrigin: '',
      nonce: document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '',
      onload: () => resolve(true),
      onerror: () => resolve(false),
    })
    // Where there is no telling, the import gets its chance.
    setTimeout(resolve, link.relList.supports(link.rel) ? timeout : 0, true)
    document.head.append(link)
  }).finally(() => link.remove())
}
