import { createRef, lazy as reactLazy, startTransition, useState } from 'react'
import { render } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import {
  AsyncBoundary,
  BelayError,
  ClientOnly,
  DefaultProps,
  DefaultPropsProvider,
  Delay,
  lazy,
  Suspense,
  useIsClient,
} from '@belay/react'
import {
  boundedRenders,
  click,
  fixable,
  HandWritten,
  inBothModes,
  moduleOf,
  pass,
  probe,
  sleep,
  Throw,
  visibleText,
} from '#testing'

beforeEach(() => void vi.useFakeTimers())

const taking = (ms, makeLazy = lazy) => makeLazy(() => sleep(ms).then(() => moduleOf('page')))

/** Renders, and gives each text that was on screen with the time at which it came. */
async function timeline(ui, duration = 1000) {
  render(ui)
  const changes = [[0, visibleText()]]
  for (let time = 10; time <= duration; time += 10) {
    await pass(10)
    if (visibleText() !== changes.at(-1)[1]) changes.push([time, visibleText()])
  }
  return Object.fromEntries(changes)
}

for (const [owner, makeLazy] of [
  ['Belay', lazy],
  ['React', reactLazy],
]) {
  inBothModes(`Suspense around ${owner}'s lazy`, () => {
    test.each([
      [{}, 50, { 0: 'wait', 50: 'page' }],
      [{ delay: 100 }, 50, { 0: '', 50: 'page' }],
      [{ delay: 100 }, 150, { 0: '', 100: 'wait', 150: 'page' }],
      [{ minDuration: 200 }, 50, { 0: 'wait', 200: 'page' }],
      [{ minDuration: 200 }, 250, { 0: 'wait', 250: 'page' }],
      [{ delay: 100, minDuration: 200 }, 50, { 0: '', 50: 'page' }],
      [{ delay: 100, minDuration: 200 }, 110, { 0: '', 100: 'wait', 300: 'page' }],
    ])('with %j and a load of %i ms', async (props, ms, expected) => {
      const Page = taking(ms, makeLazy)
      expect(
        await timeline(
          <Suspense fallback="wait" {...props}>
            <Page />
          </Suspense>,
          400,
        ),
      ).toEqual(expected)
    })
  })
}

inBothModes('Suspense', () => {
  function Switch({ start, ...props }) {
    const [Page, setPage] = useState()
    return (
      <>
        <button onClick={() => start(() => setPage(taking(150)))}>go</button>
        <Suspense fallback="wait" {...props}>
          {Page ? <Page /> : 'old'}
        </Suspense>
      </>
    )
  }

  test('keeps the old screen in a transition', async () => {
    render(<Switch start={startTransition} delay={10} minDuration={500} />)
    click('go')
    await pass(140)
    expect(visibleText()).toBe('goold')
    await pass(10)
    expect(visibleText()).toBe('gopage')
  })

  test('starts its clock anew each time it suspends', async () => {
    render(<Switch start={(update) => update()} delay={100} minDuration={100} />)
    for (let round = 0; round < 2; round++) {
      click('go')
      const seen = []
      for (const ms of [90, 100, 10]) seen.push(await pass(ms).then(() => visibleText()))
      expect(seen).toEqual(['go', 'gowait', 'gopage'])
    }
  })

  test('lets React rest while a held fallback has a plain one beside it', async () => {
    const Page = boundedRenders(taking(20))
    expect(
      await timeline(
        <>
          <Suspense fallback="a" minDuration={50}>
            <Page />
          </Suspense>
          <Suspense fallback="b">
            <Page />
          </Suspense>
        </>,
        50,
      ),
    ).toEqual({ 0: 'ab', 20: 'apage', 50: 'pagepage' })
  })

  test('leaves no timer when it unmounts', () => {
    const never = new Promise(() => {})
    render(
      <Suspense delay={100}>
        <Throw error={never} />
      </Suspense>,
    ).unmount()
    render(
      <Suspense minDuration={100}>
        <Throw error={never} />
      </Suspense>,
    ).unmount()
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each([
    <Suspense key="1" delay={-1} />,
    <Suspense key="2" minDuration={NaN} />,
    <Delay key="3" ms={-1} />,
  ])('rejects a time that is none (%#)', (ui) => {
    const onError = vi.fn()
    render(<HandWritten onError={onError}>{ui}</HandWritten>)
    expect(onError.mock.calls[0][0]).toBeInstanceOf(BelayError)
  })
})

inBothModes('AsyncBoundary', () => {
  test('has no delay, and a minDuration of 300', async () => {
    const Page = taking(200)
    expect(
      await timeline(
        <AsyncBoundary pendingFallback="wait">
          <Page />
        </AsyncBoundary>,
        500,
      ),
    ).toEqual({ 0: 'wait', 300: 'page' })
  })

  test('with no pending fallback, shows its content as soon as that is ready', async () => {
    const Page = taking(20)
    expect(await timeline(<AsyncBoundary children={<Page />} />, 50)).toEqual({ 0: '', 20: 'page' })
  })

  test('shows ErrorFallback, and takes the props and ref of a boundary', () => {
    const Child = fixable()
    const [onError, ref] = [vi.fn(), createRef()]
    render(
      <AsyncBoundary ref={ref} onError={onError} onReset={Child.fix}>
        <Child />
      </AsyncBoundary>,
    )
    expect(onError).toHaveBeenCalledOnce()
    click('Try again')
    expect(visibleText()).toBe('fixed')
    expect(ref.current.reset).toBeTypeOf('function')
  })

  test('puts DefaultProps before its own defaults', async () => {
    const Page = taking(30)
    const defaults = {
      Suspense: { fallback: 'wait', delay: 10, minDuration: 50 },
      ErrorBoundary: { fallback: '!' },
    }
    const ui = (
      <>
        <AsyncBoundary>
          <Page />
        </AsyncBoundary>
        <AsyncBoundary>
          <Throw error="x" />
        </AsyncBoundary>
        <AsyncBoundary errorFallback={null}>
          <Throw error="x" />
        </AsyncBoundary>
      </>
    )
    expect(
      await timeline(<DefaultPropsProvider defaultProps={defaults}>{ui}</DefaultPropsProvider>, 100),
    ).toEqual({ 0: '!', 10: 'wait!', 60: 'page!' })
  })
})

inBothModes('Delay', () => {
  test.each([
    [
      <Delay key="a" ms={50} fallback="wait">
        late
      </Delay>,
      { 0: 'wait', 50: 'late' },
    ],
    [
      <Delay key="b" fallback="wait">
        now
      </Delay>,
      { 0: 'now' },
    ],
    [
      <Delay key="c" ms={50}>
        {({ isDelayed }) => `${isDelayed}`}
      </Delay>,
      { 0: 'false', 50: 'true' },
    ],
  ])('renders in time (%#)', async (ui, expected) => {
    expect(await timeline(ui, 100)).toEqual(expected)
  })
})

inBothModes('DefaultProps', () => {
  const defaults = { Delay: { ms: 50, fallback: 'd' }, Suspense: { fallback: 's', minDuration: 80 } }

  test.each([defaults, new DefaultProps(defaults)])(
    'fill in what is left out, and null beats them (%#)',
    async (defaultProps) => {
      const Page = taking(20)
      const ui = (
        <>
          <Delay>1</Delay>
          <Delay fallback={null}>2</Delay>
          <Suspense>
            <Page />
          </Suspense>
          <Suspense fallback={null} minDuration={null}>
            <Page />
          </Suspense>
        </>
      )
      expect(
        await timeline(<DefaultPropsProvider defaultProps={defaultProps}>{ui}</DefaultPropsProvider>, 100),
      ).toEqual({ 0: 'ds', 20: 'dspage', 50: '12spage', 80: '12pagepage' })
    },
  )

  test('reject a negative time', () => {
    expect(() => new DefaultProps({ Delay: { ms: -1 } })).toThrow(BelayError)
  })
})

inBothModes('after hydration is over', () => {
  test('useIsClient, ClientOnly and clientOnly render for the browser at once', () => {
    const seen = []
    const Hook = probe(() => seen.push(useIsClient()))
    render(
      <>
        <Hook />
        <ClientOnly fallback={<Throw error="server" />}>a</ClientOnly>
        <Suspense clientOnly fallback={<Throw error="server" />}>
          b
        </Suspense>
      </>,
    )
    expect(visibleText()).toBe('ab')
    expect(seen).not.toContain(false)
  })
})
