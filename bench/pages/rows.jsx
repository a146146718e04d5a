import { useLayoutEffect } from 'react'
import { Chunked } from '@belay/react'
import { withRoot } from './root.js'

function Row({ index, onCommit }) {
  useLayoutEffect(() => void onCommit?.(), [onCommit])
  return (
    <li>
      <a href={`#${index}`}>Row {index}</a> <small>{index.toString(2)}</small> <button>Open</button>
    </li>
  )
}

/** The longest task is the longest gap between the ticks of a timer, so it includes layout and paint. */
export const measure = ({ name, count }) =>
  withRoot(async (root) => {
    const items = Array.from({ length: count }, (_, index) => index)
    const done = Promise.withResolvers()
    let rowCalls = 0
    const row = (index) => (
      rowCalls++,
      (<Row key={index} index={index} onCommit={index === count - 1 ? done.resolve : undefined} />)
    )

    let longest = 0
    let lastTick = performance.now()
    const ticker = setInterval(() => {
      longest = Math.max(longest, performance.now() - lastTick)
      lastTick = performance.now()
    })
    root.render(<ul>{name === 'Chunked' ? <Chunked items={items}>{row}</Chunked> : items.map(row)}</ul>)
    await done.promise
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20)))
    clearInterval(ticker)
    await window.onRowsShown()
    return { longest, rowCalls }
  })
