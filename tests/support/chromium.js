import { chromium as playwright } from 'playwright-core'
import { chromium, pathOf, QUIET_CHROMIUM } from './engines.js'
import { send } from './http.js'

/** Chromium under Playwright, for what needs real input, emulation or screenshots. */
export const launchChromium = (...args) =>
  playwright.launch({ executablePath: pathOf(chromium), args: [...QUIET_CHROMIUM, ...args] })

/** Playwright turns the back/forward cache off. It loses a page that has been in there, so that has to go on by itself. */
export const launchWithBackForwardCache = () =>
  playwright.launch({
    executablePath: pathOf(chromium),
    args: QUIET_CHROMIUM,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  })

/** With `no-store`, a page gets no place in that cache. */
export const mayBeKept = (site) =>
  site.fail(/^\/$/, (response, { body, headers }) =>
    send(response, 200, body, { ...headers, 'cache-control': 'no-cache' }),
  )
