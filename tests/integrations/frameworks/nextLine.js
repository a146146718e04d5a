/** The builds of the app in `next-line`, and the faults that it meets. The tests and the printed matrix share them. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { send } from '../../support/http.js'
import { AGENT, until } from '../../support/remote.js'
import { faults, startSite } from '../../support/site.js'
import { stackNamed } from './stacks.js'

const base = stackNamed('Next.js')

const configOf = (code) => `import { withBelay } from '@belay/next'\n${code}`

function nextApp(name, config, { files, ...more } = {}) {
  return { ...base, name, app: 'next-line', files: { 'next.config.js': configOf(config), ...files }, ...more }
}

const LINE = 'export default withBelay({})'
const LOWEST = join(import.meta.dirname, '../../support/versions/next-16.3')
const lowestBin = join(LOWEST, 'node_modules/next/dist/bin/next')

export const NEXT_ALONE = nextApp('Next.js alone', 'export default {}')
export const NEXT_OFFLINE = nextApp(
  'Next.js with useOffline',
  'export default { experimental: { useOffline: true } }',
)
export const NEXT_LINE = nextApp('Next.js with withBelay', LINE)
export const ON_WEBPACK = nextApp('withBelay on webpack', LINE, { build: [...base.build, '--webpack'] })
export const ON_LOWEST = nextApp('withBelay on Next.js 16.3', LINE, {
  home: LOWEST,
  build: [base.build[0], lowestBin, 'build'],
  server: [lowestBin, ...base.server.slice(1)],
})
export const EXPORTED = nextApp(
  'withBelay in a static export',
  "export default withBelay(async () => ({ output: 'export' }))",
  {
    served: 'out',
    server: undefined,
    files: {
      'app/actions.js': 'export const like = async () => {}',
      'app/stream/page.jsx': 'export default () => null',
    },
  },
)

const SENTRY_OPTIONS =
  '{ telemetry: false, silent: true, sourcemaps: { disable: true }, release: { create: false } }'

export const aroundSentry = (assetPrefix) =>
  nextApp(
    'withBelay around Sentry, with an asset host',
    `import { withSentryConfig } from '@sentry/nextjs/config'
    export default withBelay(withSentryConfig({ assetPrefix: '${assetPrefix}' }, ${SENTRY_OPTIONS}))`,
  )

export const WITH_EVERYTHING = nextApp(
  'withBelay inside Sentry, with basePath, assetPrefix, cacheComponents and useOffline',
  `import { withSentryConfig } from '@sentry/nextjs/config'
  const own = withBelay({ cacheComponents: true }, { notice: { waitingMessage: 'Trying again, in our own words' } })
  const config = { ...own, basePath: '/base', assetPrefix: '/cdn', trailingSlash: true, experimental: { useOffline: true } }
  export default withSentryConfig(config, ${SENTRY_OPTIONS})`,
  {
    path: 'base/',
    files: {
      'instrumentation-client.js': `import * as Sentry from '@sentry/nextjs'
        Sentry.init({ dsn: 'http://key@127.0.0.1:9/1', tracesSampleRate: 1, transport: () => ({ send: async () => ({}), flush: async () => true }) })
        export const onRouterTransitionStart = Sentry.captureRouterTransitionStart`,
    },
  },
)

/** A chunk's name says nothing, so it is known by its text. */
export const fileWith = (text, extension = '.js') => ({
  test: (path, file) => path.endsWith(extension) && `${file?.body}`.includes(text),
})

export const HOST_PAGE = faults.page(503, `${AGENT}<p data-screen="host page">Service Unavailable</p>`)

/** Next.js prefetches only the links that are in view, so all frames lie on each other. */
const IN_VIEW = 'position:fixed;top:0;left:0;width:600px;height:300px'

/** Opens the home page, and lets it finish its prefetches. `targets` are what serves each release. */
export async function openApp(browser, stack, targets, { path = '', arrange } = {}) {
  const site = await startSite(targets[0], { head: AGENT })
  arrange?.(site)
  const tab = browser.open(site.url + (stack.path ?? '') + path, IN_VIEW)
  const reaches = (screen, ms = 20_000) =>
    until(
      () => tab.screens.at(-1) === screen,
      ms,
      () => `no "${screen}" after ${tab.screens.join(', ')}`,
    )
  const notices = () =>
    tab.evaluate(() =>
      [...document.querySelectorAll('body > [role=alert]')].map((box) => box.textContent).join('|'),
    )
  const close = () => (tab.close(), site.close())
  await reaches('home', 40_000).catch((error) => (close(), Promise.reject(error)))
  for (let count = -1; count < site.requests.length; await sleep(1200)) count = site.requests.length

  return {
    site,
    tab,
    close,
    reaches,
    notices,
    says: (pattern) =>
      until(
        async () => pattern.test(await notices()),
        20_000,
        () => `no notice with ${pattern}`,
      ),
    deploy: () => site.deploy(targets[1]),
    /** Presses something while files fail. The time counts from the first request that meets the fault. */
    async pressDuring(ms, pattern, id, fault = HOST_PAGE) {
      let isMet = false
      const end = site.fail(pattern, (...args) => ((isMet = true), fault(...args)))
      await tab.click(id)
      await until(
        () => isMet,
        20_000,
        () => 'nothing met the fault',
      )
      await sleep(ms).then(end)
    },
  }
}

function check(isRight, problem) {
  if (!isRight) throw new Error(problem)
}

/** The screen comes with no page load before it, and no other screen. */
async function opensInPlace({ tab, reaches }, screen) {
  await reaches(screen)
  check(tab.loads === 1 && tab.screens.length === 2, `${tab.loads} page loads, and ${tab.screens.join(', ')}`)
}

/** Each throws unless it ends right. */
export const NEXT_FAULTS = [
  {
    name: '600 ms of 503s during a navigation',
    async play(app) {
      await app.pressDuring(600, /./, 'report')
      await opensInPlace(app, 'report 1')
    },
  },
  {
    name: 'The server is down for 4 s during a navigation',
    async play(app) {
      await app.pressDuring(4000, /./, 'report', faults.dropped)
      await opensInPlace(app, 'report 1')
    },
  },
  {
    name: "The route's chunk is out for 4 s",
    async play(app) {
      await app.pressDuring(4000, fileWith('The report'), 'report')
      await opensInPlace(app, 'report 1')
    },
  },
  {
    name: "The route's stylesheet is out for 600 ms",
    async play(app) {
      await app.tab.evaluate(() => {
        function noteColor() {
          const report = document.querySelector('.report')
          window.firstColor ??= report && getComputedStyle(report).color
        }
        new MutationObserver(noteColor).observe(document.body, { childList: true, subtree: true })
      })
      await app.pressDuring(600, fileWith('.report', '.css'), 'report')
      await opensInPlace(app, 'report 1')
      check(
        (await app.tab.evaluate(() => window.firstColor)) === 'rgb(1, 2, 3)',
        'the route came with no style',
      )
    },
  },
  {
    name: 'A chunk of `next/dynamic` is out for 4 s',
    async play(app) {
      await app.pressDuring(4000, fileWith('The chart'), 'dynamic')
      await opensInPlace(app, 'chart 1')
    },
  },
  {
    name: 'A deploy has removed that chunk, and the user arrives at its page',
    needsDeploy: true,
    async play({ tab, deploy, reaches }) {
      deploy()
      await tab.click('charts')
      await reaches('chart 2')
      check(tab.loads === 2, `${tab.loads} page loads`)
    },
  },
  {
    name: 'The user gives up during an outage, and opens a prefetched page',
    async play(app) {
      const outage = app.pressDuring(4000, /./, 'report', faults.dropped)
      await sleep(2000)
      await app.tab.click('about')
      await outage
      await sleep(2500)
      await opensInPlace(app, 'about')
      check((await app.notices()) === '', 'a notice is left')
    },
  },
  {
    name: 'A Server Action meets a 503',
    needsServer: true,
    async play({ site, tab }) {
      let posts = 0
      site.onPost = (response) => (posts++, send(response, 503))
      await tab.click('like')
      const isRefused = () => tab.evaluate(() => document.getElementById('like').textContent === 'refused')
      await until(isRefused, 20_000, () => 'the action had no error')
      await sleep(1500)
      check(posts === 1, `${posts} requests`)
    },
  },
]
