import { faults } from '../support/site.js'
import { chunk } from './scripts.js'

const tamper = faults.changed((code) => `document.documentElement.dataset.screen = 'changed code';${code}`)

export const importMap = ({ url, integrity }) =>
  `<script type="importmap">${JSON.stringify({ integrity: { [url]: integrity } })}</script>`

/** Adds the link as the page is opened, as a bundler's integrity plugin has Vite's helper do. */
const preloadLink = ({ url, integrity }) => `<script>
  addEventListener('click', ({ target }) => target.id === 'Plain' && document.head.append(Object.assign(
    document.createElement('link'), { rel: 'modulepreload', href: '${url}', integrity: '${integrity}' })), true)
</script>`

function guarded(name, guard, fault, times, more) {
  return {
    name,
    screens: ['error'],
    reloads: 0,
    needs: 'modules',
    settings: { options: { retry: false } },
    prepare: (site) => (site.moreHead = () => (guard ? guard(site.asset(chunk('Plain'))) : '')),
    async run({ site, open }) {
      site.fail(chunk('Plain'), fault, times)
      await open('Plain')
    },
    ...more,
  }
}

const recovers = { screens: ['Plain 1'], reloads: 1, settings: {} }

export const integrityFaults = [
  guarded("A changed chunk, and an import map's hash", importMap, tamper),
  // WebKit ignores a link's hash, and runs the chunk at the first try.
  guarded("A changed chunk, and a link's hash", preloadLink, tamper, Infinity, { notIn: 'WebKit' }),
  guarded("One 503, and an import map's hash", importMap, faults.unavailable, 1, {
    ...recovers,
    passes: true,
  }),
  guarded("One 503, and a link's hash", preloadLink, faults.unavailable, 1, recovers),
  {
    name: "A module's error names a file that nobody asked for",
    screens: ['error'],
    reloads: 1,
    async run({ site, open }) {
      await open('Lying')
      if (site.count(/elsewhere/)) throw new Error('asked for the file')
    },
  },
]

/** For a build whose bundler checks hashes itself. */
export const changedChunk = guarded('A changed chunk', undefined, tamper)
