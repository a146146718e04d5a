import { faults } from '../support/site.js'
import { chunk, deploy, gone, once, outage, STYLESHEET } from './scripts.js'

const BLOCK_STORAGE = `Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('Blocked', 'SecurityError') } })`
const CANCEL_PRELOAD_ERROR = `addEventListener('vite:preloadError', (event) => event.preventDefault())`
/** Nothing orders a link's error and the failure of the import that needs its file. On a busy machine the error may come second. */
const LATE_LINK_ERRORS = `addEventListener('error', (event) => {
  if (!event.isTrusted || event.target.rel !== 'modulepreload') return
  event.stopImmediatePropagation()
  setTimeout(() => event.target.dispatchEvent(new Event('error')), 100)
}, true)`
const ELSEWHERE = { site: { basePath: '/shop/', secondOrigin: true } }

/** The faults on which the peers are scored too. */
export const commonFaults = [
  once('One 503 on a chunk', 'Plain', chunk('Plain'), faults.unavailable, 0),
  once('One 503 on a chunk with dependencies', 'Sharing', chunk('Sharing'), faults.unavailable, 0),
  once('One 503 on its stylesheet', 'Styled', STYLESHEET, faults.unavailable, 0),
  once('One 503 on a chunk that it shares', 'Sharing', chunk('common'), faults.unavailable, 1),
  once('One 503, and the loader maps the export', 'Mapped', chunk('Mapped'), faults.unavailable, 1),
  once('The body is cut off once', 'Plain', chunk('Plain'), faults.cutOff, 1),
  once('One 404 with immutable cache headers', 'Plain', chunk('Plain'), faults.notFoundForEver, 1),
  outage('The server is down, returns, and the user retries', 'Plain', 0),
  {
    name: 'A prefetch fails, and the user opens the page later',
    screens: ['Plain 1'],
    reloads: 0,
    async run({ site, tab, open }) {
      site.isDown = true
      await tab.click('prefetch-Plain')
      await tab.evaluate(() =>
        window.prefetching.then(
          () => {},
          () => {},
        ),
      )
      site.isDown = false
      await open('Plain')
    },
  },
  deploy('A deploy removed the chunk: 404', false),
  deploy("A deploy removed the chunk: the app's HTML", true),
  gone('The chunk is gone for good'),
  gone('The chunk is gone for good, and storage is blocked', { script: BLOCK_STORAGE }),
  {
    name: 'The module throws as it runs',
    screens: ['error'],
    reloads: 0,
    run: ({ open }) => open('Throwing'),
  },
]

/** Harder cases, some of which need Belay's options. */
export const furtherFaults = [
  ...['Plain', 'Later'].map((page) => ({
    name: `The plugin's tries and lazy's do not multiply: a loader that imports ${page === 'Later' ? 'later' : 'at once'}`,
    needs: 'retries',
    // With the notice, a navigation would go on to wait for the site.
    settings: { options: { notice: false } },
    screens: ['error'],
    reloads: 0,
    async run({ site, open }) {
      site.fail(chunk('Plain'), faults.unavailable)
      await open(page)
      // Three tries, and at most one early look for a deploy.
      if (![3, 4].includes(site.count(chunk('Plain'))))
        throw new Error(`asked ${site.count(chunk('Plain'))} times`)
    },
  })),
  once('One 503, and the loader catches', 'Catching', chunk('Plain'), faults.unavailable, 0, {
    needs: 'retries',
    screens: ['Plain 1'],
  }),
  {
    name: 'One 503 on a plain import()',
    needs: 'retries',
    screens: [],
    reloads: 0,
    async run({ site, tab }) {
      site.fail(chunk('Plain'), faults.unavailable, 1)
      await tab.evaluate(() => window.importPlain().then(() => {}))
    },
  },
  {
    name: 'Three deploys, minutes apart, in one tab',
    site: { isCached: false },
    // The third meets the very loader that the first did.
    screens: ['Plain 2', 'Plain 1', 'Plain 2'],
    reloads: 3,
    async run({ site, releases, tab, open, goHome }) {
      for (const [round, release] of [releases[1], releases[0], releases[1]].entries()) {
        if (round) await goHome()
        await tab.evaluate(() => {
          for (const [key, value] of Object.entries(sessionStorage)) {
            sessionStorage.setItem(
              key,
              value.replace(/\d+$/, (time) => time - 5 * 60_000),
            )
          }
        })
        site.deploy(release)
        // WebKit keeps a preloaded file over a reload, and would need none.
        const asked = site.requests.filter((path) => chunk('Plain').test(path))
        await tab.evaluate(
          (paths) => Promise.all(paths.map((path) => fetch(path, { cache: 'reload' }).then(() => {}))),
          asked,
        )
        await open('Plain')
      }
    },
  },
  {
    name: 'The page refuses to leave, and the user retries',
    screens: ['error', 'Plain 1'],
    reloads: 0,
    async run({ site, open, retry }) {
      // A 204 cancels a navigation as a leave-page guard does, and needs no dialog.
      site.fail(/^\/$/, faults.noContent)
      const restore = site.fail(chunk('Plain'), faults.notFound)
      await open('Plain')
      restore()
      await retry()
    },
  },
  once('The app cancels vite:preloadError: a chunk', 'Plain', chunk('Plain'), faults.unavailable, 1, {
    script: CANCEL_PRELOAD_ERROR,
  }),
  once('The app cancels vite:preloadError: a stylesheet', 'Styled', STYLESHEET, faults.unavailable, 0, {
    script: CANCEL_PRELOAD_ERROR,
  }),
  deploy('The app cancels vite:preloadError: a deploy', false, { script: CANCEL_PRELOAD_ERROR }),
  once('A response stalls, with a timeout', 'Plain', chunk('Plain'), faults.stall, 1, {
    settings: { options: { timeout: 1500, attempts: 2 } },
  }),
  once('A stylesheet stalls, with a timeout', 'Styled', STYLESHEET, faults.stall, 1, {
    settings: { options: { timeout: 1500, attempts: 2 } },
  }),
  once('A response comes after its timeout', 'Plain', chunk('Plain'), faults.slow(2000), 0, {
    settings: { options: { timeout: 1500 } },
  }),
  once('Base path and second origin: one 503', 'Sharing', chunk('Sharing'), faults.unavailable, 0, ELSEWHERE),
  once(
    'Base path and second origin: one 503 on a stylesheet',
    'Styled',
    STYLESHEET,
    faults.unavailable,
    0,
    ELSEWHERE,
  ),
  once(
    'Base path and second origin: an immutable 404',
    'Plain',
    chunk('Plain'),
    faults.notFoundForEver,
    1,
    ELSEWHERE,
  ),
  deploy('Base path and second origin: a deploy', false, ELSEWHERE),
  once('An immutable 404 on a stylesheet', 'Styled', STYLESHEET, faults.notFoundForEver, 0),
  once('An immutable 404 on a chunk that it shares', 'Sharing', chunk('common'), faults.notFoundForEver, 1),
  once(
    'An immutable 404 on a chunk that it shares, whose link is late to say so',
    'Sharing',
    chunk('common'),
    faults.notFoundForEver,
    1,
    { script: LATE_LINK_ERRORS, needs: 'modules' },
  ),
  once('A chunk with dependencies is cut off once', 'Sharing', chunk('Sharing'), faults.cutOff, 1),
  outage('An outage on a page with a stylesheet', 'Styled', 0),
  outage('An outage on a page with a shared chunk', 'Sharing', 1),
  {
    name: 'The stylesheet is gone for good, and another page is opened',
    screens: ['error', 'Plain 1'],
    reloads: 1,
    async run({ site, open }) {
      site.fail(STYLESHEET, faults.notFound)
      await open('Styled')
      await open('Plain')
    },
  },
]
