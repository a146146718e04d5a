/** What frameworks load by themselves: the manual's recipes for Next.js, a server's HTML, and split routes. */
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { served, stackNamed } from './stacks.js'

const NEXT_ROUTES = { ...stackNamed('Next.js'), name: 'Next.js routes', app: 'next-routes' }

const scriptWith = (text) => ({
  test: (path, file) => path.endsWith('.js') && `${file?.body}`.includes(text),
})

const expected =
  /chunk|Failed to load|dynamically imported|did not (load|complete)|React error #(419|422|520)|preload/i

inChromium('Next.js', (open) => {
  const serve = served(NEXT_ROUTES, [1, 2])

  describe.each([
    ['a route under error.tsx', '', 'Open the route'],
    ['a route under global-error.tsx', '', 'Open the route with no error file'],
    ['next/dynamic in the App Router', 'parts', 'Open the part'],
    ['a route of the Pages Router', 'classic', 'Open the route'],
    ['next/dynamic in the Pages Router', 'classic', 'Open the part'],
  ])('%s', (_, path, label) => {
    /** The fault is there from the start, because Next.js prefetches a link's route. */
    async function failed(fault) {
      const site = await serve()
      const restore = site.fail(scriptWith('The report'), fault)
      const page = await open(site.url + path, { expected })
      await page.waitForSelector('[data-started=true]')
      await page.getByText(label, { exact: true }).click()
      await sees(page, 'did not load')
      return { site, page, restore, press: (name) => page.getByRole('button', { name }).click() }
    }

    /** Try again is enough where Next.js forgets the failure. */
    async function pressUntil(screen, { page, press }) {
      await press('Try again')
      await page
        .locator(screen)
        .or(page.getByRole('button', { name: 'Reload' }))
        .waitFor({ state: 'attached' })
      await sleep(1500)
      if (!(await page.locator(screen).count())) await press('Reload')
      await page.waitForSelector(screen)
    }

    test('is not reloaded into an outage, and opens by the buttons afterwards', async () => {
      const tab = await failed(faults.unavailable)
      const { site, page, press } = tab
      site.isDown = true
      await press('Try again')
      await press('Reload')
      await sees(page, 'The server cannot be reached')
      expect(page.loads).toBe(1)
      site.isDown = false
      tab.restore()
      await pressUntil('[data-screen="report 1"]', tab)
    })

    test('opens by the buttons after a deploy', async () => {
      const tab = await failed(faults.notFound)
      tab.restore()
      tab.site.deploy(tab.site.targets[1])
      await pressUntil('[data-screen="report 2"]', tab)
      expect(tab.page.loads).toBe(2)
    })
  })
})

for (const stack of [NEXT_ROUTES, stackNamed('React Router 8')])
  inChromium(`an article that ${stack.name} has rendered on the server`, (open) => {
    const serve = served(stack, [1])

    async function withoutItsChunk(fault, options) {
      const site = await serve()
      const restore = site.fail(scriptWith('On knots'), fault)
      return { site, restore, page: await open(`${site.url}article`, { expected, ...options }) }
    }

    test.each(['dropped', 'notFound'])('stays for a crawler when its chunk is %s', async (fault) => {
      const { site, page } = await withoutItsChunk(faults[fault], {
        userAgent: 'Mozilla/5.0 (compatible; Googlebot/2.1)',
      })
      await sleep(5000)
      expect([await page.locator('body').innerText(), page.loads, site.unmetFaults()]).toEqual([
        expect.stringMatching(/^(?![^]*did not load)[^]*On knots/),
        1,
        [],
      ])
    })

    test('gives way to the fallback for a person, and comes alive when its chunk arrives', async () => {
      const { page, restore } = await withoutItsChunk(faults.unavailable)
      await sees(page, 'did not load')
      restore()
      await page.waitForSelector('[data-live=true]')
      expect(page.loads).toBe(1)
    })
  })

inChromium('a route of React Router that is split in two files', (open) => {
  const serve = served(stackNamed('React Router 8 without server rendering'), [1])

  test('shows its error only when both have failed, so that a quick retry does not join a load that is lost', async () => {
    const site = await serve()
    const page = await open(site.url, { expected })
    await page.waitForSelector('[data-screen=home]')
    const module = /report-main/
    const restores = [
      site.fail(/report-client/, faults.unavailable),
      site.fail(module, faults.unavailable, 2),
    ]
    restores.push(site.fail(module, faults.late(2000, faults.unavailable)))
    await page.dispatchEvent('#open', 'click')
    await page.waitForSelector('#retry')
    await expect.poll(site.unmetFaults).toEqual([])
    restores.forEach((restore) => restore())
    await page.dispatchEvent('#retry', 'click')
    await page.waitForSelector('[data-screen="report 1"]', { timeout: 10_000 })
  })
})
