/** What the new build's HTML says. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { unlessMissing } from './errors'
import type { Build } from './findBuild'
import { inParallel } from './inParallel'
import { isPage } from './names'
import { inPage } from './references'
import { safelyDecoded, urlOf } from './urls'

/** An export can have thousands of pages, which mostly name the same scripts. */
const MOST_PAGES = 200

export interface BuildPages {
  /** The pages nearest the root. */
  paths: string[]
  /** Routes such as `blog/[slug]`, which have no one address. */
  withParameters: string[]
  /** The build's own scripts that they name. */
  scripts: string[]
  /** The base path that the build was made for, if its HTML shows one. */
  basePath?: string
}

const depthOf = (path: string) => path.split('/').length

/** The routes in Next.js's list, which maps `/(shop)/cart/page` to `/cart`. */
async function readRoutes({ root, layout }: Build) {
  const output = join(root, layout?.served?.replace(/[^/]+/g, '..') ?? '')
  const text =
    layout?.pageList && (await readFile(join(output, layout.pageList), 'utf8').catch(unlessMissing))
  return Object.entries<string>(JSON.parse(text || '{}'))
    .filter(([file, route]) => file.endsWith('/page') && !/^\/($|_)|\(/.test(route))
    .map(([, route]) => route.slice(1))
}

export async function readPages(build: Build, files: string[]): Promise<BuildPages> {
  const { root } = build
  const paths = files
    .filter(isPage)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, MOST_PAGES)
  const all = new Set(files)
  const scripts = new Set<string>()
  let basePath: string | undefined

  await inParallel(paths, async (page) => {
    const address = urlOf(page, new URL('http://build/'))
    for (const source of (await inPage(await readFile(join(root, page), 'utf8'))).scripts) {
      if (!URL.canParse(source, address.href)) continue
      const url = new URL(source, address)
      const parts = url.pathname.split('/')
      const start = parts.findIndex((_, index) => all.has(safelyDecoded(parts.slice(index).join('/'))))
      if (start < 0) continue
      scripts.add(safelyDecoded(parts.slice(start).join('/')))
      if (source.startsWith('/') && url.origin === address.origin)
        basePath = `${parts.slice(0, start).join('/')}/`
    }
  })
  const routes = await readRoutes(build)
  const withParameters = routes.filter((route) => route.includes('['))
  const others = routes.filter((route) => !withParameters.includes(route)).slice(0, MOST_PAGES)
  return { paths: [...paths, ...others], withParameters, scripts: [...scripts], basePath }
}
