/** A release is told by its scripts. These tell the app's own from a third party's. */

/** A query marks a version, as in `?v=2`, or is noise, such as a nonce. */
function identify(url: string) {
  const { origin, pathname, search } = new URL(url, document.baseURI)
  return origin + pathname + (/^\?\w+$|[?&](v|id|dpl)=[^&]*/.exec(search)?.[0].replace('&', '?') ?? '')
}

const folderOf = (url: string) => url.replace(/[^/?]*(\?.*)?$/, '')

/** What a script keeps from release to release: the word that its name begins with, or else its folder. */
export const stemOf = (url: string): string =>
  /^[A-Za-z][a-z]{2,}(?=[-._])/.exec(url.slice(folderOf(url).length))?.[0] ?? folderOf(url)

export const scriptsOnPage = (): string[] =>
  [...document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>('script[src],link[rel=modulepreload]')]
    .map(({ src, href }) => src || href)
    .filter((url) => /^http/.test(url))
    .map(identify)

/** Those that lie beside the code that is running, or else on its host, or else on the page's. */
export function ownOf(scripts: string[]): string[] {
  const running = /https?:\/\/[^\s)]+/.exec(`${new Error().stack}`)?.[0] ?? location.href
  const from = (url: string) => scripts.filter((script) => script.startsWith(`${new URL(url).origin}/`))
  const beside = scripts.filter((script) => folderOf(script) === folderOf(running))
  return [beside, from(running)].find(({ length }) => length) ?? from(location.href)
}

const SCRIPT_IN_HTML =
  /<!--[^]*?-->|<(?:script[^>]*?\ssrc|link(?=[^>]*modulepreload)[^>]*?\shref)=["']?([^"'\s>]+)/gi

/** No `DOMParser`, which a Trusted Types policy would refuse. */
export const scriptsIn = (html: string): string[] =>
  [...html.matchAll(SCRIPT_IN_HTML)].flatMap(([, url]) => (url ? identify(url.replace(/&amp;/g, '&')) : []))
