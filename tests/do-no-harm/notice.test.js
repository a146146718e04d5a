/** When the one line's notice comes and goes, in each engine and on both plugins. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { vite8, quickWebpack5, withPlugin, withWebpackPlugin } from '../support/bundlers.js'
import { engines } from '../support/engines.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'
import { builtTwins } from './twins.js'

const TEXTS = {
  message: '<b>Neu</b> & "frisch"',
  chunkMessage: 'Fehlt',
  reloadLabel: 'Laden',
  dismissLabel: 'Zu',
}
const RECOVER = { usual: true, german: { notice: TEXTS, retry: false }, silent: { notice: false } }

function builtWith(withOptions) {
  const bundlers = Object.entries(RECOVER).map(([name, recover]) => [name, withOptions({ recover })])
  return builtTwins(join(import.meta.dirname, 'notice-app'), {
    count: 2,
    bundlers: Object.fromEntries(bundlers),
  })
}

const BUILDS = {
  [vite8.name]: builtWith((options) => withPlugin(8, options)),
  [quickWebpack5.name]: builtWith((options) => withWebpackPlugin(quickWebpack5, options)),
}

const HELP = /Help.*js$/
const NEW_VERSION = ['A new version is ready. Reloading loses what is not saved.', 'Reload', 'Dismiss']
const NOT_LOADED = [expect.stringMatching(/^Part of this page did not load/), 'Reload', 'Dismiss']

function type() {
  const field = document.getElementById('letter')
  field.value = 'Dear Ada'
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

inEveryEngine((engine) => {
  describe.concurrent.each(Object.keys(BUILDS))('on %s', (bundler) => {
    async function start({ expect, onTestFinished }, { build = 'usual', boundary = '' } = {}) {
      const releases = BUILDS[bundler].releases[build]
      const site = await startSite(releases[0], { head: AGENT })
      const tab = engine.browser.open(`${site.url}?${boundary}`)
      onTestFinished(() => (tab.close(), site.close()))
      const ends = (screen) => expect.poll(() => tab.screens.at(-1)).toBe(screen)
      const notices = () =>
        tab.evaluate(() =>
          [...document.querySelectorAll('body > [role=alert]')].map(({ children }) =>
            [...children].map(({ textContent }) => textContent),
          ),
        )
      await ends('home')
      return {
        site,
        tab,
        ends,
        deploy: (index = 1) => site.deploy(releases[index]),
        shows: (texts) => expect.poll(notices).toEqual([texts]),
        showsNone: async () => (await sleep(1200), expect(await notices()).toEqual([])),
        press: (label) =>
          tab.evaluate((text) => {
            const buttons = [...document.querySelectorAll('[role=alert] button')]
            setTimeout(() => buttons.find(({ textContent }) => textContent === text).click())
          }, label),
      }
    }

    test('input holds the reload for two parts, and one notice leads to the new release', async (context) => {
      const { tab, deploy, shows, press, ends } = await start(context)
      await tab.evaluate(type)
      deploy()
      await tab.click('help+tips')
      await shows(NEW_VERSION)
      await sleep(600)
      await shows(NEW_VERSION)
      await press('Reload')
      await ends('help 2')
    })

    test('it goes when dismissed, and the next held reload brings it back', async (context) => {
      const { tab, deploy, shows, showsNone, press } = await start(context)
      await tab.click('dirty')
      deploy()
      await tab.click('help')
      await shows(NEW_VERSION)
      await press('Dismiss')
      await showsNone()
      await tab.click('retry')
      await shows(NEW_VERSION)
    })

    test('it goes when the part arrives', async (context) => {
      const { tab, deploy, shows, showsNone, ends } = await start(context)
      await tab.evaluate(type)
      deploy()
      await tab.click('help')
      await shows(NEW_VERSION)
      deploy(0)
      await tab.click('retry')
      await ends('help 1')
      await showsNone()
    })

    test('an outage takes an app with no boundary, and its button works once the site is back', async (context) => {
      const { site, tab, shows, press, ends } = await start(context, { boundary: 'none' })
      site.isDown = true
      await tab.click('help')
      await shows(NOT_LOADED)
      await press('Reload')
      await shows([expect.stringMatching(/server cannot be reached.*Reloading loses/), 'Reload', 'Dismiss'])
      site.isDown = false
      await press('Reload')
      await ends('help 1')
      context.expect(tab.loads).toBe(2)
    })

    test('its texts are yours and stay text, and the limit on reloads brings it too', async (context) => {
      const { tab, deploy, shows } = await start(context, { build: 'german' })
      deploy()
      await tab.click('help')
      await shows([TEXTS.message, 'Laden', 'Zu'])
    })

    test('a file that is gone from the same release has the other text', async (context) => {
      const { site, tab, shows } = await start(context, { build: 'german' })
      site.fail(HELP, faults.notFound)
      await tab.click('help')
      await shows(['Fehlt', 'Laden', 'Zu'])
    })

    test.for([
      ['with notice: false', { build: 'silent' }],
      ['where an ErrorFallback offers the reload', { boundary: 'belay' }],
    ])('it does not come %s', async ([, options], context) => {
      const { tab, deploy, ends, showsNone } = await start(context, options)
      await tab.evaluate(type)
      deploy()
      await tab.click('help+tips')
      await ends('error')
      await showsNone()
    })

    test('it does not come for an outage that a boundary shows', async (context) => {
      const { site, tab, ends, showsNone } = await start(context)
      site.isDown = true
      await tab.click('help')
      await ends('error')
      await showsNone()
    })

    test.for([
      [
        'has gone to another path',
        () => (document.getElementById('close').click(), history.pushState(null, '', '/next')),
      ],
      ['is leaving', () => void dispatchEvent(new Event('beforeunload'))],
    ])('it does not come for a user who %s', async ([, moveOn], context) => {
      const { site, tab, deploy, showsNone } = await start(context)
      deploy()
      site.fail(HELP, faults.late(2000, faults.notFound), 1)
      await tab.click('help')
      await tab.evaluate(moveOn)
      await context.expect.poll(() => site.count(/belay-release|^\/(next)?$/)).toBeGreaterThan(1)
      await sleep(1000)
      await showsNone()
      context.expect(tab.loads).toBe(1)
    })

    test.for(['own', 'none'])(
      'it does not come for a file that a reload has not brought back, under boundary %s',
      async (boundary, context) => {
        const { site, tab, showsNone } = await start(context, { boundary })
        site.fail(HELP, faults.notFound)
        await tab.click('help')
        await context.expect.poll(() => tab.loads).toBe(2)
        await context.expect
          .poll(() => tab.evaluate(() => window[Symbol.for('belay')]?.events?.at(-1).reason))
          .toBe('limit')
        await showsNone()
      },
    )
  })
}, engines)
