import { PLUGIN_CEILING, pluginSizes } from './plugin-sizes.js'
import { printTable } from './report.js'
import { bundle, CEILINGS, sizeOf } from './sizes.js'

const bytes = (count) => `${count.toLocaleString('en')} B`
const listed = (names) => names.replace(/\w+/g, '`$&`')

const rows = []
for (const { names, onTopOf, ceiling, peer } of CEILINGS) {
  rows.push([
    listed(names) + (onTopOf ? `, on top of ${listed(onTopOf)}` : ''),
    bytes(await sizeOf({ names, onTopOf })),
    bytes(ceiling),
    peer ? `${peer.from} ${bytes((await bundle(peer.names ?? names, peer.from)).size)}` : '–',
  ])
}
for (const [name, size] of Object.entries(await pluginSizes()))
  rows.push([`The plugin: ${name.toLowerCase()}`, bytes(size), bytes(PLUGIN_CEILING), '–'])
printTable('Size', ['Import', 'Size', 'Ceiling', 'Peer'], rows)
