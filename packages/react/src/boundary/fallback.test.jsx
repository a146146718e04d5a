import { Component, useEffect } from 'react'
import { render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import {
  AsyncBoundary,
  ErrorBoundary,
  ErrorFallback,
  lazy,
  useErrorBoundaryFallbackProps,
} from '@belay/react'
import { click, fixable, inBothModes, manual, sleep, takeOutput, Throw, visibleText } from '#testing'

const Culprit = () => <Throw error={new Error('broken')} />

inBothModes('componentStack', () => {
  const FromHook = () => useErrorBoundaryFallbackProps().componentStack
  class FromClass extends Component {
    render = () => this.props.componentStack
  }

  test.each([
    ['a function', ({ componentStack }) => componentStack],
    ['a class', FromClass],
    ['the hook', <FromHook key="hook" />],
  ])('reaches %s', (_, fallback) => {
    render(
      <ErrorBoundary fallback={fallback}>
        <Culprit />
      </ErrorBoundary>,
    )
    expect(visibleText()).toContain('Culprit')
    takeOutput(/./)
  })
})

test('a fallback that does not read the stack is not rendered again for it', () => {
  const committed = vi.fn()
  const Fallback = () => useEffect(() => void committed())
  render(
    <ErrorBoundary fallback={Fallback}>
      <Culprit />
    </ErrorBoundary>,
  )
  expect(committed).toHaveBeenCalledOnce()
  takeOutput(/./)
})

test.each([
  ['goes to the content', () => {}, 'ARTICLE'],
  ['stays where the user has moved it', () => screen.getByRole('textbox').focus(), 'INPUT'],
])('after a retry that succeeds, the focus %s', async (_, meanwhile, tagName) => {
  const load = manual()
  const Page = lazy(load, { attempts: 1 })
  render(
    <>
      <input />
      <AsyncBoundary delay={0} minDuration={0} pendingFallback={<p>Loading</p>}>
        <Page />
      </AsyncBoundary>
      <footer />
    </>,
  )
  await load.reject(new Error('first'))
  screen.getByRole('button').focus()
  click('Try again')
  await sleep(0)
  meanwhile()
  await load.resolve({ default: () => <article /> })
  await sleep(0)
  expect(document.activeElement.tagName).toBe(tagName)
})

test('the focus finds the content when the fallback was wrapped, and leaves no tabindex behind', async () => {
  const Fragile = fixable(<article>fixed</article>)
  render(
    <ErrorBoundary
      fallback={
        <aside>
          <ErrorFallback />
        </aside>
      }
    >
      <Fragile />
    </ErrorBoundary>,
  )
  Fragile.fix()
  screen.getByRole('button').focus()
  click('Try again')
  await sleep(0)
  const content = screen.getByRole('article')
  expect(document.activeElement).toBe(content)
  content.blur()
  expect(content.hasAttribute('tabindex')).toBe(false)
  takeOutput(/./)
})

test("react-error-boundary's props get one warning that names the compat entry", () => {
  render([
    <ErrorBoundary key="a" fallbackRender={() => null} />,
    <ErrorBoundary key="b" FallbackComponent={Culprit} />,
  ])
  expect(takeOutput(/fallbackRender.*@belay\/react\/compat/)).toHaveLength(1)
})
