import { afterAll, describe, test } from 'vitest'
import { bundlers, webpackWithIntegrity } from '../support/bundlers.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { commonFaults, furtherFaults } from './faults.js'
import { changedChunk, integrityFaults } from './integrity.js'
import { appliesTo, removeBuilds, runFault } from './runFault.js'

afterAll(removeBuilds)

inEveryEngine((engine) => {
  const play = (fault, options) =>
    test.concurrent(fault.name, async ({ expect }) => {
      const { problems, requests } = await runFault(fault, { browser: engine.browser, ...options })
      expect(problems, `after requests for ${requests.join(' ')}`).toEqual([])
    })

  for (const bundler of bundlers) {
    describe.concurrent(bundler.name, () => {
      for (const fault of [...commonFaults, ...furtherFaults, ...integrityFaults])
        if (appliesTo(fault, bundler, engine)) play(fault, { bundler })
    })
  }
  describe.concurrent("webpack's integrity plugin", () =>
    play(changedChunk, { bundler: webpackWithIntegrity, base: '/' }),
  )
})
