/**
 * Every guess that Belay makes from the text of a URL or of HTML. They are for sites with no release file, where a
 * release is known by its scripts, and the app's own have to be told from a third party's.
 */
import { attributeIn, tagsIn, toUrl } from './html'
import { pageTiming, resourceTimings } from './timings'

/** A query marks a version, as in `?v=2`, or is noise, such as a nonce. */
function withoutNoise(path: string) {
  const url = path && toUrl(path)
  if (!url || !/^http/.test(url.protocol)) return []
  const version = /^\?\w+$|[?&](v|id|dpl)=[^&]*/.exec(url.search)?.[0] ?? ''
  return url.origin + url.pathname + version.replace('&', '?')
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
  ].flatMap((tag) => withoutNoise(tag.src || tag.href || tag.getAttribute('component-url') || ''))

/**
 * The files that were asked for while the tab's HTML was being read. Not all of them still have a tag: webpack takes over
 * that of a script which is on its way, and removes it once the script has run.
 */
export const filesOfFirstPage = (): string[] =>
  resourceTimings()
    .filter(({ startTime }) => startTime <= (pageTiming()?.domInteractive || Infinity))
    .flatMap(({ name }) => withoutNoise(name))

let runningStack: string | undefined

/** The judge may lie in another folder than the app's first scripts, so those tell it where they are. */
export const setRunningStack = (stack?: string): void => void (runningStack = stack)

/** The URL of the script that has Belay's code in it, followed by a position in it. */
export const runningUrl = (): string =>
  /https?:\/\/\S+/.exec(`${runningStack ?? new Error().stack}`)?.[0] ?? location.href

/** Those that lie beside the code that is running, or else on its host, or else on the page's. */
export function ownOf(scripts: string[]): string[] {
  const running = runningUrl()
  const onHostOf = (url: string) => scripts.filter((script) => script.startsWith(`${new URL(url).origin}/`))
  const beside = scripts.filter((script) => folderOf(script) === folderOf(running))
  return [beside, onHostOf(running)].find(({ length }) => length) ?? onHostOf(location.href)
}

export const scriptsIn = (html: string): string[] =>
  tagsIn(html).flatMap((tag) =>
    withoutNoise(attributeIn(tag, /modulepreload/.test(tag) ? 'href' : 'src|component-url')),
  )
