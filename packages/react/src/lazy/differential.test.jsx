import { isDeepStrictEqual } from 'node:util'
import * as React from 'react'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import * as belay from '@belay/react'
import { HandWritten, pass, realRoot, sleep, Slow, takeOutput, visibleText } from '#testing'
import { act, cleanup, render } from '@testing-library/react'

const { Activity = React.Fragment, startTransition, useEffect, useState } = React
const WRAPPERS = [
  'suspense',
  'belaySuspense',
  'boundary',
  'handWritten',
  'effect',
  'transition',
  'hidden',
  'slow',
]
const MODULES = 3

const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 4 }, fc.record({ kind: fc.constant('lazy'), module: fc.nat(MODULES - 1) }), {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constantFrom(...WRAPPERS),
      children: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
    }),
  }),
}))
const anyApp = fc.record({
  roots: fc.array(node, { minLength: 1, maxLength: 2 }),
  fates: fc.array(fc.constantFrom('arrives', 'fails', 'fails', 'stalls'), {
    minLength: MODULES,
    maxLength: MODULES,
  }),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: MODULES }),
})

/** Builds an app on one `lazy`. Each module loads once: a second load would never end, and be noticed. */
function build({ roots, fates }, lazy, slowness) {
  const log = []
  const settlers = fates.map(() => [])
  const hasEnded = new Set()
  const settle = (index, { resolve, reject }) => {
    if (fates[index] === 'arrives') resolve({ default: () => `module ${index};` })
    if (fates[index] === 'fails') reject(new Error(`error ${index}`))
  }
  const modules = fates.map((_, index) =>
    lazy(
      () =>
        new Promise((resolve, reject) => {
          if (settlers[index].push({ resolve, reject }) === 1 && hasEnded.has(index))
            settle(index, { resolve, reject })
        }),
      { attempts: 1 },
    ),
  )

  function Later({ children }) {
    const [isOpen, setIsOpen] = useState(false)
    useEffect(() => startTransition(() => setIsOpen(true)), [])
    return isOpen ? children : 'closed;'
  }
  function Effect({ id, children }) {
    useEffect(() => void log.push(`effect ${id}`), [id])
    return children
  }
  function Node({ spec: { kind, module, children }, id }) {
    if (kind === 'lazy') return React.createElement(modules[module])
    const inner = children.map((child, index) => <Node key={index} spec={child} id={id + index} />)
    const onError = ({ message }) => log.push(`${id} caught ${message}`)
    return {
      suspense: <React.Suspense fallback={`wait ${id};`}>{inner}</React.Suspense>,
      belaySuspense: <belay.Suspense fallback={`wait ${id};`}>{inner}</belay.Suspense>,
      boundary: (
        <belay.ErrorBoundary fallback={`failed ${id};`} onError={onError}>
          {inner}
        </belay.ErrorBoundary>
      ),
      handWritten: <HandWritten onError={onError}>{inner}</HandWritten>,
      effect: <Effect id={id}>{inner}</Effect>,
      transition: <Later>{inner}</Later>,
      hidden: <Activity {...(React.Activity && { mode: 'hidden' })}>{inner}</Activity>,
      slow: (
        <>
          <Slow ms={slowness} />
          {inner}
        </>
      ),
    }[kind]
  }

  return {
    log,
    elements: roots.map((root, key) => (
      <Node
        key={key}
        id={`${key}:`}
        spec={{ kind: 'handWritten', children: [{ kind: 'suspense', children: [root] }] }}
      />
    )),
    end(index) {
      hasEnded.add(index)
      if (settlers[index][0]) settle(index, settlers[index][0])
    },
  }
}

async function underAct(spec, lazy) {
  const { elements, end, log } = build(spec, lazy, 0)
  for (const element of elements) await act(async () => render(element))
  for (const index of spec.order) {
    await act(async () => end(index))
    await pass(50)
  }
  const outcome = { screen: visibleText(), log: log.sort() }
  cleanup()
  return outcome
}

async function onRealScheduler(spec, lazy) {
  const { elements, end, log } = build(spec, lazy, 8)
  const roots = elements.map((element) => {
    const root = realRoot()
    root.render(element)
    return root
  })
  const look = () => ({ screen: roots.map((root) => root.text()).join(), log: log.toSorted() })
  // React holds a commit back for up to 300 ms, or 500 in version 18.
  async function rest() {
    for (let before; before !== (before = JSON.stringify(look()));) await sleep(550)
  }
  await rest()
  for (const index of spec.order) {
    end(index)
    await rest()
  }
  const outcome = look()
  roots.forEach((root) => root.remove())
  return outcome
}

/**
 * When React 19 retries a Suspense that still waits for a `React.lazy`, it does not look at the later siblings, so
 * their failure stays hidden until that load ends. It does for a thrown promise, as Belay's is. This is `React.lazy`
 * with that one difference.
 */
function lazyByThrowing(load) {
  let state
  return function Thrown() {
    state ??= {
      thrown: load().then(
        (module) => (state = { module }),
        (error) => (state = { thrown: error }),
      ),
    }
    if (!state.module) throw state.thrown
    return <state.module.default />
  }
}

test("Belay's lazy and React.lazy end on the same screen, with the same effects and reports", async () => {
  vi.useFakeTimers()
  const numRuns = 200
  let shownSooner = 0
  const property = fc.asyncProperty(anyApp, async (spec) => {
    const outcome = await underAct(spec, belay.lazy)
    if (isDeepStrictEqual(outcome, await underAct(spec, React.lazy))) return
    shownSooner++
    expect(outcome).toEqual(await underAct(spec, lazyByThrowing))
  })
  await fc.assert(property, { seed: 1, numRuns })
  expect(shownSooner).toBeLessThanOrEqual(React.Activity ? numRuns / 5 : 0)
  takeOutput(/error \d/)
})

test("they do so on React's real scheduler too", { timeout: 120_000 }, async () => {
  const specs = fc.sample(anyApp, { seed: 1, numRuns: 12 })
  const outcomesWith = (lazy) => Promise.all(specs.map((spec) => onRealScheduler(spec, lazy)))
  expect(await outcomesWith(belay.lazy)).toEqual(await outcomesWith(React.lazy))
  takeOutput(/error \d/)
})
