import { act, cleanup, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { Chunked } from '@belay/react'
import { inBothModes, visibleText } from '#testing'

function setUp(items, row = (item) => <li key={item}>{item}</li>) {
  const steps = new Set()
  const schedule = (step) => (steps.add(step), () => steps.delete(step))
  const app = (list) => (
    <ul>
      <Chunked items={list} size={2} schedule={schedule}>
        {row}
      </Chunked>
    </ul>
  )
  const { rerender, unmount } = render(app(items))
  return {
    steps,
    unmount,
    step: () => act(() => [...steps].forEach((step) => step())),
    show: (list) => rerender(app(list)),
  }
}

inBothModes('Chunked', () => {
  test('shows the first chunk at once and one more at each step, with no wrapper', () => {
    const { step, steps } = setUp([...'abcde'])
    const seen = [visibleText()]
    while (steps.size) {
      step()
      seen.push(visibleText())
    }
    expect(seen).toEqual(['ab', 'abcd', 'abcde'])
    expect(screen.getByRole('list').children).toHaveLength(5)
  })

  test('renders each row a fixed number of times, however long the list', () => {
    const Row = vi.fn(() => null)
    const row = vi.fn((_, index) => <Row index={index} />)
    const { step, steps } = setUp(Array(200).fill(), row)
    while (steps.size) step()
    // StrictMode calls each twice.
    for (const { mock } of [row, Row]) expect(mock.calls.length).toBeLessThanOrEqual(2 * 200)
    expect(new Set(Row.mock.calls.map(([{ index }]) => index)).size).toBe(200)
  })

  test('cancels its next step as it unmounts', () => {
    const { unmount, steps } = setUp([...'abc'])
    expect(steps.size).toBe(1)
    unmount()
    expect(steps.size).toBe(0)
  })

  test('takes a long addition a chunk at a time too', () => {
    const { show } = setUp([...'ab'])
    show([...'uvwxyzab'])
    expect(visibleText()).toBe('uvab')
  })

  test('keeps every shown row, in order, through any change of items', () => {
    const anyItems = fc.shuffledSubarray([...'abcdefghij'])
    const property = fc.property(
      anyItems,
      fc.array(fc.tuple(fc.nat(3), anyItems), { maxLength: 4 }),
      (first, changes) => {
        const { step, steps, show } = setUp(first)
        for (const [count, items] of changes) {
          for (let index = 0; index < count; index++) step()
          const staying = screen.queryAllByRole('listitem').filter((row) => items.includes(row.textContent))
          show(items)
          expect(staying.filter((row) => !row.isConnected)).toEqual([])
          expect(visibleText()).toBe(items.filter((item) => visibleText().includes(item)).join(''))
        }
        while (steps.size) step()
        expect(visibleText()).toBe((changes.at(-1)?.[1] ?? first).join(''))
      },
    )
    fc.assert(property.afterEach(cleanup), { seed: 1, numRuns: 50 })
  })
})
