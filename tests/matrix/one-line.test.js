/** The column of the matrix that the quick run has. `matrix.test.js` has the others. */
import { afterAll } from 'vitest'
import { chromium } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { playOneLine } from './matrix.js'
import { removeBuilds } from './runFault.js'

afterAll(removeBuilds)

inEveryEngine((engine) => playOneLine(engine), [chromium])
