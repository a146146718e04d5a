import { NEXT_BUDGET, nextLineSize } from './next-size.js'
import { PLUGIN_BUDGETS, pluginSizes } from './plugin-sizes.js'
import { printTable } from './report.js'
import { bundle, CEILINGS, sizeOf } from './sizes.js'

const bytes = (count) => `${count.toLocaleString('en')} B`
const listed = (names) => names.replace(/\w+/g, '`$&`')

const against = (size, { ceiling, target }) => [
  bytes(size),
  bytes(ceiling),
  target && size > target ? `${bytes(target)}, missed by ${bytes(size - target)}` : '–',
]

const rows = []
for (const { names, onTopOf, peer, ...budget } of CEILINGS) {
  rows.push([
    listed(names) + (onTopOf ? `, on top of ${listed(onTopOf)}` : ''),
    ...against(await sizeOf({ names, onTopOf }), budget),
    peer ? `${peer.from} ${bytes((await bundle(peer.names ?? names, peer.from)).size)}` : '–',
  ])
}
for (const [name, size] of Object.entries(await pluginSizes()))
  rows.push([name, ...against(size, PLUGIN_BUDGETS[name]), '–'])
rows.push(['The one line on Next.js', ...against(await nextLineSize(), NEXT_BUDGET), '–'])
printTable('Size', ['Import', 'Size', 'Ceiling', 'Target', 'Peer'], rows)
