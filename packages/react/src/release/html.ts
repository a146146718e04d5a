/** Reads HTML as text, with no `DOMParser`, which a Trusted Types policy would refuse. The guard and the plugins use it too. */
import { tryTo } from '../internal/tryTo'

/** A comment, or the start of an element that may name a script. `[!]` is for the guard, where `<!--` would change the parser's state. */
export const TAG = /<[!]--[^]*?-->|<(?:script|link|astro-island)\s[^>]*>/gi

export const tagsIn = (html: string): string[] => html.match(TAG)?.filter((tag) => tag[1] !== '!') ?? []

/** A minifier may drop an attribute's quotes, and an empty value. */
export const attributeIn = (tag: string, names: string): string =>
  (new RegExp(`\\s(?:${names})=(?:"([^"]*)|'([^']*)|([^\\s>]*))`, 'i').exec(tag)?.slice(1).join('') ?? '')
    .replace(/&#(39|x27);/g, "'")
    .replace(/&amp;/g, '&')

/** A tag may have no valid URL, as with a variable that was not set. */
export const toUrl = (path: string, base: string | URL = document.baseURI): URL | undefined =>
  tryTo(() => new URL(path, base))

/** The app's start page is taken to be the deepest folder that the page's address shares with a script's path. */
export function startPageOf(script: string): string {
  let folder = new URL('.', location.href)
  while (folder.pathname !== '/' && !toUrl(script)?.pathname.startsWith(folder.pathname))
    folder = new URL('..', folder)
  return folder.href
}

/** No script can tell whether its page has answered a form's POST. It may have if another page of the site has led here. */
export const mayAnswerPost = (): boolean =>
  document.referrer.startsWith(location.origin) && document.referrer !== location.href
