import { afterAll, describe } from 'vitest'
import {
  bundlers,
  rspack2,
  webpack5,
  webpackWithIntegrity,
  vite8,
  withPlugin,
  withServiceWorker,
} from '../support/bundlers.js'
import { chromium, engines, olderEngines } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { commonFaults, furtherFaults } from './faults.js'
import { faultsFor, LOADING_FAULTS } from './faultsFor.js'
import { changedChunk } from './integrity.js'
import { play, playOneLine } from './matrix.js'
import { appliesTo, removeBuilds, withRecover } from './runFault.js'
import { oldShell } from './verdicts.js'

afterAll(removeBuilds)

// One concurrent suite for each engine, so that a slow row of one column does not keep the next column waiting.
inEveryEngine(
  (engine) =>
    describe.concurrent('plays', () => {
      const isPlayed = (bundler) => appliesTo({}, bundler, engine)
      for (const bundler of [...bundlers, withPlugin(8), withPlugin(7)].filter(isPlayed)) {
        describe(bundler.name, () => {
          for (const fault of faultsFor(engine, bundler))
            if (appliesTo(fault, bundler, engine)) play(engine, fault, { bundler })
        })
      }
      const majors = engine.name === chromium.name ? [8, 7, 6, 5] : [8, 5]
      for (const bundler of majors.map((major) => withPlugin(major, { timeout: 1500 }))) {
        describe(`React.lazy, ${bundler.name}`, () => {
          // `React.lazy` never loads again, so only a fault that passes by itself can end right.
          for (const fault of [...commonFaults, ...furtherFaults])
            if (fault.passes && !fault.screens.includes('error'))
              play(engine, fault, { bundler, library: 'React.lazy' })
        })
      }
      if (engine.name !== chromium.name) playOneLine(engine)
      for (const base of [webpack5, rspack2].filter(isPlayed)) playOneLine(engine, base)
      describe("webpack's integrity plugin", () =>
        play(engine, changedChunk, { bundler: webpackWithIntegrity, base: '/' }))
    }),
  engines,
)

// These have a browser to themselves. Chromium updates a worker at its lowest priority, so beside the tabs above that can take over 15 s.
inEveryEngine(
  (engine) =>
    describe.concurrent('plays with a service worker', () => {
      for (const bundler of ['prompt', 'autoUpdate'].map((mode) => withServiceWorker(mode)))
        describe(bundler.name, () => play(engine, oldShell, { bundler, base: '/' }))
    }),
  engines,
)

inEveryEngine(
  (engine) =>
    describe.concurrent('plays the faults about loading', () => {
      describe(vite8.name, () => {
        for (const fault of LOADING_FAULTS)
          if (appliesTo(fault, vite8, engine)) play(engine, fault, { bundler: vite8 })
      })
      describe('the one line', () => {
        for (const fault of LOADING_FAULTS) {
          const bundler = withRecover(fault)
          if (appliesTo(fault, bundler, engine)) play(engine, fault, { bundler, library: 'React.lazy' })
        }
      })
    }),
  olderEngines,
)
