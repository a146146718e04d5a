/** Ten times the rows may cost about ten times the steps. */
import { act, cleanup, render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { createResource, ErrorBoundary, ErrorFallback, Suspense, useResource } from '@belay/react'
import { sleep, Throw } from '#testing'

const rowsOf = (count, toRow) =>
  Array.from({ length: count }, (_, key) => (
    <div key={key}>
      <ErrorBoundary fallback={ErrorFallback}>{toRow(key)}</ErrorBoundary>
    </div>
  ))

async function growthOf(countSteps) {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const few = await countSteps(20)
  cleanup()
  return (await countSteps(200)) / few
}

test('rows that fail together, with the focus in the last', async () => {
  async function countSteps(count) {
    const { container, rerender } = render(rowsOf(count, () => <input />))
    container.lastChild.firstChild.focus()
    const listings = vi.spyOn(container, 'children', 'get')
    rerender(rowsOf(count, () => <Throw error={new Error('broken')} />))
    expect(container.lastChild.contains(document.activeElement)).toBe(true)
    return listings.mock.calls.length * count
  }
  expect(await growthOf(countSteps)).toBeLessThan(15)
})

test('rows whose resources fail together', async () => {
  async function countSteps(count) {
    const resource = createResource(() => Promise.reject(new Error('down')), { attempts: 1 })
    const Row = ({ id }) => useResource(resource, id)[0]
    const observers = vi.spyOn(MutationObserver.prototype, 'observe').mockClear()
    const { getAllByRole } = render(
      <Suspense>
        {rowsOf(count, (id) => (
          <Suspense>
            <Row id={id} />
          </Suspense>
        ))}
      </Suspense>,
    )
    await act(() => sleep(50))
    expect(getAllByRole('alert', { hidden: true })).toHaveLength(count)
    // Each hears of every row.
    return observers.mock.calls.length * count
  }
  expect(await growthOf(countSteps)).toBeLessThan(15)
})
