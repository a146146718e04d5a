import { chromium as playwright } from 'playwright-core'
import { chromium, pathOf, QUIET_CHROMIUM } from './engines.js'

/** Chromium under Playwright, for what needs real input, emulation or screenshots. */
export const launchChromium = (...args) =>
  playwright.launch({ executablePath: pathOf(chromium), args: [...QUIET_CHROMIUM, ...args] })
