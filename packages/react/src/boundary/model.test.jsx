import { createElement, useEffect, useState } from 'react'
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { ErrorBoundary, ErrorBoundaryGroup, useErrorBoundaryGroup } from '@belay/react'
import { inBothModes, visibleText } from '#testing'

const KINDS = [TypeError, RangeError]

const { node: anyNode } = fc.letrec((tie) => {
  const children = fc.array(tie('node'), { minLength: 1, maxLength: 3 })
  return {
    node: fc.oneof(
      { maxDepth: 4 },
      fc.record({ kind: fc.constant('leaf') }),
      {
        weight: 3,
        arbitrary: fc.record({ kind: fc.constant('boundary'), catches: fc.subarray(KINDS), children }),
      },
      fc.record({ kind: fc.constant('group'), blockOutside: fc.boolean(), children }),
      fc.record({ kind: fc.constant('observer'), children }),
    ),
  }
})
const anyStep = fc.record({
  action: fc.constantFrom('leaf', 'leaf', 'boundary', 'group'),
  pick: fc.nat(),
  Kind: fc.constantFrom(...KINDS),
})

/** Gives each node its path as an id, and its ancestors from the inside out. */
function link(spec, id = 'n', ancestors = []) {
  const node = { ...spec, id, ancestors }
  node.children = spec.children?.map((child, index) => link(child, id + index, [node, ...ancestors])) ?? []
  return node
}

/** Who catches, who hears and who resets, with no React in it. */
function createModel(root) {
  const failed = new Set()
  const mounted = (node) => [node, ...(failed.has(node) ? [] : node.children.flatMap(mounted))]
  const hearers = (boundary) => [boundary, ...boundary.ancestors.filter(({ kind }) => kind === 'observer')]
  const reset = (boundary) =>
    failed.delete(boundary) ? hearers(boundary).map(({ id }) => `${id} reset`) : []
  return {
    mounted: () => mounted(root),
    text: () =>
      mounted(root)
        .map((node) => (failed.has(node) ? `!${node.id}` : node.kind === 'leaf' ? node.id : ''))
        .join(''),
    leaf(leaf, Kind) {
      const catcher = leaf.ancestors.find(({ catches }) => catches?.includes(Kind))
      for (const inner of failed) if (inner.ancestors.includes(catcher)) failed.delete(inner)
      failed.add(catcher)
      return hearers(catcher).map(({ id }) => `${id} error`)
    },
    boundary: reset,
    group: (group) =>
      [...failed]
        .filter(({ ancestors }) => ancestors.includes(group))
        .filter(
          ({ ancestors }) => !ancestors.slice(0, ancestors.indexOf(group)).some((node) => node.blockOutside),
        )
        .flatMap(reset),
  }
}

/** The same tree in React. `actions` has, for each mounted node, the function that fails or resets it. */
function renderTree(root, log) {
  const actions = new Map()
  function Leaf({ id }) {
    const [error, setError] = useState()
    useEffect(() => void actions.set(id, (Kind) => setError(new Kind())), [id])
    if (error) throw error
    return id
  }
  function GroupHandle({ id }) {
    const { reset } = useErrorBoundaryGroup()
    useEffect(() => void actions.set(id, reset), [id, reset])
  }
  function toElement({ kind, id, catches, blockOutside, children }) {
    const inner = children.map(toElement)
    const callbacks = { onError: () => log.push(`${id} error`), onReset: () => log.push(`${id} reset`) }
    if (kind === 'leaf') return <Leaf id={id} />
    if (kind === 'observer') return createElement(ErrorBoundary.Observer, callbacks, ...inner)
    if (kind === 'group')
      return createElement(ErrorBoundaryGroup, { blockOutside }, <GroupHandle id={id} />, ...inner)
    const ref = (handle) => void actions.set(id, handle?.reset)
    return createElement(
      ErrorBoundary,
      { ...callbacks, ref, shouldCatch: catches, fallback: `!${id}` },
      ...inner,
    )
  }
  render(toElement(root))
  return actions
}

inBothModes('random trees', () => {
  test('catch, hear and reset as the model says', () => {
    vi.useFakeTimers()
    const property = fc.property(
      fc.array(anyNode, { minLength: 1, maxLength: 3 }),
      fc.array(anyStep, { maxLength: 25, size: 'max' }),
      (children, steps) => {
        const root = link({ kind: 'group', children: [{ kind: 'boundary', catches: KINDS, children }] })
        const model = createModel(root)
        const log = []
        const actions = renderTree(root, log)
        for (const { action, pick, Kind } of steps) {
          const candidates = model.mounted().filter(({ kind }) => kind === action)
          if (!candidates.length) continue
          const node = candidates[pick % candidates.length]
          act(() => actions.get(node.id)(Kind))
          expect(log.splice(0)).toEqual(model[action](node, Kind))
          expect(visibleText()).toBe(model.text())
          vi.advanceTimersByTime(100)
        }
      },
    )
    fc.assert(property.afterEach(cleanup), { seed: 1, numRuns: 100 })
  })
})
