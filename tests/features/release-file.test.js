import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, test } from 'vitest'
import { buildReleases, withPlugin } from '../support/bundlers.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { faults, startSite } from '../support/site.js'

const ROOT = join(import.meta.dirname, 'app')
const PAGE = /^\/$/
const RELEASE_FILE = /belay-release/

/** Two builds of one source, but for the colour in a stylesheet of the entry. */
async function buildRestyled(config) {
  const root = join(import.meta.dirname, '../.cache/restyled-app')
  cpSync(ROOT, root, { recursive: true })
  writeFileSync(join(root, 'main.js'), `import './main.css'\n${readFileSync(join(ROOT, 'main.js'))}`)
  const builds = []
  for (const colour of ['red', 'blue']) {
    writeFileSync(join(root, 'main.css'), `body { color: ${colour} }`)
    builds.push(await buildReleases(withPlugin(8, {}, config), root, 1, '/'))
  }
  return {
    folders: builds.map(({ folders }) => folders[0]),
    remove: () => builds.forEach(({ remove }) => remove()),
  }
}

const BUILDS = {
  'new hashes': () => buildReleases(withPlugin(8), ROOT, 2, '/'),
  'new hashes on Vite 7': () => buildReleases(withPlugin(7), ROOT, 2, '/'),
  'a renamed entry': () => buildReleases(withPlugin(8), ROOT, 2, '/', { renamesEntry: true }),
  'names without a hash': () => buildReleases(withPlugin(8), ROOT, 2, '/', { isHashed: false }),
  'only a new stylesheet': () => buildRestyled(),
  'only a new stylesheet, with cssCodeSplit: false': () => buildRestyled({ build: { cssCodeSplit: false } }),
}

const releases = {}
beforeAll(async () => {
  const removers = []
  for (const [name, build] of Object.entries(BUILDS)) {
    const { folders, remove } = await build()
    releases[name] = folders
    removers.push(remove)
  }
  return () => removers.forEach((remove) => remove())
})

inEveryEngine((engine) => {
  /** `check` starts a check, and says after its last look whether the tab is outdated. */
  const scenario = (title, build, play) =>
    test(title, async ({ expect, onTestFinished }) => {
      const site = await startSite(releases[build][0], { head: AGENT })
      const tab = engine.browser.open(site.url)
      onTestFinished(() => [tab.close(), site.close()])
      await expect.poll(() => tab.screens).toEqual(['home 1'])
      async function check() {
        const before = site.count(RELEASE_FILE)
        await expect
          .poll(() =>
            tab.evaluate(() => dispatchEvent(new Event('online'))).then(() => site.count(RELEASE_FILE)),
          )
          .toBeGreaterThan(before)
        await sleep(4000)
        return tab.evaluate(() => document.getElementById('app').dataset.outdated === 'true')
      }
      await play({ site, expect, check, folders: releases[build] })
    })

  describe.concurrent('useRelease with a release file', () => {
    for (const build of Object.keys(BUILDS)) {
      scenario(
        `sees a release with ${build}, and never asks for the page`,
        build,
        async ({ site, expect, check, folders }) => {
          expect(await check()).toBe(false)
          site.deploy(folders[1])
          await expect.poll(check).toBe(true)
          expect(site.count(PAGE)).toBe(1)
        },
      )
    }

    scenario(
      'takes no old server for news, but a rollback',
      'new hashes',
      async ({ site, expect, check, folders }) => {
        let turn = 0
        site.onRequest = (path) => RELEASE_FILE.test(path) && site.deploy(folders[++turn % 2], folders)
        expect([await check(), await check()]).toEqual([false, false])
        site.onRequest = undefined
        site.deploy(folders[1])
        await expect.poll(check).toBe(true)
      },
    )

    scenario(
      'does not turn to the page when the file gives a 503',
      'new hashes',
      async ({ site, expect, check }) => {
        site.fail(RELEASE_FILE, faults.unavailable)
        expect([await check(), site.count(PAGE)]).toEqual([false, 1])
      },
    )

    // Each names another entry, so a reader that believed it would give a false alarm.
    const misleading = { format: 'belay-release', version: 1, id: 'a1', entries: ['index.html'] }
    for (const [name, text] of Object.entries({
      damaged: JSON.stringify(misleading).slice(0, -2),
      foreign: JSON.stringify({ ...misleading, format: undefined }),
      newer: JSON.stringify({ ...misleading, version: 2 }),
      'very large': JSON.stringify({ ...misleading, more: 'x'.repeat(1_100_000) }),
      'wrongly typed': JSON.stringify({ ...misleading, entries: [5] }),
      'far-pointing': JSON.stringify({ ...misleading, entries: ['//127.0.0.1/index.js'] }),
    })) {
      scenario(`takes a ${name} file for missing`, 'new hashes', async ({ site, expect, check, folders }) => {
        site.fail(
          RELEASE_FILE,
          faults.changed(() => text),
        )
        expect([await check(), site.count(PAGE) > 1]).toEqual([false, true])
        site.deploy(folders[1])
        await expect.poll(check).toBe(true)
      })
    }
  })
})
