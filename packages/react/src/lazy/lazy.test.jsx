import { createRef, forwardRef, startTransition, Suspense, useState } from 'react'
import { act, render, screen } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { BelayError, createLazy, ErrorBoundary, isChunkLoadError, lazy, lazyByProps } from '@belay/react'
import {
  chunkError,
  click,
  deferred,
  HandWritten,
  inBothModes,
  manual,
  moduleOf,
  pass,
  Retry,
  setOnline,
  sleep,
  takeOutput,
  visibleText,
} from '#testing'

beforeEach(() => void vi.useFakeTimers())

const Belay = (props) => <ErrorBoundary fallback={Retry} {...props} />
const guarded = (children, { Boundary = Belay, ...props } = {}) => (
  <Boundary {...props}>
    <Suspense fallback="loading">{children}</Suspense>
  </Boundary>
)

function setUp(options, boundaryProps) {
  const load = manual()
  const Page = lazy(load, { attempts: 1, ...options })
  return { load, Page, ...render(guarded(<Page />, boundaryProps)) }
}

inBothModes('a lazy component', () => {
  test('suspends, then renders with its props and ref, and never remounts', async () => {
    const load = manual()
    const Field = lazy(load)
    const ref = createRef()
    const { rerender } = render(guarded(<Field ref={ref} name="first" />))
    expect(visibleText()).toBe('loading')
    await load.resolve({ default: forwardRef((props, inner) => <input ref={inner} {...props} />) })
    const input = ref.current
    rerender(guarded(<Field ref={ref} name="second" />))
    expect(screen.getByRole('textbox')).toBe(input)
    expect(input.name).toBe('second')
  })

  test('loads nothing until asked, shares one load, and tells onSuccess once', async () => {
    const load = manual()
    const onSuccess = vi.fn()
    const Page = lazy(load, { onSuccess })
    expect(load.calls).toHaveLength(0)
    render(
      <>
        {guarded(<Page />)}
        {guarded(<Page />)}
      </>,
    )
    const loading = Page.load()
    await load.resolve(moduleOf('page'))
    await Promise.all([loading, Page.load()])
    expect(visibleText()).toBe('pagepage')
    expect(load.calls).toHaveLength(1)
    expect(onSuccess).toHaveBeenCalledOnce()
  })

  test('renders at once after a prefetch', async () => {
    const Page = lazy(async () => moduleOf('page'))
    await Page.prefetch()
    render(<Page />)
    expect(visibleText()).toBe('page')
  })

  test('keeps the old screen in a transition, and then shows its error', async () => {
    const load = manual()
    const Page = lazy(load, { attempts: 1 })
    function App() {
      const [isOpen, setIsOpen] = useState(false)
      return guarded(
        isOpen ? <Page /> : <button onClick={() => startTransition(() => setIsOpen(true))}>open</button>,
      )
    }
    render(<App />)
    click('open')
    expect(visibleText()).toBe('open')
    await load.reject(chunkError())
    expect(visibleText()).toBe('retry')
  })

  test('renders a named export, and names those found when it is missing', async () => {
    const module = { Chart: () => 'chart', Table: () => 'table' }
    const load = vi.fn(async () => module)
    const Chart = lazy(load, { export: 'Chart' })
    render(guarded(<Chart />))
    await pass()
    expect(visibleText()).toBe('chart')
    await expect(lazy(load).load()).rejects.toThrow('no export "default". It has: Chart, Table.')
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('takes a module that is undefined for a chunk error', async () => {
    const error = await lazy(async () => undefined, { attempts: 1 })
      .load()
      .catch((reason) => reason)
    expect(isChunkLoadError(error)).toBe(true)
  })

  test.each([
    [undefined],
    [() => {}, { attempts: 0 }],
    [() => {}, { timeout: -1 }],
    [() => {}, { backoff: '1' }],
  ])('rejects wrong use (%#)', (...args) => {
    expect(() => lazy(...args)).toThrow(BelayError)
  })
})

inBothModes('retries', () => {
  async function timesOfTries(options, error = chunkError()) {
    const start = Date.now()
    const times = []
    const Page = lazy(() => (times.push(Date.now() - start), Promise.reject(error)), options)
    Page.prefetch()
    await vi.runAllTimersAsync()
    return times
  }

  test('are three by default, after 200 ms and then three times that', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    expect(await timesOfTries()).toEqual([0, 200, 800])
  })

  test('have jitter, and wait 10 s at most', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(1)
    expect(await timesOfTries({ attempts: 7 })).toEqual([0, 250, 1000, 3250, 10_000, 20_000, 30_000])
  })

  test('follow backoff', async () => {
    expect(await timesOfTries({ backoff: 5 })).toEqual([0, 5, 10])
    expect(await timesOfTries({ backoff: (failures) => failures * 10 })).toEqual([0, 10, 30])
  })

  test('leave a bug in the module alone, unless retryIf says otherwise', async () => {
    expect(await timesOfTries({}, new Error('bug'))).toHaveLength(1)
    expect(await timesOfTries({ retryIf: () => true }, new Error('bug'))).toHaveLength(3)
    expect(await timesOfTries({ retryIf: () => false })).toHaveLength(1)
  })

  test('tell onRetry, and show no error on the way to content', async () => {
    const [onRetry, onError] = [vi.fn(), vi.fn()]
    const { load } = setUp({ attempts: 2, backoff: 10, onRetry, onError }, { onError })
    const error = chunkError()
    await load.reject(error)
    await pass(10)
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
    expect(onRetry.mock.calls).toEqual([[{ error, attempt: 1 }]])
    expect(onError).not.toHaveBeenCalled()
  })

  test('a timeout is a chunk error, and a late module ends the retries', async () => {
    const onRetry = vi.fn()
    const { load } = setUp({ attempts: 3, timeout: 100, backoff: 50, onRetry })
    await pass(120)
    expect(isChunkLoadError(onRetry.mock.calls[0][0].error)).toBe(true)
    await load.resolve(moduleOf('late'))
    await pass(1000)
    expect(visibleText()).toBe('late')
    expect(load.calls).toHaveLength(1)
  })
})

for (const Boundary of [Belay, HandWritten]) {
  inBothModes(`a failure under the ${Boundary.name} boundary`, () => {
    test('is shown once, loads nothing meanwhile, and loads again at a reset', async () => {
      const [onError, onCaught] = [vi.fn(), vi.fn()]
      const { load } = setUp({ onError, heal: false }, { Boundary, onError: onCaught })
      const error = chunkError()
      await load.reject(error)
      await pass(60_000)
      expect(load.calls).toHaveLength(1)
      expect(onError.mock.calls).toEqual([[{ error, load: expect.any(Function) }]])
      expect(onCaught.mock.calls.map(([caught]) => caught)).toEqual([error])
      click('retry')
      await load.resolve(moduleOf('page'))
      expect(visibleText()).toBe('page')
    })

    test('loads again at each reset with the Suspense outside the boundary', async () => {
      const load = manual()
      const Page = lazy(load, { attempts: 1 })
      render(
        <Suspense fallback="loading">
          <Boundary>
            <Page />
          </Boundary>
        </Suspense>,
      )
      for (let round = 0; round < 2; round++) {
        await load.reject(chunkError())
        click('retry')
        expect(visibleText()).toBe('loading')
      }
      await load.resolve(moduleOf('page'))
      expect([visibleText(), load.calls.length]).toEqual(['page', 3])
    })

    test('loads again when the user leaves and comes back', async () => {
      const { load, Page, rerender } = setUp({}, { Boundary })
      await load.reject('a primitive')
      rerender(null)
      rerender(guarded(<Page />, { Boundary }))
      expect(visibleText()).toBe('loading')
      expect(load.calls).toHaveLength(2)
    })

    test.each([
      [
        'one Suspense',
        (A, B) => (
          <>
            <A />
            <B />
          </>
        ),
      ],
      [
        'a Suspense each',
        (A, B) => (
          <>
            <Suspense>
              <A />
            </Suspense>
            <Suspense>
              <B />
            </Suspense>
          </>
        ),
      ],
    ])(
      'settles when two loads in %s fail at different times, and one reset loads both',
      async (_, arrange) => {
        const loads = [manual(), manual()]
        render(guarded(arrange(...loads.map((load) => lazy(load, { attempts: 1 }))), { Boundary }))
        for (const load of loads) {
          await load.reject(chunkError())
          await pass(500)
        }
        expect(visibleText()).toBe('retry')
        expect(loads.map((load) => load.calls.length)).toEqual([1, 1])
        click('retry')
        for (const load of loads) await load.resolve(moduleOf('page'))
        expect(visibleText()).toBe('pagepage')
      },
    )
  })
}

inBothModes('a failure that nobody saw', () => {
  test('of load() or prefetch() calls no callback and is not remembered', async () => {
    const load = vi.fn().mockRejectedValue(chunkError())
    const callback = vi.fn()
    const Page = lazy(load, { attempts: 1, onError: callback, recover: callback })
    await expect(Page.load()).rejects.toThrow('module script')
    await expect(Page.prefetch()).resolves.toBeUndefined()
    load.mockResolvedValue(moduleOf('page'))
    render(guarded(<Page />))
    await pass()
    expect(visibleText()).toBe('page')
    expect(callback).not.toHaveBeenCalled()
  })

  test('because the user had left is not replayed when they come back later', async () => {
    vi.useRealTimers()
    const { load, Page, rerender } = setUp()
    rerender(null)
    await load.reject(chunkError())
    await sleep(2100)
    rerender(guarded(<Page />))
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
  })
})

inBothModes('healing', () => {
  test.each([
    ['a later load()', ({ Page }) => void Page.prefetch()],
    ['the try when the browser comes online', () => setOnline(true)],
  ])('follows %s', async (_, tryAgain) => {
    const onReset = vi.fn()
    const { load, Page } = setUp({}, { onReset })
    await load.reject(chunkError())
    await tryAgain({ Page })
    expect(visibleText()).toBe('retry')
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
    expect(onReset).toHaveBeenCalledOnce()
  })

  test('tries at each return to the network, until the module is there', async () => {
    const { load } = setUp()
    await load.reject(chunkError())
    await setOnline(true)
    await load.reject(chunkError())
    await setOnline(true)
    await load.resolve(moduleOf('page'))
    await setOnline(true)
    expect(visibleText()).toBe('page')
    expect(load.calls).toHaveLength(3)
  })

  test('follows a response that arrives between the render of its failure and the commit', async () => {
    vi.useRealTimers()
    const arrival = deferred()
    const Page = lazy(() => arrival.promise, { attempts: 1, timeout: 20 })
    render(guarded(<Page />))
    // Outside `act`, React holds that commit back for 300 ms.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    await sleep(100)
    arrival.resolve(moduleOf('late'))
    await vi.waitFor(() => expect(visibleText()).toBe('late'), 10_000)
  })

  test('follows a late response, and leaves other failures alone', async () => {
    const other = setUp()
    await other.load.reject(chunkError())
    const { load } = setUp({ timeout: 100 })
    await pass(100)
    expect(visibleText()).toBe('retryretry')
    await load.resolve(moduleOf('late'))
    expect(visibleText()).toBe('retrylate')
  })
})

inBothModes('callbacks', () => {
  test('recover runs after onError, and holds the error back until it settles', async () => {
    const order = []
    const recovery = deferred()
    const { load } = setUp({
      onError: () => order.push('onError'),
      recover: () => (order.push('recover'), recovery.promise),
    })
    await load.reject(chunkError())
    await pass(10_000)
    expect([visibleText(), ...order]).toEqual(['loading', 'onError', 'recover'])
    await act(async () => recovery.resolve())
    expect(visibleText()).toBe('retry')
  })

  test('recover may load the module itself', async () => {
    const { load } = setUp({ recover: ({ load: again }) => again() })
    await load.reject(chunkError())
    await load.resolve(moduleOf('page'))
    expect(visibleText()).toBe('page')
  })

  test('one that throws is reported, and the real error is still shown', async () => {
    const faulty = () => {
      throw new Error('faulty callback')
    }
    const onError = vi.fn()
    const { load } = setUp({ onError: faulty, recover: faulty }, { onError })
    const error = chunkError()
    await load.reject(error)
    expect(onError.mock.calls[0][0]).toBe(error)
    expect(takeOutput(/faulty callback/)).toHaveLength(2)
  })

  test("String(load) is the loader's own text", async () => {
    const source = async () => moduleOf('page')
    const onSuccess = vi.fn()
    await lazy(source, { onSuccess }).load()
    expect(String(onSuccess.mock.calls[0][0].load)).toBe(String(source))
  })

  test("add up through factories, the component's first, while its other options win", async () => {
    const order = []
    const named = (name) => ({
      onError: () => order.push(name),
      recover: () => order.push(`${name} recovers`),
    })
    const appLazy = createLazy({ attempts: 5, backoff: 0, ...named('outer') }).create(named('inner'))
    const load = vi.fn().mockRejectedValue(chunkError())
    const Page = appLazy(load, { attempts: 2, backoff: undefined, ...named('own') })
    render(guarded(<Page />))
    await pass(5)
    expect(order).toEqual(['own', 'inner', 'outer', 'own recovers'])
    expect(load).toHaveBeenCalledTimes(2)
  })
})

inBothModes('lazyByProps', () => {
  test('has a module and a failure for each key', async () => {
    const load = manual()
    const onError = vi.fn()
    const Icon = lazyByProps(({ name }) => name, load, { attempts: 1, onError })
    render(
      <>
        {guarded(<Icon name="a" size={1} />)}
        {guarded(<Icon name="b" size={2} />)}
        {guarded(<Icon name="a" size={3} />)}
      </>,
    )
    expect(load.calls.map(({ args }) => args)).toEqual([['a'], ['b']])
    await load.resolve({ default: ({ name, size }) => name + size }, 0)
    await load.reject(chunkError(), 1)
    expect(visibleText()).toBe('a1retrya3')
    expect(String(onError.mock.calls[0][0].load)).toBe(String(load))
    click('retry')
    await load.resolve(moduleOf('b'))
    expect(visibleText()).toBe('a1ba3')
  })

  test('loads and prefetches by key', async () => {
    const Icon = lazyByProps(
      ({ name }) => name,
      async (name) => (name === 'a' ? { Icon: () => name } : {}),
      { export: 'Icon' },
    )
    await Promise.all([Icon.prefetch('a'), Icon.prefetch('b')])
    await expect(Icon.load('b')).rejects.toThrow('no export "Icon"')
    render(<Icon name="a" />)
    expect(visibleText()).toBe('a')
  })
})

test('what cannot be a component is no success, and after a chunk error it stays that error', async () => {
  const [onSuccess, onError] = [vi.fn(), vi.fn()]
  const { load } = setUp({ onSuccess, heal: false }, { onError })
  const error = chunkError()
  await load.resolve({ default: {} })
  click('retry')
  await load.reject(error)
  click('retry')
  await load.resolve({ default: {} })
  expect(onError.mock.calls.map(([caught]) => caught)).toEqual([
    expect.objectContaining({ message: 'The module\'s export "default" is not a component.' }),
    error,
    error,
  ])
  expect(onSuccess).not.toHaveBeenCalled()
  takeOutput(/./)
})
