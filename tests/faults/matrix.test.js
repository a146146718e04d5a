import { afterAll, describe, test } from 'vitest'
import { bundlers, webpackWithIntegrity, withPlugin, withServiceWorker } from '../support/bundlers.js'
import { engines } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { commonFaults, furtherFaults } from './faults.js'
import { changedChunk, integrityFaults } from './integrity.js'
import { realSiteFaults } from './realSites.js'
import { appliesTo, removeBuilds, runFault, withRecover } from './runFault.js'
import { oldShell, verdictFaults } from './verdicts.js'

const ALL_FAULTS = [
  ...commonFaults,
  ...furtherFaults,
  ...verdictFaults,
  ...integrityFaults,
  ...realSiteFaults,
]

afterAll(removeBuilds)

inEveryEngine((engine) => {
  const play = (fault, options) =>
    test.concurrent(fault.name, async ({ expect }) => {
      const { problems, requests } = await runFault(fault, { browser: engine.browser, ...options })
      expect(problems, `after requests for ${requests.join(' ')}`).toEqual([])
    })

  for (const bundler of [...bundlers, withPlugin(8), withPlugin(7)]) {
    describe.concurrent(bundler.name, () => {
      for (const fault of ALL_FAULTS) if (appliesTo(fault, bundler, engine)) play(fault, { bundler })
    })
  }
  for (const bundler of [8, 7].map((major) => withPlugin(major, { timeout: 1500 }))) {
    describe.concurrent(`React.lazy, ${bundler.name}`, () => {
      // `React.lazy` never loads again, so only a fault that passes by itself can end right.
      for (const fault of [...commonFaults, ...furtherFaults])
        if (fault.passes && !fault.screens.includes('error')) play(fault, { bundler, library: 'React.lazy' })
    })
  }
  describe.concurrent('React.lazy and a hand-written boundary, with recover', () => {
    for (const fault of ALL_FAULTS) {
      const bundler = withRecover(fault)
      if (appliesTo(fault, bundler, engine)) play(fault, { bundler, library: 'React.lazy' })
    }
  })
  for (const bundler of ['prompt', 'autoUpdate'].map((mode) => withServiceWorker(mode)))
    describe.concurrent(bundler.name, () => play(oldShell, { bundler, base: '/' }))
  describe.concurrent("webpack's integrity plugin", () =>
    play(changedChunk, { bundler: webpackWithIntegrity, base: '/' }),
  )
}, engines)
