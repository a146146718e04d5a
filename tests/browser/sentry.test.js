import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtApp, inChromium, sees } from '../support/page.js'

inChromium('Sentry as an observer', (open) => {
  const app = builtApp(join(import.meta.dirname, 'sentry-app'), 1)

  test('sends one event, with the component stack', async () => {
    const page = await open((await app.serve()).url, { expected: /The widget crashed/ })
    await sees(page, 'Caught')
    const items = await page.evaluate(() =>
      window.flush().then(() => window.envelopes.flatMap(([, each]) => each)),
    )
    const events = items.filter(([{ type }]) => type === 'event').map(([, event]) => event)
    expect(events).toHaveLength(1)
    const [componentStack, error] = events[0].exception.values
    expect([componentStack.type, error.value]).toEqual(['React ErrorBoundary Error', 'The widget crashed'])
    expect(componentStack.stacktrace.frames.map((frame) => frame.function)).toContain('article')
  })
})
