import { crawl } from './crawl'
import { orWarn } from './errors'
import { createDispatcher, get, type RequestOptions } from './http'
import { checkFirstRun, getHome } from './livePage'
import { MANIFEST, parseManifest, readManifestText, type Asset } from './manifest'
import { isCode } from './names'
import { quote } from './paths'
import { MismatchError, save } from './save'
import type { Run, Source } from './source'
import { baseOf, freshUrlOf, nameOf, urlOf } from './urls'

export function siteSource(from: string, given: Pick<RequestOptions, 'headers' | 'timeout'>): Source {
  const base = baseOf(from)
  const options = { ...given, dispatcher: createDispatcher() }

  async function listOnFirstRun(run: Run, manifestAt?: URL) {
    const home = checkFirstRun(base, await getHome(base, options), manifestAt, run.pages.basePath)
    const assets = await crawl(base, home, options, run)
    if (!assets.some(({ path }) => isCode(path)))
      run.warn(
        `The page at ${base.href} leads to no script there that could be kept, so this deploy protects no open tab.`,
      )
    return assets
  }

  /** A cache may have an old manifest, or a release may have gone out without this tool. */
  async function checkAgainstPage(listed: Asset[], run: Run) {
    const home = await getHome(base, { ...options, isOptional: true }).catch(
      orWarn(run.warn, 'The manifest could not be checked against the live page'),
    )
    const current = new Set(listed.filter(({ retiredAt }) => !retiredAt).map(({ path }) => path))
    const named = home ? [...home.scripts, ...home.others.filter((path) => path.endsWith('.css'))] : []
    const unlisted = named.find((path) => run.selection.has(path) && !current.has(path))
    if (!unlisted) return listed
    run.warn(
      `${base.href}${MANIFEST} is out of date: the live page names ${quote(unlisted)}. The live files were found ` +
        'from that page. If a cache has the old manifest, serve it with Cache-Control: no-cache.',
    )
    const live = await crawl(base, home!, options, run)
    return [...new Map([...listed, ...live].map((asset) => [asset.path, asset])).values()]
  }

  return {
    async list(run) {
      const url = freshUrlOf(MANIFEST, base)
      const answer = await get(url, { ...options, isFresh: true }, async ({ chunks, url: last }) => {
        const text = await readManifestText(chunks, nameOf(url))
        return text.trimStart().startsWith('<') ? last : parseManifest(text, nameOf(url))
      })
      const isFirstRun = !Array.isArray(answer)
      return {
        isFirstRun,
        assets: await (isFirstRun ? listOnFirstRun(run, answer) : checkAgainstPage(answer, run)),
      }
    },

    async copy(asset, destination, signal) {
      const how = { ...options, signal, isOptional: !isCode(asset.path) }
      const isThere = await get(urlOf(asset.path, base), how, async ({ chunks, isHtml }) => {
        try {
          await save(asset, chunks, destination)
          return true
        } catch (error) {
          // A host for single-page apps answers with the app's HTML for any file that it does not have.
          if (isHtml && error instanceof MismatchError) return false
          throw error
        }
      })
      return isThere ?? false
    },

    close: () => options.dispatcher.destroy(),
  }
}
