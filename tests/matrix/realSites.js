/** Sites as people really run them: with monitors, cookies, forms, and hosts that serve only some files. */
import { send } from '../support/http.js'
import { faults } from '../support/site.js'
import { check, chunk, deploy, once, PAGE, RELEASE_FILE, STYLESHEET, TEXTAREA, typeIn } from './scripts.js'

const ADD_TRACE_HEADER = `{
  const original = fetch
  window.fetch = (url, init) => original(url, { ...init, headers: { ...init?.headers, traceparent: '00-1-2-01' } })
}`

/** Hosts on which a plain `fetch` fails and an import works. `failedTries` counts those fetches. */
const FUSSY_HOSTS = {
  'A monitor adds a header to fetch, and the asset host refuses it': {
    site: { secondOrigin: true },
    script: ADD_TRACE_HEADER,
    failedTries: (site) => site.preflights,
  },
  'The asset host wants its cookie': {
    needs: 'modules',
    site: { secondOrigin: true, assetCookie: 'pass=1' },
    prepare: (site) =>
      (site.rewrite = (html) => html.replaceAll(' crossorigin ', ' crossorigin="use-credentials" ')),
    failedTries: (site) => site.refusals,
  },
}

const assetHostOutage = {
  name: 'The asset host is down, returns, and the user retries',
  needs: 'retries',
  site: { secondOrigin: true },
  screens: ['error', 'Plain 1'],
  reloads: 0,
  async run({ site, open, retry }) {
    site.isAssetHostDown = true
    await open('Plain')
    site.isAssetHostDown = false
    await retry()
  },
}

const lasting503 = {
  screens: ['error'],
  reloads: 0,
  async run({ site, open }) {
    site.fail(chunk('Plain'), faults.unavailable)
    await open('Plain')
  },
}

const fussyHosts = Object.entries(FUSSY_HOSTS).flatMap(([name, { failedTries, ...host }]) => [
  {
    ...host,
    name,
    screens: ['Plain 1'],
    reloads: 0,
    async run({ site, open }) {
      // The home page has imported a chunk.
      const before = failedTries(site)
      await open('Plain')
      check(failedTries(site) === before, 'a later import paid for the failed tries again')
    },
  },
  {
    ...assetHostOutage,
    ...host,
    name: `${name}: an outage, and the user retries`,
    needs: host.needs ? 'plugin' : 'retries',
  },
  deploy(`${name}: a deploy`, false, host),
  { ...lasting503, ...host, name: `${name}: a 503 that lasts` },
])

const behindFirewall = (answer) => (response, file) =>
  (response.req.headers['sec-fetch-dest'] === 'empty' ? faults.page(403, '') : answer)(response, file)

const scriptsOnly = {
  name: 'A firewall lets scripts through, and answers any fetch with 403',
  needs: 'plugin',
  screens: ['Styled 1'],
  reloads: 0,
  prepare: (site) => site.fail(/assets/, behindFirewall(faults.slow(0))),
  run: ({ open }) => open('Styled'),
}

const lastingBehindFirewall = {
  name: 'The same firewall, and a 503 that lasts',
  screens: ['error'],
  reloads: 0,
  prepare: (site) => site.fail(chunk('Plain'), behindFirewall(faults.unavailable)),
  run: ({ open }) => open('Plain'),
}

const pageIsLeftAlone = (name, screens, arrange, needs) => ({
  name: `The page's address is not asked for: ${name}`,
  needs,
  screens,
  reloads: 0,
  async run(tools) {
    await arrange(tools)
    await tools.open('Plain')
    check(tools.site.count(PAGE) === 1, "asked for the page's address")
  },
})

const ownAddress = [
  pageIsLeftAlone('one 503', ['Plain 1'], ({ site }) => site.fail(chunk('Plain'), faults.unavailable, 1)),
  pageIsLeftAlone('one 503 after a deploy that kept the files', ['Plain 1'], ({ site, releases }) => {
    site.deploy(releases[1], releases)
    site.fail(chunk('Plain'), faults.unavailable, 1)
  }),
  pageIsLeftAlone(
    '503 for good',
    ['error'],
    ({ site }) => site.fail(chunk('Plain'), faults.unavailable),
    'plugin',
  ),
  pageIsLeftAlone(
    'a deploy, while typed text holds the reload',
    ['error'],
    async ({ site, releases, tab }) => {
      await tab.evaluate(typeIn, TEXTAREA)
      site.deploy(releases[1])
    },
    'plugin',
  ),
]

const whichRelease = [
  deploy('A deploy renames the entry', false, { needs: 'modules', renamesEntry: true }),
  deploy('A deploy, on a host that does not serve the release file', false, {
    needs: 'plugin',
    prepare: (site) => site.fail(RELEASE_FILE, faults.notFound),
  }),
  {
    name: 'A deploy, and only the page is down',
    screens: ['error'],
    reloads: 0,
    async run({ site, releases, open }) {
      site.deploy(releases[1])
      site.fail(PAGE, faults.unavailable)
      await open('Plain')
    },
  },
]

const NAVIGATION_ONLY = { prepare: (site) => site.fail(/orders/, faults.onlyToNavigation) }

const untidyHosts = [
  deploy('The host gives a deep link to a navigation alone: a deploy', false, {
    ...NAVIGATION_ONLY,
    path: 'orders/1',
  }),
  {
    ...NAVIGATION_ONLY,
    name: 'The same host, at an address that the tab was not loaded from: the reload is offered',
    settings: { hasErrorFallback: true },
    screens: ['error', 'Plain 2'],
    reloads: 1,
    async run(tools) {
      await tools.tab.evaluate(() => history.replaceState(null, '', `/orders/1${location.search}`))
      await deploy().run(tools)
      await tools.press('Reload')
      await tools.sees('Plain 2')
    },
  },
  deploy('A script tag has no valid URL: a deploy', false, {
    prepare: (site) => (site.moreHead = () => '<script src="https://%VITE_HOST%/s.js"></script>'),
  }),
  deploy('The base path has a space, an apostrophe and brackets: a deploy', false, {
    site: { basePath: "/Ada's app (1)/" },
  }),
  once(
    "The app's HTML comes once in a stylesheet's place",
    'Styled',
    STYLESHEET,
    faults.page(200, '<!doctype html>'),
    0,
  ),
  {
    name: "A deploy changes only a stylesheet, and the host answers with the app's HTML",
    screens: ['Styled 1'],
    reloads: 1,
    async run({ site, tab, open }) {
      const restore = site.fail(STYLESHEET, faults.page(200, '<!doctype html>'))
      // The server sees a reload before the tab can report it.
      site.fail(PAGE, (response, { body, headers }) => {
        if (response.req.headers['sec-fetch-mode'] === 'navigate') restore()
        send(response, 200, body, headers)
      })
      // A tab that has been open for long has no room for more timings.
      await tab.evaluate(() => performance.setResourceTimingBufferSize(0))
      await open('Styled')
    },
  },
]

export const realSiteFaults = [
  ...untidyHosts,
  assetHostOutage,
  ...fussyHosts,
  scriptsOnly,
  lastingBehindFirewall,
  ...ownAddress,
  ...whichRelease,
]
