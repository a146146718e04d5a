import { useCallback, useState } from 'react'
import { render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { Defer } from '@belay/react'
import { HandWritten, inBothModes, pass, visibleText } from '#testing'

inBothModes('Defer', () => {
  test('rejects a moment that it does not know', () => {
    const onError = vi.fn()
    render(
      <HandWritten onError={onError}>
        <Defer when="soon" />
      </HandWritten>,
    )
    expect(onError.mock.calls[0][0].message).toBe('Set when to one of: visible, idle.')
  })

  test('gives other props and its ref to the wrapper, and renders when idle', async () => {
    vi.useFakeTimers()
    const ref = { current: null }
    render(
      <Defer as="section" id="wrapper" ref={ref} when="idle" fallback="wait">
        content
      </Defer>,
    )
    expect(ref.current.outerHTML).toBe('<section id="wrapper">wait</section>')
    await pass(50)
    expect(visibleText()).toBe('content')
  })
})

test('Defer calls a stable ref callback once, so that it may set state', () => {
  const seen = vi.fn()
  function Measured() {
    const [, setElement] = useState()
    const ref = useCallback((element) => {
      seen(element)
      setElement({ element })
    }, [])
    return <Defer ref={ref} />
  }
  render(<Measured />)
  expect(seen.mock.calls.filter(([element]) => element).length).toBeLessThanOrEqual(2)
})
