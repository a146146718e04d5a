import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { listen } from '../support/http.js'
import { inChromium, sees } from '../support/page.js'
import { until } from '../support/remote.js'
import { mustRun } from '../support/run.js'

const cwd = join(import.meta.dirname, '../../apps/next')
const NEXT = join(cwd, 'node_modules/next/dist/bin/next')
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }

// Any output that is not expected fails a test, so a hydration error does too.
inChromium('Next.js App Router', (open) => {
  let origin

  beforeAll(async () => {
    await mustRun(process.execPath, [NEXT, 'build'], { cwd, env })
    const free = await listen()
    free.close()
    origin = free.origin
    const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', new URL(origin).port], {
      cwd,
      env,
      stdio: 'ignore',
    })
    await until(
      () => fetch(`${origin}/target`).catch(() => false),
      60_000,
      () => 'Next.js did not start',
    )
    return () => server.kill() && once(server, 'exit')
  })

  async function visit(path, options) {
    const page = await open(origin + path, options)
    await sees(page, 'Hydrated')
    return page
  }

  test('a Server Component uses the components, dotted members, .with and lazy', async () => {
    const html = await fetch(`${origin}/server-components`).then((response) => response.text())
    for (const text of ['Wrapped on the server', 'A lazy Server Component', 'Reading'])
      expect(html).toContain(`<p>${text}</p>`)

    const page = await visit('/server-components', { expected: /On purpose/ })
    for (const text of ['Only in the browser', 'Delayed', 'Deferred', 'Fetched at /server-components'])
      await sees(page, text)
    const fallbacks = {
      one: 'The default fallback',
      two: 'Something went wrong.',
      three: 'A fallback from the server',
      four: 'The compat fallback',
    }
    for (const [number, fallback] of Object.entries(fallbacks)) {
      await page.click(`text=Crash ${number}`)
      await sees(page, fallback)
      expect(await page.getAttribute('body', 'data-heard')).toBe(`On purpose: Crash ${number}`)
    }
    await page.click('text=Reset all')
    expect(await page.getByText(/^Crash/).count()).toBe(4)
  })

  for (const [how, destination] of Object.entries({
    redirect: 'The target page',
    'not-found': 'The not-found page',
    forbidden: 'The forbidden page',
  })) {
    test.each(['server', 'stream', 'render', 'handler'])(
      `${how} passes through a boundary from the %s`,
      async (where) => {
        const page = await visit(`/flow/${how}/${where}`)
        if (where === 'render' || where === 'handler') await page.click('text=Leave')
        await sees(page, destination)
        expect(await page.getByText('Swallowed').count()).toBe(0)
      },
    )
  }

  test('the recipe retries a failed Server Component', async () => {
    const page = await visit('/retry', {
      expected: /Server Components render|Minified React error #(441|419)/,
    })
    await sees(page, 'Something went wrong.')
    await page.context().addCookies([{ name: 'database-is-up', value: 'yes', url: origin }])
    await page.click('text=Try again')
    await sees(page, 'Three orders')
    expect(page.loads).toBe(1)
  })

  test('lazy renders on the server, and survives a failed Turbopack chunk', async () => {
    expect(await fetch(`${origin}/lazy`).then((response) => response.text())).toContain('The lazy summary')
    const page = await visit('/lazy')
    await page.waitForLoadState('networkidle')
    const failed = []
    await page.route(
      '**/_next/static/chunks/*.js*',
      (route) => (failed.push(route.request().url()), route.fulfill({ status: 503 })),
      { times: 1 },
    )
    await page.click('text=Open')
    await sees(page, 'The lazy chart')
    expect([failed.length, page.loads]).toEqual([1, 1])
  })
})
