import { fireEvent, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { usePrefetch } from '@belay/react'
import { HandWritten, inBothModes, pass } from '#testing'

const Link = ({ target, on }) => <a ref={usePrefetch(target, { on })}>link</a>

inBothModes('usePrefetch', () => {
  test('prefetches the current target, once', () => {
    const [old, current] = [{ prefetch: vi.fn() }, { prefetch: vi.fn() }]
    render(<Link target={old} />).rerender(<Link target={current} />)
    fireEvent.mouseEnter(screen.getByText('link'))
    fireEvent.focusIn(screen.getByText('link'))
    expect(old.prefetch).not.toHaveBeenCalled()
    expect(current.prefetch).toHaveBeenCalledOnce()
  })

  test('gets to an inline target although its component keeps rendering', async () => {
    vi.useFakeTimers()
    const prefetch = vi.fn()
    const { rerender } = render(null)
    for (let round = 0; round < 20; round++) {
      rerender(<Link on="idle" target={{ prefetch }} />)
      await pass(10)
    }
    expect(prefetch).toHaveBeenCalledOnce()
  })

  test('rejects an unknown trigger', () => {
    const onError = vi.fn()
    render(
      <HandWritten onError={onError}>
        <Link target={{}} on="hover" />
      </HandWritten>,
    )
    expect(onError.mock.calls[0][0]).toMatchObject({
      name: 'BelayError',
      message: 'Set on to one of: intent, visible, idle.',
    })
  })
})
