import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { buildReleases, withPlugin, withWebpackPlugin } from '../support/bundlers.js'
import { firefox, oldChromium, olderEngines } from '../support/engines.js'
import { AGENT, until } from '../support/remote.js'
import { startSite } from '../support/site.js'

export const APP = fileURLToPath(new URL('app', import.meta.url))

export const urlOf = (site, settings, path = '') =>
  `${site.url}${path}?settings=${encodeURIComponent(JSON.stringify(settings))}`

/** Two versions of an engine differ only where the browser itself loads modules. */
const ON_MODULES_ONLY = [firefox, ...olderEngines].map(({ name }) => name)

export const appliesTo = ({ needs, notIn, onlyIn }, bundler, engine) =>
  (!ON_MODULES_ONLY.includes(engine.name) || bundler.has.includes('modules')) &&
  !engine.name.startsWith(notIn) &&
  engine.name.startsWith(onlyIn ?? '') &&
  (!needs || bundler.has.includes(needs))

/** The one line. A fault's options for Belay's `lazy` become those of `recover`. */
export const withRecover = (fault, bundler) => {
  const options = { recover: fault.settings?.options ?? true }
  return bundler ? withWebpackPlugin(bundler, options) : withPlugin(8, options)
}

const builds = new Map()
let lastBuild

/** Each build is made once, and one at a time, since a build sets `NODE_ENV`. */
function buildOnce(bundler, base, { isHashed, renamesEntry }) {
  const key = [bundler.name, base, isHashed, renamesEntry].join()
  const build = () => buildReleases(bundler, APP, 2, base, { isHashed, renamesEntry })
  if (!builds.has(key)) builds.set(key, (lastBuild = lastBuild?.then(build, build) ?? build()))
  return builds.get(key)
}

export const removeBuilds = () =>
  Promise.all([...builds.values()].map(async (build) => (await build).remove()))

/** Long enough for a reload that should not happen to begin. */
const AFTERMATH = 600

/** Plays one fault in a new tab on a new site, and tells what the user saw. */
export async function runFault(
  fault,
  { browser, bundler, base, library = 'Belay', patience = 30_000, engine },
) {
  const isBelay = library === 'Belay' || bundler.has.includes('recover')
  const releases = (await buildOnce(bundler, base, fault)).folders
  const site = await startSite(releases[0], {
    ...fault.site,
    head: `${AGENT}<script>${fault.script ?? ''}</script>`,
  })
  fault.prepare?.(site, releases)
  const tab = browser.open(urlOf(site, { library, ...fault.settings }, fault.path))
  const outcomes = () =>
    tab.screens.filter((screen) => !['loading', 'home', ...(fault.ignores ?? [])].includes(screen))
  const waitFor = (isDone) =>
    until(isDone, patience, () => `the tab showed ${tab.screens.join(', ') || 'nothing'}`)
  const atHome = () => waitFor(() => tab.screens.at(-1) === 'home')

  async function clickForOutcome(id) {
    const before = outcomes().length
    await tab.click(id)
    await waitFor(() => outcomes().length > before)
  }

  let ownReloads = 0
  async function goHome() {
    ownReloads++
    const { loads } = tab
    await tab.evaluate(() => {
      location.replace('#')
      setTimeout(() => location.reload())
    })
    await waitFor(() => tab.loads > loads)
    await atHome()
    await waitFor(() => tab.evaluate(() => !!document.getElementById('sibling')))
  }

  const problems = []
  try {
    await atHome()
    await fault.run({
      site,
      releases,
      tab,
      goHome,
      sees: (screen) => waitFor(() => tab.screens.at(-1) === screen),
      open: clickForOutcome,
      retry: () => clickForOutcome('retry'),
      waitFor,
      /** Presses a button of `ErrorFallback`, once that is there. */
      press: (label) =>
        waitFor(() =>
          tab.evaluate((text) => {
            const button = [...document.querySelectorAll('[role=alert] button')].find(
              (each) => each.textContent === text,
            )
            if (button) setTimeout(() => button.click())
            return !!button
          }, label),
        ),
    })
    await sleep(AFTERMATH)
    await waitFor(() =>
      tab.evaluate(() => !document.getElementById('root') || !!document.getElementById('sibling')),
    )
    const color = await tab.evaluate(() => {
      const page = document.querySelector('.styled')
      return page && getComputedStyle(page).color
    })
    if (color && color !== 'rgb(1, 2, 3)') problems.push('unstyled')
    // A peer that never looks at the site meets fewer of its faults, and is none the worse for that.
    if (isBelay) problems.push(...site.unmetFaults().map((pattern) => `nothing asked for ${pattern}`))
  } catch (error) {
    problems.push(error.message)
  } finally {
    tab.close()
    site.close()
  }

  const reloads = tab.loads - 1 - ownReloads
  if (`${outcomes()}` !== `${fault.screens}`) problems.push(`showed ${outcomes().join(', ') || 'nothing'}`)
  // Only a fetch can be dropped, and webpack's plugin makes none first.
  // Nothing undoes a failed import in the older Chromium, except another URL for a chunk that stands alone.
  const needsNone =
    engine?.name !== oldChromium.name &&
    fault.passes &&
    bundler.has.includes(fault.settings?.options?.timeout ? 'plugin' : 'retries')
  if (reloads > (needsNone ? 0 : fault.reloads)) problems.push(`reloaded ${reloads} times`)
  return { problems, requests: site.requests }
}
