import { afterAll, describe, test } from 'vitest'
import { bundlers, webpackWithIntegrity, withServiceWorker } from '../support/bundlers.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { commonFaults, furtherFaults } from './faults.js'
import { changedChunk, integrityFaults } from './integrity.js'
import { appliesTo, removeBuilds, runFault } from './runFault.js'
import { oldShell, verdictFaults } from './verdicts.js'

afterAll(removeBuilds)

inEveryEngine((engine) => {
  const play = (fault, options) =>
    test.concurrent(fault.name, async ({ expect }) => {
      const { problems, requests } = await runFault(fault, { browser: engine.browser, ...options })
      expect(problems, `after requests for ${requests.join(' ')}`).toEqual([])
    })

  for (const bundler of bundlers) {
    describe.concurrent(bundler.name, () => {
      for (const fault of [...commonFaults, ...furtherFaults, ...verdictFaults, ...integrityFaults])
        if (appliesTo(fault, bundler, engine)) play(fault, { bundler })
    })
  }
  for (const bundler of ['prompt', 'autoUpdate'].map((mode) => withServiceWorker(mode)))
    describe.concurrent(bundler.name, () => play(oldShell, { bundler, base: '/' }))
  describe.concurrent("webpack's integrity plugin", () =>
    play(changedChunk, { bundler: webpackWithIntegrity, base: '/' }),
  )
})
