/** The notice on a real page, with a real pointer and keyboard. */
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { axeViolations, builtApp, inChromium, sees } from '../support/page.js'
import { ON_VITE } from './twins.js'

const expected = /dynamically imported/

inChromium('the notice', (open) => {
  const app = builtApp(join(import.meta.dirname, 'notice-app'), 2, ON_VITE.line)

  /** `prepare` runs in the page, before the part fails. */
  async function held({ prepare = () => {}, head, ...options } = {}) {
    const site = await app.serve()
    if (head) site.rewrite = (html) => html.replace('</head>', `${head}</head>`)
    const page = await open(site.url, { expected, ...options })
    await page.fill('#letter', 'Dear Ada')
    site.deploy(app.releases[1])
    await page.evaluate(prepare)
    await page.dispatchEvent('#help', 'click')
    await page.waitForSelector('#retry')
    const before = await page.locator('main').boundingBox()
    await sees(page, 'A new version is ready')
    return { page, before, notice: page.getByRole('alert') }
  }

  test.each(['light', 'dark'])('fits 320 px in %s, moves nothing, and passes axe', async (colorScheme) => {
    const { page, before, notice } = await held({ colorScheme, viewport: { width: 320, height: 480 } })
    const { x, y, width, height } = await notice.boundingBox()
    expect([x > 0, x + width < 320, y + height < 480]).toEqual([true, true, true])
    expect(await page.locator('main').boundingBox()).toEqual(before)
    expect(await axeViolations(page)).toEqual([])
  })

  test('takes no focus, and a keyboard reaches it', async () => {
    const { page } = await held()
    expect(await page.evaluate(() => document.activeElement.id)).toBe('letter')
    await page.focus('a')
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.waitForSelector('[data-screen="help 2"]')
  })

  test("keeps its look under a strict CSP, and under the page's own rules", async () => {
    const policy = "default-src 'self'; style-src 'none'; require-trusted-types-for 'script'"
    const head = `<style>div, span, button { display: none; color: red } #root, main * { display: block }</style>
      <meta http-equiv="Content-Security-Policy" content="${policy}">`
    const { notice } = await held({ head })
    const look = (box) => [getComputedStyle(box).position, getComputedStyle(box.firstChild).color]
    expect(await notice.evaluate(look)).toEqual(['fixed', 'rgb(255, 255, 255)'])
    expect(await notice.getByRole('button').count()).toBe(2)
  })

  test("can be pressed under a kit's modal, which turns the body's pointer events off", async () => {
    const { page, notice } = await held({ prepare: () => (document.body.style.pointerEvents = 'none') })
    await notice.getByText('Dismiss').click()
    expect([await notice.count(), page.loads]).toEqual([0, 1])
  })

  test('waits behind a modal dialog until that closes', async () => {
    const prepare = () => document.body.appendChild(document.createElement('dialog')).showModal()
    const { page } = await held({ prepare })
    const { x, y } = await page.getByText('Dismiss').boundingBox()
    const onTop = () => page.evaluate((at) => document.elementFromPoint(...at).localName, [x + 9, y + 9])
    expect(await onTop()).toBe('dialog')
    await page.keyboard.press('Escape')
    expect(await onTop()).toBe('button')
  })
})
