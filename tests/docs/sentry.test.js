import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withPlugin } from '../support/bundlers.js'
import { builtApp, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'

async function eventsOf(page) {
  const items = await page.evaluate(() =>
    window.flush().then(() => window.envelopes.flatMap(([, each]) => each)),
  )
  return items.filter(([{ type }]) => type === 'event').map(([, event]) => event)
}

inChromium('Sentry as an observer', (open) => {
  const app = builtApp(join(import.meta.dirname, 'sentry-app'), 1)

  test('sends one event, with the component stack', async () => {
    const page = await open((await app.serve()).url, { expected: /The widget crashed/ })
    await sees(page, 'Caught')
    const events = await eventsOf(page)
    expect(events).toHaveLength(1)
    const [componentStack, error] = events[0].exception.values
    expect([componentStack.type, error.value]).toEqual(['React ErrorBoundary Error', 'The widget crashed'])
    expect(componentStack.stacktrace.frames.map((frame) => frame.function)).toContain('article')
  })
})

inChromium("the manual's recipe for monitoring", (open) => {
  const app = builtApp(join(import.meta.dirname, 'monitored-app'), 1, withPlugin(8, { recover: true }))

  test('leaves a breadcrumb for what was recovered, and sends one event for what was not, whose id shows', async () => {
    const site = await app.serve()
    site.fail(/Chart/, faults.unavailable, 1)
    site.fail(/Table/, faults.unavailable)
    const page = await open(site.url, { expected: /dynamically imported/ })
    await Promise.all(['The chart', 'Reference'].map((text) => sees(page, text)))
    const events = await eventsOf(page)
    expect(events).toHaveLength(1)
    await sees(page, `Reference: ${events[0].event_id}`)
    expect(
      events[0].breadcrumbs.filter(({ category }) => category === 'belay').map(({ data }) => data),
    ).toEqual([
      { type: 'recovered', file: expect.stringContaining('Chart'), attempts: 2 },
      { type: 'failed', file: expect.stringContaining('Table'), attempts: 3, verdict: 'down' },
    ])
  })

  async function outage(head) {
    const site = await app.serve({ head: `<script>tables = 4; ${head}</script>` })
    site.fail(/Chart|Table/, faults.unavailable)
    const page = await open(site.url, { expected: /dynamically imported/ })
    await expect.poll(() => page.getByRole('alert').count()).toBe(5)
    const sent = (await eventsOf(page)).map(({ event_id }) => `Reference: ${event_id}`)
    return { sent, shown: async () => (await page.getByText('Reference').allInnerTexts()).sort() }
  }

  test('of five failures in one outage, shows the ids of just those that the SDK sends', async () => {
    const { sent, shown } = await outage('')
    expect(sent.length).toBeOneOf([2, 3, 4])
    await expect.poll(shown).toEqual(sent.sort())
  })

  test('shows no id of an event that the server refuses', async () => {
    const { sent, shown } = await outage('sentryStatus = 429')
    expect([sent.length > 0, await shown()]).toEqual([true, []])
  })
})
