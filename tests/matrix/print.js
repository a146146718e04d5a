// Prints the fault matrix as Markdown.
import pMap from 'p-map'
import { bundlers, rspack2, vite8, webpack5, withPlugin } from '../support/bundlers.js'
import { engines, isInstalled } from '../support/engines.js'
import { markdownTable } from '../support/markdown.js'
import { CRASHED, startBrowser } from '../support/remote.js'
import { commonFaults, furtherFaults } from './faults.js'
import { faultsFor } from './faultsFor.js'
import { gateFaults } from './gate.js'
import { inputFaults } from './input.js'
import { integrityFaults } from './integrity.js'
import { nextTable } from './nextTable.js'
import { realSiteFaults } from './realSites.js'
import { retryPlugins } from './retryPlugins.js'
import { appliesTo, removeBuilds, runFault, withRecover } from './runFault.js'
import { verdictFaults } from './verdicts.js'

/** Each library, by a title that fits a narrow column. */
const PEERS = {
  'React.lazy': 'React.lazy',
  Suspensive: '@suspensive/react',
  'react-safe-lazy': 'react-safe-lazy',
  Loadable: '@loadable/component',
}

/** A column is right in an engine if it is so on each of its bundlers. */
const belay = [
  { title: 'Belay', library: 'Belay', bundlers },
  { title: 'Belay, plugin', library: 'Belay', bundlers: [withPlugin(8), withPlugin(7)] },
  { title: 'One line, Vite', library: 'React.lazy', bundlersFor: (fault) => [withRecover(fault)] },
  {
    title: 'One line, webpack',
    library: 'React.lazy',
    bundlersFor: (fault) => [webpack5, rspack2].map((base) => withRecover(fault, base)),
  },
]
const all = [
  ...belay,
  { title: 'React.lazy, plugin', library: 'React.lazy', bundlers: [withPlugin(8)] },
  ...Object.entries(PEERS).map(([title, library]) => ({ title, library, bundlers: [vite8] })),
  ...retryPlugins.map((bundler) => ({ title: bundler.name, library: 'React.lazy', bundlers: [bundler] })),
]
const tables = [
  { title: 'Loading', faults: commonFaults, columns: all },
  { title: 'Deciding to reload', faults: verdictFaults, columns: all },
  { title: 'Real sites', faults: realSiteFaults, columns: belay },
  { title: 'Input', faults: inputFaults, columns: belay },
  { title: 'Buttons and events', faults: gateFaults, columns: belay },
  { title: 'Harder cases', faults: [...furtherFaults, ...integrityFaults], columns: belay },
]
const installed = engines.filter(isInstalled)
const cases = installed.flatMap((engine) =>
  tables.flatMap(({ faults, columns }) =>
    columns.flatMap((column) =>
      faults.flatMap((fault) =>
        (column.bundlers ?? column.bundlersFor(fault))
          .filter(
            (bundler) => appliesTo(fault, bundler, engine) && faultsFor(engine, bundler).includes(fault),
          )
          .map((bundler) => ({ engine, column, bundler, fault })),
      ),
    ),
  ),
)

for (const engine of installed) {
  console.error(`Running in ${engine.name}`)
  const browser = await startBrowser(engine)
  async function run(each) {
    const { fault, column, bundler } = each
    const patience = belay.includes(column) ? undefined : 10_000
    const options = { browser, engine, library: column.library, bundler, patience }
    const { problems } = await runFault(fault, options).catch((error) => ({ problems: [error.message] }))
    each.hasCrashed = problems.includes(CRASHED)
    each.isRight = !problems.length
    if (each.hasCrashed || (problems.length && belay.includes(column)))
      console.error(`${column.title}, ${bundler.name}: ${fault.name}: ${problems}`)
  }
  const own = cases.filter((each) => each.engine === engine)
  await pMap(own, run, { concurrency: 12 })
  // Alone, so that a case which crashes the browser takes no other with it.
  for (const each of own.filter(({ hasCrashed }) => hasCrashed)) await run(each)
  await browser.close()
}
await removeBuilds()

/** The initials of the engines in which a cell was played, and of those in which it was right. */
function outcome(fault, column) {
  const casesIn = (engine) =>
    cases.filter((each) => each.engine === engine && each.fault === fault && each.column === column)
  const played = installed.filter((engine) => casesIn(engine).length)
  const right = played.filter((engine) => casesIn(engine).every(({ isRight }) => isRight))
  return { played, right }
}

function cell({ played, right }) {
  if (!played.length) return 'n/a'
  return right.length === played.length
    ? '✓'
    : right.map(({ name, initial = name[0] }) => initial).join(' ') || '–'
}

function score(faults, column) {
  const [right, played] = ['right', 'played'].map(
    (field) => faults.flatMap((fault) => outcome(fault, column)[field]).length,
  )
  return played ? `${right} of ${played}` : 'n/a'
}

const summary = all.map((column) => [column.title, ...tables.map(({ faults }) => score(faults, column))])
console.log(`\n## At a glance\n\n${markdownTable(['Set-up', ...tables.map(({ title }) => title)], summary)}`)

for (const { title, faults, columns } of tables) {
  const rows = faults.map((fault) => [
    fault.name,
    fault.reloads,
    ...columns.map((column) => cell(outcome(fault, column))),
  ])
  const head = ['Fault', 'Reloads at most', ...columns.map((column) => column.title)]
  console.log(`\n## ${title}\n\n${markdownTable(head, rows)}`)
}

const onNext = await nextTable(installed)
const nextRows = onNext.rows.map(({ fault, cells }) => [fault.name, ...cells.map(cell)])
console.log(`\n## Next.js\n\n${markdownTable(onNext.head, nextRows)}`)
