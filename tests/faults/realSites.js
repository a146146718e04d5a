/** Sites as people really run them: with monitors, cookies, forms, and hosts that serve only some files. */
import { faults } from '../support/site.js'
import { chunk, deploy } from './scripts.js'

const PAGE = /^\/$/
const RELEASE_FILE = /belay-release/

function check(isRight, problem) {
  if (!isRight) throw new Error(problem)
}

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
  needs: 'plugin',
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
  { ...assetHostOutage, ...host, name: `${name}: an outage, and the user retries`, needs: 'plugin' },
  deploy(`${name}: a deploy`, false, host),
])

const scriptsOnly = {
  name: 'A firewall lets scripts through, and answers any fetch with 403',
  needs: 'plugin',
  screens: ['Styled 1'],
  reloads: 0,
  prepare: (site) =>
    site.fail(/assets/, (response, file) =>
      response.req.headers['sec-fetch-dest'] === 'empty'
        ? faults.page(403, '')(response)
        : faults.slow(0)(response, file),
    ),
  run: ({ open }) => open('Styled'),
}

/** Runs in the page. It puts a field beside the app, and types in it. */
function typeIn({ html, isInShadow, text = 'Dear Ada', submits }) {
  const host = document.body.appendChild(document.createElement('div'))
  const root = isInShadow ? host.attachShadow({ mode: 'open' }) : host
  root.innerHTML = `<form onsubmit="return false">${html}</form>`
  const field = root.querySelector('form > *')
  field['value' in field ? 'value' : 'textContent'] = text
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
  if (submits) root.firstChild.requestSubmit()
}

const typing = (name, field, isHeld) => ({
  name: `A deploy, and the user has typed in ${name}`,
  screens: [isHeld ? 'error' : 'Plain 2'],
  reloads: isHeld ? 0 : 1,
  async run({ site, releases, tab, open }) {
    await tab.evaluate(typeIn, field)
    site.deploy(releases[1])
    await open('Plain')
  },
})

const TEXTAREA = { html: '<textarea></textarea>' }

const typedText = [
  typing('a textarea', TEXTAREA, true),
  typing('a rich text editor', { html: '<div contenteditable></div>' }, true),
  typing('a shadow root', { ...TEXTAREA, isInShadow: true }, true),
  typing('a search field', { html: '<input type="search">' }, false),
  typing('a form that was then submitted', { ...TEXTAREA, isInShadow: true, submits: true }, true),
]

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

export const realSiteFaults = [
  assetHostOutage,
  ...fussyHosts,
  scriptsOnly,
  ...typedText,
  ...ownAddress,
  ...whichRelease,
]
