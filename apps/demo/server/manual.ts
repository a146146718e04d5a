import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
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
      const name = pathname.slice(MANUAL_PATH.length) || 'index.html'
      const body = await readFile(join(folder, name)).catch(() => undefined)
      response.writeHead(body ? 200 : 404, { 'content-type': lookup(name) ?? 'text/plain' }).end(body)
    },
    remove() {
      building.child.kill()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
