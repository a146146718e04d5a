/** What the new build's HTML says. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { inParallel } from './inParallel'
import { isPage } from './names'
import { inPage } from './references'
import { safelyDecoded, urlOf } from './urls'

/** An export can have thousands of pages, which mostly name the same scripts. */
const MOST_PAGES = 200

export interface BuildPages {
  /** The pages nearest the root. */
  paths: string[]
  /** The build's own scripts that they name. */
  scripts: string[]
  /** The base path that the build was made for, if its HTML shows one. */
  basePath?: string
}

const depthOf = (path: string) => path.split('/').length

export async function readPages(root: string, files: string[]): Promise<BuildPages> {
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
  return { paths, scripts: [...scripts], basePath }
}
