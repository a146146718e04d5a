import { printTable } from './report.js'
import { BUDGETS, bundle } from './sizes.js'

const bytes = (count) => `${count.toLocaleString('en')} B`

const rows = []
for (const { names, budget, peer } of BUDGETS) {
  const { size, parts, text } = await bundle(names)
  rows.push([
    names === '*' ? 'everything' : names.replace(/\w+/g, '`$&`'),
    bytes(size),
    bytes(budget) + (size > budget ? `, missed by ${bytes(size - budget)}` : ''),
    peer ? `${peer.from} ${bytes((await bundle(peer.names ?? names, peer.from)).size)}` : '–',
    parts
      .slice(0, 4)
      .map((part) => `${part.file.split('/').at(-1)} ${Math.round((100 * part.bytes) / text.length)}%`)
      .join(', '),
  ])
}
printTable('Size', ['Import', 'Size', 'Budget', 'Peer', 'Largest files'], rows)
