import { Suspense } from 'react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { fireEvent, render } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { ErrorBoundary, ErrorBoundaryGroup } from '@belay/react'
import { QueryErrorReset, SuspenseInfiniteQuery, SuspenseQueries, SuspenseQuery } from '@belay/react-query'
import { click, inBothModes, pass, Retry, visibleText } from '#testing'

beforeEach(() => void vi.useFakeTimers())

async function mount(children, Reset = QueryErrorReset) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const app = (resetKey) => (
    <QueryClientProvider client={client}>
      <Reset>
        <ErrorBoundaryGroup>
          <ErrorBoundaryGroup.Consumer>
            {({ reset }) => <button aria-label="group" onClick={reset} />}
          </ErrorBoundaryGroup.Consumer>
          {[children].flat().map((child, index) => (
            <ErrorBoundary key={index} fallback={Retry} resetKeys={[resetKey]}>
              <Suspense>{child}</Suspense>
            </ErrorBoundary>
          ))}
        </ErrorBoundaryGroup>
      </Reset>
    </QueryClientProvider>
  )
  const view = render(app(1))
  await pass(20)
  return {
    changeKeys: () => view.rerender(app(2)),
    resetGroup: () => fireEvent.click(view.getByLabelText('group')),
  }
}

const kinds = {
  SuspenseQuery: (queryFn, key = 'a') => (
    <SuspenseQuery queryKey={[key]} queryFn={queryFn}>
      {({ data }) => data}
    </SuspenseQuery>
  ),
  SuspenseQueries: (queryFn) => (
    <SuspenseQueries queries={[{ queryKey: ['a'], queryFn }]}>{([{ data }]) => data}</SuspenseQueries>
  ),
  SuspenseInfiniteQuery: (queryFn) => (
    <SuspenseInfiniteQuery
      queryKey={['a']}
      queryFn={queryFn}
      initialPageParam={0}
      getNextPageParam={() => null}
    >
      {({ data }) => data.pages}
    </SuspenseInfiniteQuery>
  ),
}
const failingOnce = () => vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('data')

for (const [name, element] of Object.entries(kinds)) {
  inBothModes(`a failed ${name}`, () => {
    test.each([
      ['button', () => click('retry')],
      ['resetKeys', ({ changeKeys }) => changeKeys()],
      ['group', ({ resetGroup }) => resetGroup()],
    ])('fetches again exactly once at a reset by %s', async (_, reset) => {
      const queryFn = failingOnce()
      const view = await mount(element(queryFn))
      expect([visibleText(), queryFn.mock.calls.length]).toEqual(['retry', 1])
      reset(view)
      await pass(20)
      expect([visibleText(), queryFn.mock.calls.length]).toEqual(['data', 2])
    })

    test('that fails again shows the error again, with no loop', async () => {
      const queryFn = vi.fn().mockRejectedValue(new Error('down'))
      await mount(element(queryFn))
      click('retry')
      await pass(2000)
      expect([visibleText(), queryFn.mock.calls.length]).toEqual(['retry', 2])
    })
  })
}

inBothModes('the components', () => {
  test('a group reset fetches the query of each failed boundary', async () => {
    const queryFns = [failingOnce(), failingOnce()]
    const { resetGroup } = await mount(queryFns.map(kinds.SuspenseQuery))
    resetGroup()
    await pass(20)
    expect([visibleText(), ...queryFns.map((queryFn) => queryFn.mock.calls.length)]).toEqual([
      'datadata',
      2,
      2,
    ])
  })

  test('without QueryErrorReset, the button only replays the error', async () => {
    const queryFn = failingOnce()
    await mount(kinds.SuspenseQuery(queryFn), ({ children }) => children)
    click('retry')
    await pass(20)
    expect([visibleText(), queryFn.mock.calls.length]).toEqual(['retry', 1])
  })

  test('pass on select, combine and paging', async () => {
    const numbers = [1, 2].map((number) => ({ queryKey: [number], queryFn: () => number }))
    await mount([
      <SuspenseQuery key="select" {...numbers[1]} select={(number) => number * 4}>
        {({ data }) => data}
      </SuspenseQuery>,
      <SuspenseQueries key="combine" queries={numbers} combine={([a, b]) => a.data + b.data}>
        {(sum) => sum}
      </SuspenseQueries>,
      <SuspenseInfiniteQuery
        key="pages"
        queryKey={['pages']}
        queryFn={({ pageParam }) => pageParam}
        initialPageParam="p"
        getNextPageParam={(page) => `${page}+`}
      >
        {({ data, fetchNextPage }) => <button onClick={() => fetchNextPage()}>{data.pages.join()}</button>}
      </SuspenseInfiniteQuery>,
    ])
    click('p')
    await pass(20)
    expect(visibleText()).toBe('83p,p+')
  })
})
