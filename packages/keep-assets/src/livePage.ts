import { KeepAssetsError } from './errors'
import { get, type RequestOptions } from './http'
import { MANIFEST, readManifestText } from './manifest'
import { inPage } from './references'
import { freshUrlOf, nameOf, pathWithin, type Site } from './urls'

export interface LivePage {
  /** After redirects. */
  url: URL
  /** All its scripts. */
  scriptUrls: URL[]
  /** The paths of the scripts, and of the other files, that lie within the site. */
  scripts: string[]
  others: string[]
  inlineScripts: string[]
}

/** One of the site's pages, or `undefined` if it has none at that path. */
export const getPage = (site: Site, path: string, options: RequestOptions): Promise<LivePage | undefined> =>
  get(freshUrlOf(path, site.pages), { ...options, isFresh: true, isPage: true }, async ({ chunks, url }) => {
    const page = await inPage(await readManifestText(chunks, nameOf(url)))
    const from = page.base && URL.canParse(page.base, url.href) ? new URL(page.base, url) : url
    // A redirect to https or www moves the whole site.
    const files = new URL(site.files.pathname, url)
    const within = (references: string[]) => references.flatMap((name) => pathWithin(files, name, from) ?? [])
    const scriptUrls = page.scripts.flatMap((name) =>
      URL.canParse(name, from.href) ? new URL(name, from) : [],
    )
    return {
      url,
      scriptUrls,
      scripts: within(page.scripts),
      others: within(page.others),
      inlineScripts: page.inlineScripts,
    }
  })

/** A bucket has no page at its root, or a listing. */
export async function getHome(site: Site, options: RequestOptions): Promise<LivePage | undefined> {
  const root = await getPage(site, '', options)
  return root?.scriptUrls.length ? root : ((await getPage(site, 'index.html', options)) ?? root)
}

const LOGIN = /log-?[io]n|sign[-_]?in|auth|sso|session/i

/**
 * A site with no manifest is on its first run only if its page is the app's. `manifestAt` is where the request
 * for the manifest ended, if that gave a page.
 */
export function checkFirstRun(
  { pages: base, files }: Site,
  home: LivePage | undefined,
  manifestAt?: URL,
  basePath?: string,
): LivePage {
  const refuse = (why: string) => new KeepAssetsError(`There is no ${files.href}${MANIFEST}, and ${why}`)
  if (!home) {
    throw refuse(
      `no page at ${base.href} either. Check the base path in --from, and pass any credentials with --header. ` +
        'For a site that has never been deployed, give --from an empty folder.',
    )
  }
  const isElsewhere = (url: URL) =>
    ![base.pathname, `${base.pathname}index.html`, files.pathname + MANIFEST].includes(url.pathname)
  const stray = [manifestAt, home.url].find(
    (url) => url && isElsewhere(url) && (LOGIN.test(url.pathname) || !home.scripts.length),
  )
  if (stray && !(stray === home.url && !manifestAt && home.scripts.length))
    throw refuse(`the site redirects to ${nameOf(stray)}, perhaps a login. Check --from and --header.`)

  const own = home.scriptUrls.filter(({ origin }) => origin === home.url.origin)
  const isUnder = (path: string) => own.some(({ pathname }) => pathname.startsWith(path))
  if (own.length && !isUnder(base.pathname))
    throw refuse(`its page loads ${nameOf(own[0]!)}, outside that path. Check the base path in --from.`)
  if (basePath && basePath.length > base.pathname.length && isUnder(basePath))
    throw refuse(`the app lies under ${basePath}. Add that base path to --from.`)
  return home
}
