import { expect, test } from 'vitest'
import { axeViolations, builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'
import { benchUrl, LAB } from './lab.js'

inChromium('errors as state', (open) => {
  const app = builtApp(LAB, 1)

  async function failedForm(prepare) {
    const site = await app.serve()
    site.fail(/save/, faults.unavailable, 1)
    const page = await open(benchUrl(site, 'Form'))
    await page.fill('#notes', 'line\n'.repeat(50))
    await page.fill('#name', 'Ada Lovelace')
    const prepared = await prepare?.(page)
    await page.keyboard.press('Enter')
    await sees(page, 'Something went wrong.')
    return { page, prepared }
  }

  test('a failed submit shows its error, and the text, focus and scroll stay', async () => {
    const stateOf = (page) =>
      page.evaluate(() => {
        const [name, notes] = document.forms[0].elements
        return {
          texts: [name.value, notes.value],
          focus: document.activeElement.id,
          caret: name.selectionStart,
          top: Math.round(name.getBoundingClientRect().top),
          notesScroll: notes.scrollTop,
        }
      })
    const { page, prepared } = await failedForm(async (form) => {
      await form.keyboard.press('ArrowLeft')
      await form.evaluate(() => (document.getElementById('notes').scrollTop = 200))
      return stateOf(form)
    })
    expect(prepared).toMatchObject({ focus: 'name', caret: 11, notesScroll: 200 })
    expect(await stateOf(page)).toEqual(prepared)

    await page.keyboard.press('Enter')
    await expect.poll(() => page.title()).toBe('Saved')
    expect(await page.getByRole('alert').count()).toBe(0)
    expect(await stateOf(page)).toEqual(prepared)
  })

  test.each([
    ['light', 'body { color: #222; background: #fff }'],
    ['dark', 'body { color: #eee; background: #111 }'],
  ])('ErrorFallback passes axe in a %s page, and works by keyboard', async (_, content) => {
    const { page } = await failedForm()
    await page.addStyleTag({ content })
    expect(await axeViolations(page)).toEqual([])
    await page.keyboard.press('Shift+Tab')
    expect(
      await page.evaluate(() => [
        document.activeElement.textContent,
        getComputedStyle(document.activeElement).outlineStyle,
      ]),
    ).toEqual(['Try again', 'auto'])
    await page.keyboard.press('Space')
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  test.each([320, 1920])(
    'at %i px, ErrorFallback fits a cell, a card and a page, in one piece',
    async (width) => {
      const page = await open(benchUrl(await app.serve(), 'Places'), { viewport: { width, height: 800 } })
      for (const place of ['#cell', '#card', '#page']) {
        const [box, sentence, button] = await Promise.all(
          ['[role=alert]', 'p', 'button'].map((part) => page.locator(`${place} ${part}`).boundingBox()),
        )
        expect(box.x + box.width).toBeLessThan(width)
        expect(button.x - (sentence.x + sentence.width)).toBeLessThan(20)
        if (place === '#page') expect(box.x + box.width / 2).toBeCloseTo(width / 2, 0)
      }
    },
  )
})
