import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { keepAssets } from '@belay/keep-assets'
import { folderWith } from '../support/folders.js'
import { builtApp, inChromium, sees } from '../support/page.js'
import { benchUrl, LAB } from './lab.js'

inChromium('a tab on release 1, after releases 2 and 3', (open) => {
  const app = builtApp(LAB, 3)

  test.each([
    [
      'with keep-assets, opens a lazy route with no reload and its form still filled',
      true,
      { release: 1, loads: 1, name: 'Ada' },
    ],
    ['without it, reloads and loses the form', false, { release: 3, loads: 2, name: '' }],
  ])('%s', async (_, isKept, outcome) => {
    const site = await app.serve()
    async function deploy(release) {
      const dir = folderWith()
      cpSync(app.releases[release - 1], dir, { recursive: true })
      if (isKept) await keepAssets({ dir, from: site.url })
      site.deploy(dir)
    }
    await deploy(1)
    const page = await open(benchUrl(site, 'Form'))
    await page.fill('#name', 'Ada')
    await deploy(2)
    await deploy(3)

    await page.click('#open')
    if (!isKept)
      await expect
        .poll(() => page.loads)
        .toBe(2)
        .then(() => page.click('#open'))
    await sees(page, `The target of release ${outcome.release}`)
    expect([page.loads, await page.inputValue('#name')]).toEqual([outcome.loads, outcome.name])
  })
})
