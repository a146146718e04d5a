export const isStylesheet = (url: string): boolean => /\.css($|\?)/.test(url)

/**
 * Firefox fires `load` for a `modulepreload` from another origin that got no answer, and only its resource timing
 * says otherwise. An observer gets that even when the page's buffer of timings is full.
 */
function watchStatus(url: string) {
  const timings: PerformanceEntry[] = []
  const observer = new PerformanceObserver((list) => timings.push(...list.getEntries()))
  observer.observe({ type: 'resource' })
  return {
    gotNoAnswer: () =>
      ([...timings, ...observer.takeRecords()] as PerformanceResourceTiming[]).some(
        ({ name, responseStatus }) => name === url && responseStatus === 0,
      ),
    stop: () => observer.disconnect(),
  }
}

/**
 * Whether the browser itself can load a file that no `fetch` gets, as under a `connect-src` that leaves its host out.
 * The file is neither run nor applied. It is asked for under a URL of its own, so that no engine keeps a failure for
 * the real one. A `preload` link would not do: it reports some failures as loaded.
 */
export function loadsWithoutFetch(url: string, timeout: number): Promise<boolean> {
  const href = `${url}${url.includes('?') ? '&' : '?'}belay=${Math.random()}`
  const link = document.createElement('link')
  const status = watchStatus(href)
  return new Promise<boolean>((resolve) => {
    Object.assign(link, {
      rel: isStylesheet(url) ? 'stylesheet' : 'modulepreload',
      media: isStylesheet(url) ? 'not all' : '',
      href,
      crossOrigin: '',
      nonce: document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '',
      onload: () => resolve(!status.gotNoAnswer()),
      onerror: () => resolve(false),
    })
    // Where there is no telling, the import gets its chance.
    setTimeout(resolve, link.relList.supports(link.rel) ? timeout : 0, true)
    document.head.append(link)
  }).finally(() => {
    link.remove()
    status.stop()
  })
}
