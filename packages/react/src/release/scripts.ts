/**
 * Every guess that Belay makes from the text of a URL or of HTML. They are for sites with no release file, where a
 * release is known by its scripts, and the app's own have to be told from a third party's.
 */

/** A query marks a version, as in `?v=2`, or is noise, such as a nonce. */
function withoutNoise(url: string) {
  const { origin, pathname, search } = new URL(url, document.baseURI)
  const version = /^\?\w+$|[?&](v|id|dpl)=[^&]*/.exec(search)?.[0] ?? ''
  return origin + pathname + version.replace('&', '?')
}

export const folderOf = (url: string): string => url.replace(/[^/?]*(\?.*)?$/, '')

/** What a file keeps from release to release: the word that its name begins with, or else its folder. */
export const stemOf = (url: string): string =>
  /^[A-Za-z][a-z]{2,}(?=[-._])/.exec(url.slice(folderOf(url).length))?.[0] ?? folderOf(url)

export const hasHashOrVersion = (url: string): boolean =>
  /[-.][\w-]{8,}\.\w+$|\/(?=[^/]*\d)[^/]{11,}$|\?/.test(url)

/** Whether a URL lies in a folder such as `/v2/`, `/1.4.0/` or `/3f9a1c7/`, which the next release will not touch. */
export const isInVersionFolder = (url: string): boolean =>
  /[/@_-](v?\d[\d._-]*|[\da-f]{7,})\//i.test(new URL(url).pathname)

/** Astro names an island's script in an attribute of its own. */
export const scriptsOnPage = (): string[] =>
  [
    ...document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>(
      'script[src],link[rel=modulepreload],astro-island',
    ),
  ]
    .map((element) => withoutNoise(element.src || element.href || `${element.getAttribute('component-url')}`))
    .filter((url) => /^http/.test(url))

/** Those that lie beside the code that is running, or else on its host, or else on the page's. */
export function ownOf(scripts: string[]): string[] {
  const running = /https?:\/\/[^\s)]+/.exec(`${new Error().stack}`)?.[0] ?? location.href
  const onHostOf = (url: string) => scripts.filter((script) => script.startsWith(`${new URL(url).origin}/`))
  const beside = scripts.filter((script) => folderOf(script) === folderOf(running))
  return [beside, onHostOf(running)].find(({ length }) => length) ?? onHostOf(location.href)
}

const SCRIPT_IN_HTML =
  /<!--[^]*?-->|<(?:script[^>]*?\ssrc|link(?=[^>]*modulepreload)[^>]*?\shref|astro-island[^>]*?\scomponent-url)=["']?([^"'\s>]+)/gi

/** No `DOMParser`, which a Trusted Types policy would refuse. */
export const scriptsIn = (html: string): string[] =>
  [...html.matchAll(SCRIPT_IN_HTML)].flatMap(([, url]) =>
    url ? withoutNoise(url.replace(/&amp;/g, '&')) : [],
  )
