/** The parts of the matrix, for its two test files. */
import { describe, test } from 'vitest'
import { vite8 } from '../support/bundlers.js'
import { chromium } from '../support/engines.js'
import { commonFaults, furtherFaults } from './faults.js'
import { gateFaults } from './gate.js'
import { inputFaults } from './input.js'
import { integrityFaults } from './integrity.js'
import { realSiteFaults } from './realSites.js'
import { appliesTo, runFault, withRecover } from './runFault.js'
import { verdictFaults } from './verdicts.js'

export const LOADING_FAULTS = [...commonFaults, ...furtherFaults, ...integrityFaults]

const ALL_FAULTS = [...LOADING_FAULTS, ...verdictFaults, ...realSiteFaults, ...inputFaults, ...gateFaults]

/** Vite 7 and Rspack differ from their siblings only in how they load. So that CI stays short, Chromium alone plays the rest on them. */
export const faultsFor = (engine, { name }) =>
  engine.name !== chromium.name && /Vite 7|Rspack/.test(name) ? LOADING_FAULTS : ALL_FAULTS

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
