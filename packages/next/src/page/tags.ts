/**
 * Turbopack, webpack and React each load a file by a tag, and keep its failure for good. A capturing listener hears
 * the tag's error before they do. So Belay can keep it from them, and add the tag again.
 */
import {
  fetchFiles,
  listen,
  retryLoop,
  type FileAnswer,
  type MakeTries,
} from '../../../react/src/plugin/forNext'

export type Tag = HTMLScriptElement & HTMLLinkElement

/** React preloads a route's stylesheet. If it hears that this has failed, it shows the route with no style. */
const NEXT_FILE = 'script[src*="/_next/static/"],:is([rel=stylesheet],[as=style])[href*="/_next/static/"]'

/** The tags that Belay itself waits for, with what to call if one fails. */
const ownTags = new WeakMap<Element, () => void>()

export const urlOf = (tag: Tag): string => tag.src || tag.href

/** A file as the bundlers' errors and the pages' data name it. */
export const nameOf = (tag: Tag): string => new URL(urlOf(tag)).pathname.split('/_next/').pop()!

const errorOf = (tag: Tag) => new Error(`Failed to load chunk ${urlOf(tag)}`)

/** Rejects if the tag fails. Nobody else hears of that. */
export const failureOf = (tag: Tag): Promise<never> =>
  new Promise((_, reject) => ownTags.set(tag, () => reject(errorOf(tag))))

/** Gives `rescue` each failed tag that passes `canRescue`. Whoever added the tag then hears nothing until `finishTag`. */
export function onFailedTag(canRescue: (tag: Tag) => boolean, rescue: (tag: Tag) => void): void {
  function onError(event: Event) {
    const tag = event.target as Tag
    // The event that `finishTag` sends is not trusted.
    if (!event.isTrusted || !tag.matches?.(NEXT_FILE)) return
    const takeOver = ownTags.get(tag) ?? (canRescue(tag) ? rescue : undefined)
    if (!takeOver) return
    event.stopImmediatePropagation()
    takeOver(tag)
  }
  listen('error', onError, true)
}

export const finishTag = (tag: Tag, type: 'load' | 'error'): boolean => tag.dispatchEvent(new Event(type))

/** Adds a copy beside the tag, so that stylesheets keep their order. A script's clone would not run. */
export function loadAgain(tag: Tag, changes?: Partial<HTMLLinkElement>): Promise<Tag> {
  const copy = document.createElement(tag.localName) as Tag
  for (const { name, value } of tag.attributes) copy.setAttribute(name, value)
  // A browser hides the nonce from the attributes.
  Object.assign(copy, { nonce: tag.nonce }, changes)
  const loading = new Promise<Tag>((resolve) => (copy.onload = () => resolve(copy)))
  const failure = failureOf(copy)
  failure.catch(() => copy.remove())
  ;(tag.parentNode ?? document.head).insertBefore(copy, tag.nextSibling)
  return Promise.race([loading, failure])
}

/**
 * Chromium keeps a failed preload until a stylesheet takes it, and another preload would only meet it again. So this
 * loads a stylesheet that applies to nothing, twice if the first has taken that failure.
 */
async function preloadAgain(tag: Tag) {
  const loadUnused = () => loadAgain(tag, { rel: 'stylesheet', media: 'not all' })
  const copy = await loadUnused().catch(loadUnused)
  copy.remove()
}

/**
 * The tries at a tag's file. `first` makes the very first one, and `again` the others. Each of those begins with a fetch
 * past the cache, which repairs a cached failure and tells what the host says of the file.
 */
export function triesAtTag<Module>(
  getTag: () => Tag,
  first: () => Promise<Module>,
  again: () => Promise<Module>,
): MakeTries<Module> {
  let isFirst = true
  return (load, pick) => {
    let answers: Promise<FileAnswer[]> | undefined
    const askHost = () => (answers = fetchFiles([urlOf(getTag())], load.options.timeout))

    async function tryImport(accept: (module: Module) => void) {
      if (isFirst) {
        isFirst = false
        return accept(await first())
      }
      if ((await askHost())[0]!.stopsImport) throw errorOf(getTag())
      accept(await again())
    }

    function describe(error: unknown, attempt: number) {
      const file = urlOf(getTag())
      return { error, attempt, file, files: [file], askHost: () => answers ?? askHost() }
    }
    return retryLoop({ tryImport, describe }, load, pick)
  }
}

/** The tries at a tag that has just failed. */
export const triesAfterFailure = (tag: Tag): MakeTries<unknown> =>
  triesAtTag<unknown>(
    () => tag,
    () => Promise.reject(errorOf(tag)),
    () => (tag.rel === 'preload' ? preloadAgain(tag) : loadAgain(tag)),
  )
