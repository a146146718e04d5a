import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import { lookup } from 'mrmime'

export const MANUAL_PATH = '/manual/'

const DOCS = join(import.meta.dirname, '../../../docs')
const VITEPRESS = join(DOCS, 'node_modules/vitepress/bin/vitepress.js')

/** VitePress keeps its temporary files beside the pages, so two demos could not build from one folder at once. */
function copyPages() {
  mkdirSync(join(DOCS, '.cache'), { recursive: true })
  const root = mkdtempSync(join(DOCS, '.cache/demo-'))
  const filter = (path: string) => !/[\\/](\.temp|dist)$/.test(path)
  for (const name of readdirSync(DOCS).filter((each) => !['.cache', 'node_modules'].includes(each)))
    cpSync(join(DOCS, name), join(root, name), { recursive: true, filter })
  return root
}

/** The manual as a site. It is built in the background, and no fault touches it. */
export function createManual() {
  const root = copyPages()
  const folder = join(root, '.vitepress/dist')
  const flags = ['--base', MANUAL_PATH, '--outDir', folder]
  const building = promisify(execFile)(process.execPath, [VITEPRESS, 'build', root, ...flags])
  building.catch((error) => console.error(`The manual did not build. ${error}`))

  return {
    async serve({ pathname }: URL, response: ServerResponse) {
      await building
      const given = pathname.slice(MANUAL_PATH.length) || 'index'
      const name = extname(given) ? given : `${given}.html`
      const body = await readFile(join(folder, name)).catch(() => undefined)
      if (body) response.writeHead(200, { 'content-type': lookup(name) ?? 'text/plain' }).end(body)
      else
        response.writeHead(404, { 'content-type': 'text/html' }).end(await readFile(join(folder, '404.html')))
    },
    remove() {
      building.child.kill()
      rmSync(root, { recursive: true, force: true })
    },
  }
}
