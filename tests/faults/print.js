// Prints the fault matrix as Markdown: Belay on every bundler, and its peers on Vite 8.
import pMap from 'p-map'
import { buildReleases, bundlers, vite8 } from '../support/bundlers.js'
import { engines, isInstalled } from '../support/engines.js'
import { markdownTable } from '../support/markdown.js'
import { startBrowser } from '../support/remote.js'
import { commonFaults, furtherFaults } from './faults.js'
import { APP, runFault } from './runFault.js'

const PEERS = ['React.lazy', '@suspensive/react', 'react-safe-lazy', '@loadable/component']
const RULE =
  'A case is right if the user sees exactly the expected screens, in order, styled, beside a second lazy ' +
  'component, and within the allowed reloads. An error screen that flashes on the way to content is wrong.'

const belayColumns = bundlers.map((bundler) => ({
  title: `Belay, ${bundler.name}`,
  library: 'Belay',
  bundler,
}))
const peerColumns = PEERS.map((library) => ({ title: library, library, bundler: vite8 }))
const tables = [
  { faults: commonFaults, columns: [...belayColumns, ...peerColumns] },
  { faults: furtherFaults, columns: belayColumns },
]
const cases = tables.flatMap(({ faults, columns }) =>
  columns.flatMap((column) => faults.map((fault) => ({ fault, column, rightIn: [] }))),
)

const installed = engines.filter(isInstalled)
const builds = new Map()
for (const bundler of bundlers) builds.set(bundler, await buildReleases(bundler, APP, 2))

for (const engine of installed) {
  console.error(`Running ${cases.length} cases in ${engine.name}`)
  const browser = await startBrowser(engine)
  async function run({ fault, column: { library, bundler }, rightIn }) {
    const { problems } = await runFault(fault, {
      browser,
      library,
      releases: builds.get(bundler).folders,
      patience: 12_000,
    })
    if (!problems.length) rightIn.push(engine.name[0])
  }
  await pMap(cases, run, { concurrency: 8 }).finally(browser.close)
}
builds.forEach((build) => build.remove())

console.log(
  `${RULE} A cell names the engines in which it is right: ${installed.map(({ name }) => name).join(', ')}.`,
)
for (const { faults, columns } of tables) {
  const casesOf = (column) => cases.filter((each) => each.column === column && faults.includes(each.fault))
  const head = ['Fault', 'Reloads at most', ...columns.map(({ title }) => title)]
  const rows = faults.map((fault, index) => [
    fault.name,
    fault.reloads,
    ...columns.map((column) => casesOf(column)[index].rightIn.join(' ') || '–'),
  ])
  const totals = [
    `**Right, of ${faults.length * installed.length}**`,
    '',
    ...columns.map((column) => `**${casesOf(column).flatMap(({ rightIn }) => rightIn).length}**`),
  ]
  console.log(`\n${markdownTable(head, [...rows, totals])}`)
}
