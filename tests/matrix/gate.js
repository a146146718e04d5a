/** Reloads that the user or `reloadOn` asks for, buttons that must not be dead, and the events that tell of all this. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { faults } from '../support/site.js'
import { check, chunk, deploy, RELEASE_FILE, TEXTAREA, typeIn } from './scripts.js'

const WITH_FALLBACK = { settings: { hasErrorFallback: true } }

const serveReleaseFileOf = (site, folder) =>
  site.fail(
    RELEASE_FILE,
    faults.changed(() => readFileSync(join(folder, 'belay-release.json'), 'utf8')),
  )

const untilOutdated = ({ tab, waitFor }) =>
  waitFor(() =>
    tab.evaluate(() => (dispatchEvent(new Event('online')), !!document.getElementById('outdated'))),
  )

const reloadButtons = [
  {
    name: "The user presses the fallback's Reload while the server is down, and again later",
    ...WITH_FALLBACK,
    screens: ['error', 'Plain 2'],
    reloads: 1,
    async run({ site, releases, tab, open, press, sees, waitFor }) {
      await tab.evaluate(typeIn, TEXTAREA)
      site.deploy(releases[1])
      await open('Plain')
      site.isDown = true
      await press('Reload')
      await waitFor(() => tab.evaluate(() => document.body.textContent.includes('server cannot be reached')))
      check((await tab.evaluate(() => window.field.value)) === 'Dear Ada', 'the text is gone')
      site.isDown = false
      await press('Reload')
      await sees('Plain 2')
    },
  },
  {
    name: 'A bot check answers all but a page load with 403, and a page load clears it',
    ...WITH_FALLBACK,
    screens: ['error', 'Plain 1'],
    reloads: 1,
    async run({ site, open, press, sees }) {
      const clear = site.fail(/./, (response, file) => {
        if (response.req.headers['sec-fetch-mode'] !== 'navigate')
          return faults.page(403, 'Are you a robot?')(response)
        clear()
        faults.slow(0)(response, file)
      })
      await open('Plain')
      await press('Reload')
      await sees('Plain 1')
    },
  },
]

const atNavigation = [
  {
    name: 'With reloadOn, the user navigates after a deploy and during an outage',
    settings: { staysFresh: true },
    screens: ['Plain 1', 'Plain 1'],
    reloads: 0,
    async run(tools) {
      const { site, releases, tab, open, sees } = tools
      await open('Plain')
      site.deploy(releases[1])
      await untilOutdated(tools)
      site.isDown = true
      await tab.click('home')
      await sees('home')
      await open('Plain')
      await sleep(1000)
    },
  },
  {
    name: 'With reloadOn, the user navigates while a CDN serves an old release file',
    needs: 'plugin',
    settings: { staysFresh: true },
    screens: [],
    ignores: ['Plain 1'],
    reloads: 1,
    async run(tools) {
      const { site, releases, tab, sees } = tools
      site.deploy(releases[0], releases)
      serveReleaseFileOf(site, releases[1])
      for (const [button, screen] of [
        ['Plain', 'Plain 1'],
        ['home', 'home'],
        ['Plain', 'Plain 1'],
      ]) {
        await untilOutdated(tools)
        await tab.click(button)
        await sleep(2500)
        await sees(screen)
      }
    },
  },
  deploy('A deploy, while a CDN serves the old release file', false, {
    needs: 'plugin',
    prepare: (site, releases) => serveReleaseFileOf(site, releases[0]),
  }),
]

const firstHalf = (code) => code.slice(0, code.indexOf('data-screen') - 5)

const spoiltFiles = [
  {
    name: 'A stylesheet has an @import of a blocked host',
    screens: ['Importing 1'],
    reloads: 0,
    async run({ site, open }) {
      site.fail(
        /Importing.*css$/,
        faults.changed((css) => `@import url(http://127.0.0.1:9/font.css);${css}`),
      )
      await open('Importing')
    },
  },
  {
    name: 'A chunk arrives once with half its text, as immutable',
    screens: ['Plain 1'],
    reloads: 1,
    async run({ site, open }) {
      site.fail(chunk('Plain'), faults.changed(firstHalf, true), 1)
      await open('Plain')
    },
  },
  ...[
    ['has a syntax error', (code) => `let 1;${code}`],
    ['ends in the middle on the server too', firstHalf],
    ['throws a SyntaxError as it runs', (code) => `JSON.parse('{');${code}`],
  ].map(([name, change]) => ({
    name: `A module ${name}`,
    screens: ['error'],
    reloads: 0,
    async run({ site, open }) {
      site.fail(chunk('Plain'), faults.changed(change, true))
      await open('Plain')
    },
  })),
]

/** Each event's `file` has to be the chunk's URL, where the engine lets Belay know it. */
const tells = (name, screens, events, play, more) => ({
  name: `The monitor hears of ${name}`,
  needs: 'retries',
  screens,
  reloads: 1,
  async run(tools) {
    await play(tools)
    await sleep(100)
    const told = (await tools.tab.evaluate(() => window.events)).map(({ file, ...rest }) => ({
      ...rest,
      isOfChunk: chunk('Plain').test(file),
    }))
    const expected = events.map((event) => ({ ...event, isOfChunk: true }))
    check(isDeepStrictEqual(told, expected), `told ${JSON.stringify(told)}`)
  },
  ...more,
})

const events = [
  tells('one 503', ['Plain 1'], [{ type: 'recovered', attempts: 2 }], ({ site, open }) => {
    site.fail(chunk('Plain'), faults.unavailable, 1)
    return open('Plain')
  }),
  tells(
    'an outage, and of its end',
    ['error', 'Plain 1'],
    [
      { type: 'failed', attempts: 3, verdict: 'down' },
      { type: 'recovered', attempts: 4 },
    ],
    async ({ site, open, retry }) => {
      const restore = site.fail(chunk('Plain'), faults.unavailable)
      await open('Plain')
      restore()
      await retry()
    },
  ),
  tells(
    'a reload, on the page after it',
    ['Plain 2'],
    [{ type: 'reloaded', verdict: 'new-release' }],
    deploy().run,
  ),
  tells(
    'a reload that was held',
    ['error'],
    [{ type: 'held', verdict: 'new-release', reason: 'input', control: 'textarea' }],
    async (tools) => {
      await tools.tab.evaluate(typeIn, TEXTAREA)
      await deploy().run(tools)
    },
  ),
  tells('a plain import() that fails', [], [{ type: 'failed', attempts: 3 }], ({ site, tab }) => {
    site.fail(chunk('Plain'), faults.unavailable)
    return tab.evaluate(() => window.importPlain().catch(() => {}))
  }),
  tells(
    'a failure that the loader catches',
    ['oops'],
    [{ type: 'failed', attempts: 3 }],
    ({ site, open }) => {
      site.fail(chunk('Plain'), faults.unavailable)
      return open('Catching')
    },
  ),
  tells(
    'a loader that imports later, once',
    ['error'],
    [{ type: 'failed', attempts: 3, verdict: 'down' }],
    ({ site, open }) => {
      site.fail(chunk('Plain'), faults.unavailable)
      return open('Later')
    },
  ),
]

export const gateFaults = [...reloadButtons, ...atNavigation, ...spoiltFiles, ...events]
