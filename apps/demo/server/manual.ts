import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import { lookup } from 'mrmime'

export const MANUAL_PATH = '/manual/'

const DOCS = join(import.meta.dirname, '../../../docs')
const VITEPRESS = join(DOCS, 'node_modules/vitepress/bin/vitepress.js')

/** The manual as a site. It is built in the background, and no fault touches it. */
export function createManual() {
  const folder = mkdtempSync(join(tmpdir(), 'belay-manual-'))
  const flags = ['--base', MANUAL_PATH, '--outDir', folder]
  const building = promisify(execFile)(process.execPath, [VITEPRESS, 'build', DOCS, ...flags])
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
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
