/** Which faults are played where. */
import { chromium } from '../support/engines.js'
import { commonFaults, furtherFaults } from './faults.js'
import { gateFaults } from './gate.js'
import { inputFaults } from './input.js'
import { integrityFaults } from './integrity.js'
import { realSiteFaults } from './realSites.js'
import { verdictFaults } from './verdicts.js'

export const LOADING_FAULTS = [...commonFaults, ...furtherFaults, ...integrityFaults]

const ALL_FAULTS = [...LOADING_FAULTS, ...verdictFaults, ...realSiteFaults, ...inputFaults, ...gateFaults]

/** Vite 7 and Rspack differ from their siblings only in how they load. So that CI stays short, Chromium alone plays the rest on them. */
export const faultsFor = (engine, { name }) =>
  engine.name !== chromium.name && /Vite 7|Rspack/.test(name) ? LOADING_FAULTS : ALL_FAULTS
