import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { keepAssets } from '@belay/keep-assets'
import { folderWith } from '../support/folders.js'
import { builtApp, inChromium, sees } from '../support/page.js'
import { benchUrl, LAB } from './lab.js'

inChromium('a tab on release 1, after releases 2 and 3', (open) => {
  const app = builtApp(LAB, 3)

  async function openLazyRouteOverForm({ isKept }) {
    const site = await app.serve()
    async function deploy(release) {
      const dir = folderWith()
      cpSync(app.releases[release - 1], dir, { recursive: true })
      if (isKept) await keepAssets({ dir, from: site.url })
      site.deploy(dir)
    }
    await deploy(1)
    const page = await open(benchUrl(site, 'Form'), {
      expected: isKept ? /^$/ : /dynamically imported module/,
    })
    await page.fill('#name', 'Ada')
    await deploy(2)
    await deploy(3)
    await page.click('#open')
    return page
  }

  test('with keep-assets, opens a lazy route with no reload and its form still filled', async () => {
    const page = await openLazyRouteOverForm({ isKept: true })
    await sees(page, 'The target of release 1')
    expect([page.loads, await page.inputValue('#name')]).toEqual([1, 'Ada'])
  })

  test('without it, needs a reload for the route, which loses the form', async () => {
    const page = await openLazyRouteOverForm({ isKept: false })
    await sees(page, 'A new version is ready')
    expect([page.loads, await page.inputValue('#name')]).toEqual([1, 'Ada'])
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).click()])
    await page.click('#open')
    await sees(page, 'The target of release 3')
    expect([page.loads, await page.inputValue('#name')]).toEqual([2, ''])
  })
})
