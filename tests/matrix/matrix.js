/** The parts of the matrix, for its two test files. */
import { describe, test } from 'vitest'
import { vite8 } from '../support/bundlers.js'
import { faultsFor } from './faultsFor.js'
import { appliesTo, runFault, withRecover } from './runFault.js'

export const play = (engine, fault, options) =>
  test.concurrent(fault.name, async ({ expect }) => {
    const { problems, requests } = await runFault(fault, { browser: engine.browser, engine, ...options })
    expect(problems, `after requests for ${requests.join(' ')}`).toEqual([])
  })

/** With no `base` bundler, that is Vite. */
export const playOneLine = (engine, base) =>
  describe.concurrent(
    `React.lazy and a hand-written boundary, with the one line on ${base?.name ?? 'Vite 8'}`,
    () => {
      for (const fault of faultsFor(engine, base ?? vite8)) {
        const bundler = withRecover(fault, base)
        if (appliesTo(fault, bundler, engine)) play(engine, fault, { bundler, library: 'React.lazy' })
      }
    },
  )
