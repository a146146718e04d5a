import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { beforeAll, expect } from 'vitest'
import { sees } from '../support/page.js'

const cwd = join(import.meta.dirname, '../../apps/demo')

/** Each page, with a text that it shows once it has loaded. */
export const PAGES = {
  Home: 'Tomorrow',
  Boundaries: 'Throw a PermitError',
  Routes: 'half are',
  Photos: 'From the valley',
  Huts: 'beds free',
  Logbook: 'Log an ascent',
}

/** React logs each error that a boundary catches. */
const expected =
  /Failed to fetch|dynamically imported module|Failed to load chunk|answered 500|reading 'map'|permit|plain bug|is closed|is full|is cut|image .* did not load/

/** Serves the demo for the tests of a file. */
export function serveDemo() {
  const demo = { clear: () => fetch(`${demo.address}lab/clear`, { method: 'POST', body: '{}' }) }
  beforeAll(async () => {
    const server = spawn(process.execPath, ['--import', 'tsx', 'server/main.ts'], {
      cwd,
      env: { ...process.env, NODE_ENV: 'production', PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    demo.address = /http:\S+/.exec(await once(server.stdout, 'data'))[0]
    return () => server.kill() && once(server, 'exit')
  })
  return demo
}

/** Makes a function that opens the demo's home page with no faults, and gives what a visitor can do there. */
export const visitsTo = (demo, open) =>
  async function start(search = '', options) {
    await demo.clear()
    const page = await open(demo.address + search, { expected, ...options })
    const app = page.locator('.page')
    await sees(app, PAGES.Home)
    const commanding = (name, action) => Promise.all([page.waitForResponse(`**/lab/${name}`), action()])
    return {
      page,
      app,
      goTo: (name) => page.getByRole('link', { name, exact: true }).click(),
      set: (label) => commanding('faults', () => page.getByLabel(label).click()),
      deploy: (name) => commanding('deploy', () => page.getByRole('button', { name }).click()),
      retry: () => app.getByRole('button', { name: 'Try again' }).first().click(),
      /** Waits until the bar at the top shows an event. */
      reports: (pattern) => expect.poll(() => page.locator('.status ol').innerText()).toMatch(pattern),
      logged: (kind) => page.locator(`.timeline [data-kind=${kind}]`).first().waitFor(),
    }
  }
