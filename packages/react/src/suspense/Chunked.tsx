import { Fragment, isValidElement, useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { checkAmount } from '../internal/BelayError'
import { useLatest } from '../internal/useLatest'

export interface ChunkedProps<Item> {
  items: readonly Item[]
  /** Rows in each chunk. Default 100. */
  size?: number
  /** Renders one row. Give it a `key`, as in any list. */
  children: (item: Item, index: number) => ReactNode
  /** Calls back when the next chunk may render, and returns a cancel function. Default: the next frame. */
  schedule?: (callback: () => void) => () => void
}

/**
 * The rows are kept as elements, so each is made once and React skips it in later chunks. They are siblings in
 * one flat list, because a row that moved from one wrapper to another would lose its state.
 */
interface Progress<Item> {
  items: readonly Item[]
  renderRow: ChunkedProps<Item>['children']
  /** The rows of the first items. */
  rows: ReactElement[]
  /** Rows that were on screen before a change of `items` moved them beyond those. */
  strays: { index: number; row: ReactElement }[]
}

function nextFrame(callback: () => void) {
  const handle = requestAnimationFrame(callback)
  return () => cancelAnimationFrame(handle)
}

function rowAt<Item>({ items, renderRow }: Progress<Item>, index: number): ReactElement {
  const row = renderRow(items[index]!, index)
  return isValidElement(row) && row.key !== null ? row : <Fragment key={`row ${index}`}>{row}</Fragment>
}

function advance<Item>(progress: Progress<Item>, count: number): Progress<Item> {
  const rows = [...progress.rows]
  const end = Math.min(rows.length + count, progress.items.length)
  while (rows.length < end) rows.push(rowAt(progress, rows.length))
  return { ...progress, rows, strays: progress.strays.filter(({ index }) => index >= rows.length) }
}

const shownRows = <Item,>({ rows, strays }: Progress<Item>) => [...rows, ...strays.map(({ row }) => row)]

/** Starts over with new items, and leaves out no row that is on screen and still among them. */
function restart<Item>(props: ChunkedProps<Item>, size: number, shown: ReactElement[] = []): Progress<Item> {
  const empty = { items: props.items, renderRow: props.children, rows: [], strays: [] }
  const progress = advance(empty, Math.max(size, shown.length))
  const missing = new Set(shown.map((row) => row.key))
  progress.rows.forEach((row) => missing.delete(row.key))
  for (let index = progress.rows.length; missing.size && index < props.items.length; index++) {
    const row = rowAt(progress, index)
    if (missing.delete(row.key)) progress.strays.push({ index, row })
  }
  return progress
}

/** Renders a long list a chunk at a time, so that the page stays responsive. It adds no wrapper element. */
export function Chunked<Item>(props: ChunkedProps<Item>): ReactElement {
  const { items, children, size = 100, schedule = nextFrame } = props
  checkAmount('size', size, 1)
  const [progress, setProgress] = useState(() => restart(props, size))
  if (progress.items !== items || progress.renderRow !== children) {
    setProgress(restart(props, size, shownRows(progress)))
  }

  // A parent that renders on every frame, with an inline scheduler, must not keep putting the next chunk off.
  const scheduler = useLatest(schedule)

  const done = progress.rows.length
  const isComplete = done >= items.length
  useEffect(() => {
    if (!isComplete) return scheduler.current(() => setProgress((current) => advance(current, size)))
  }, [done, isComplete, size, scheduler])

  return <>{shownRows(progress)}</>
}
