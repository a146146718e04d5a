import { crawl } from './crawl'
import { createDownloads } from './downloads'
import { orWarn } from './errors'
import { createDispatcher, get, type RequestOptions } from './http'
import { checkFirstRun, getHome } from './livePage'
import { MANIFEST, parseManifest, readManifestText, type Asset } from './manifest'
import { isCode } from './names'
import { quote } from './paths'
import { MismatchError, save } from './save'
import type { Run, Source } from './source'
import { freshUrlOf, nameOf, urlOf, type Site } from './urls'

export function siteSource(site: Site, given: Pick<RequestOptions, 'headers' | 'timeout'>): Source {
  const downloads = createDownloads()
  const options = { ...given, dispatcher: createDispatcher() }

  async function listOnFirstRun(run: Run, manifestAt?: URL) {
    const home = checkFirstRun(site, await getHome(site, options), manifestAt, run.pages.basePath)
    const assets = await crawl(site, home, options, run, downloads)
    if (!assets.some(({ path }) => isCode(path)))
      run.warn(
        `The page at ${site.pages.href} leads to no script there that could be kept, so this deploy protects no open tab.`,
      )
    return assets
  }

  /** A cache may have an old manifest, or a release may have gone out without this tool. */
  async function checkAgainstPage(listed: Asset[], run: Run) {
    const home = await getHome(site, { ...options, isOptional: true }).catch(
      orWarn(run.warn, 'The manifest could not be checked against the live page'),
    )
    const current = new Set(listed.filter(({ retiredAt }) => !retiredAt).map(({ path }) => path))
    const named = home ? [...home.scripts, ...home.others.filter((path) => path.endsWith('.css'))] : []
    const unlisted = named.find((path) => run.selection.has(path) && !current.has(path))
    if (!unlisted) return listed
    run.warn(
      `${site.files.href}${MANIFEST} is out of date: the live page names ${quote(unlisted)}. The live files were found ` +
        'from that page. If a cache has the old manifest, serve it with Cache-Control: no-cache.',
    )
    const live = await crawl(site, home!, options, run, downloads)
    return [...new Map([...listed, ...live].map((asset) => [asset.path, asset])).values()]
  }

  return {
    async list(run) {
      const url = freshUrlOf(MANIFEST, site.files)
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
      const fetched = downloads.open(asset.path)
      if (fetched) return save(asset, fetched, destination).then(() => true)
      const how = { ...options, signal, isOptional: !isCode(asset.path) }
      const isThere = await get(urlOf(asset.path, site.files), how, async ({ chunks, isHtml }) => {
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

    async close() {
      await options.dispatcher.destroy()
      await downloads.remove()
    },
  }
}
