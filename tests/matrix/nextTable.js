/** The matrix's table for Next.js. */
import pMap from 'p-map'
import {
  NEXT_ALONE,
  NEXT_FAULTS,
  NEXT_LINE,
  NEXT_OFFLINE,
  openApp,
} from '../integrations/frameworks/nextLine.js'
import { buildRelease, serveRelease } from '../integrations/frameworks/stacks.js'
import { startBrowser } from '../support/remote.js'

const COLUMNS = { '`withBelay`': NEXT_LINE, 'Next.js alone': NEXT_ALONE, 'With `useOffline`': NEXT_OFFLINE }

async function endsRight(browser, { stack, servers }, { play }) {
  const app = await openApp(
    browser,
    stack,
    servers.map(({ target }) => target),
  )
  return play(app)
    .then(
      () => true,
      () => false,
    )
    .finally(app.close)
}

/** Plays each fault, and gives the table's head and rows. A cell has the engines in which it was played and was right. */
export async function nextTable(engines) {
  const columns = []
  for (const stack of Object.values(COLUMNS)) {
    const servers = await pMap([1, 2], async (release) =>
      serveRelease(stack, (await buildRelease(stack, release)).root),
    )
    columns.push({ stack, servers })
  }
  const rows = NEXT_FAULTS.map((fault) => ({
    fault,
    cells: columns.map((column) => ({ fault, column, played: engines, right: [] })),
  }))

  for (const engine of engines) {
    const browser = await startBrowser(engine)
    const play = async ({ fault, column, right }) =>
      (await endsRight(browser, column, fault)) && right.push(engine)
    await pMap(
      rows.flatMap(({ cells }) => cells),
      play,
      { concurrency: 8 },
    )
    await browser.close()
  }
  await Promise.all(columns.flatMap(({ servers }) => servers.map(({ stop }) => stop())))
  return { head: ['Fault', ...Object.keys(COLUMNS)], rows }
}
