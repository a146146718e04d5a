import { setTimeout as sleep } from 'node:timers/promises'
import { untilControlled } from '../support/remote.js'
import { faults } from '../support/site.js'
import { chunk, deploy, PAGE } from './scripts.js'

const EVERYTHING = /./
const TWO_HOSTS = { secondOrigin: true }
const hostPage = (status) =>
  faults.page(status, '<p data-screen="the host\'s page"><script src="/maintenance.js"></script>')

/** The page is opened under a fault, shows the error, and must not reload. */
const stays = (name, arrange, more) => ({
  name,
  screens: ['error'],
  reloads: 0,
  async run(tools) {
    await arrange(tools)
    await tools.open('Plain')
  },
  ...more,
})

const reloadsOnDeploy = (name, more) => deploy(`A deploy, ${name}`, false, more)
const afterDeploy = (arrange) => (tools) => {
  tools.site.deploy(tools.releases[1])
  return arrange(tools)
}

/** Where a blind reload does harm. */
const harmfulReloads = [
  {
    name: 'The user has gone back and is typing when the chunk fails',
    screens: [],
    reloads: 0,
    async run({ site, releases, tab }) {
      site.deploy(releases[1])
      site.fail(chunk('Plain'), faults.late(1500, faults.notFound), 1)
      await tab.click('Plain')
      await tab.click('home')
      await sleep(4000)
    },
  },
  {
    name: 'The user is on the way to a slow other document',
    screens: ['elsewhere'],
    // Either may show while the other document is awaited.
    ignores: ['error'],
    reloads: 1,
    async run({ site, releases, tab, sees }) {
      site.deploy(releases[1])
      site.fail(chunk('Plain'), faults.late(700, faults.notFound), 1)
      site.fail(/other/, faults.late(4000, faults.page(200, `${site.head}<p data-screen="elsewhere">`)))
      await tab.evaluate(() => {
        document.getElementById('Plain').click()
        setTimeout(() => location.assign('/other'), 200)
      })
      await sees('elsewhere')
    },
  },
  stays("The whole site is the host's 404 page", ({ site }) => site.fail(EVERYTHING, hostPage(404))),
  stays('The whole site is a maintenance page or a portal, with status 200', ({ site }) =>
    site.fail(EVERYTHING, hostPage(200)),
  ),
  stays("The asset host is down, and the page's is up", ({ site }) => (site.isAssetHostDown = true), {
    site: TWO_HOSTS,
  }),
  stays(
    'A deploy, and the asset host is down',
    afterDeploy(({ site }) => (site.isAssetHostDown = true)),
    { site: TWO_HOSTS },
  ),
  stays(
    'A deploy whose HTML comes before its entry',
    afterDeploy(({ site }) => site.fail(/\/(index|main)-/, faults.notFound)),
  ),
  stays('A blocker drops the request for one chunk', ({ site }) => site.fail(chunk('Plain'), faults.dropped)),
  stays(
    "The same, and the HTML has a nonce and a third party's script",
    ({ site }) => site.fail(chunk('Plain'), faults.dropped),
    {
      prepare(site) {
        site.fail(/tag/, (response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end())
        site.moreHead = () =>
          `<script nonce="${Math.random()}" src="/vendor/tag-${Date.now()}.js?t=${Math.random()}"></script>`
      },
    },
  ),
  stays('One chunk gives 503 for good', ({ site }) => site.fail(chunk('Plain'), faults.unavailable)),
  {
    name: 'Two servers on different releases',
    screens: ['error'],
    reloads: 4,
    site: { isCached: false },
    async run({ site, releases, open }) {
      let turn = 0
      site.fail(chunk('Plain'), faults.notFound)
      site.onRequest = (path) => {
        if (PAGE.test(path)) site.deploy(releases[++turn % 2], releases)
      }
      await open('Plain')
    },
  },
]

/** Where a reload is right, or the page can recover without one. */
const recoveries = [
  {
    name: 'Names have no hash, and a new chunk asks an old one for a new export',
    needs: 'modules',
    isHashed: false,
    screens: ['Sharing 1', 'AlsoSharing 2'],
    reloads: 1,
    async run({ site, releases, open }) {
      await open('Sharing')
      site.deploy(releases[1])
      site.fail(
        chunk('common'),
        faults.changed((code) => `${code};export const added = 1`, true),
      )
      site.fail(
        chunk('AlsoSharing'),
        faults.changed((code) => `import { added } from './common.js';${code}`),
      )
      await open('AlsoSharing')
    },
  },
  reloadsOnDeploy('and navigator.onLine is wrongly false', {
    script: "Object.defineProperty(navigator, 'onLine', { value: false })",
  }),
  {
    name: 'The server is down for a few seconds, and nobody clicks',
    screens: ['error', 'Plain 1'],
    reloads: 0,
    settings: { hasBelayBoundary: true },
    async run({ site, open, sees }) {
      site.isDown = true
      await open('Plain')
      site.isDown = false
      await sees('Plain 1')
    },
  },
  {
    name: 'All loaders have one text, one page is gone for good, and then a deploy',
    screens: ['error', 'Plain 2'],
    reloads: 2,
    settings: { hasOneHelper: true },
    async run({ site, releases, open }) {
      site.fail(chunk('Mapped'), faults.notFound)
      await open('Mapped')
      site.deploy(releases[1])
      await open('Plain')
    },
  },
  reloadsOnDeploy('with a minute of backoff', { settings: { options: { backoff: 60_000 } } }),
  reloadsOnDeploy('on a host that serves the app with status 404', { site: { pageStatus: 404 } }),
  reloadsOnDeploy('on a host that refuses HEAD', { site: { refusesHead: true } }),
  reloadsOnDeploy("and the asset host's 404 has no CORS header", {
    site: { ...TWO_HOSTS, allowsOrigins: 'success' },
  }),
  reloadsOnDeploy('and connect-src leaves out the asset host', {
    site: TWO_HOSTS,
    prepare: (site) =>
      (site.moreHead = () => `<meta http-equiv="content-security-policy" content="connect-src 'self'">`),
  }),
  {
    name: 'A login has expired, and everything redirects. It may take one press',
    screens: ['login'],
    ignores: ['error'],
    reloads: 1,
    async run({ site, tab, waitFor, press, sees }) {
      site.fail(/login/, faults.page(200, `${site.head}<p data-screen="login">`))
      site.fail(EVERYTHING, faults.redirect('/login'))
      await tab.click('Plain')
      await waitFor(() => ['error', 'login'].includes(tab.screens.at(-1)))
      // Belay's judge is behind the login too, so Belay only offers the reload.
      if (tab.screens.at(-1) === 'error') await press('Reload')
      await sees('login')
    },
  },
]

export const verdictFaults = [...harmfulReloads, ...recoveries]

/** For a build with a service worker. */
export const oldShell = {
  name: 'A service worker serves the old shell',
  screens: ['Plain 2'],
  reloads: 1,
  async run({ site, releases, tab, open }) {
    await untilControlled(tab)
    site.deploy(releases[1])
    await open('Plain')
  },
}
