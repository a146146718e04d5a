import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { listen } from '../../support/http.js'
import { inChromium, sees } from '../../support/page.js'
import { until } from '../../support/remote.js'
import { mustRun } from '../../support/run.js'

const cwd = join(import.meta.dirname, '../../../apps/next')
const NEXT = join(cwd, 'node_modules/next/dist/bin/next')

/** Builds and starts one release. */
async function startRelease(release) {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_PUBLIC_RELEASE: release,
  }
  await mustRun(process.execPath, [NEXT, 'build'], { cwd, env })
  const { origin, close } = await listen()
  close()
  const args = [NEXT, 'start', '-H', '127.0.0.1', '-p', new URL(origin).port]
  const server = spawn(process.execPath, args, { cwd, env, stdio: 'ignore' })
  await until(
    () => fetch(`${origin}/target`).catch(() => false),
    60_000,
    () => 'Next.js did not start',
  )
  return { origin, stop: () => server.kill() && once(server, 'exit') }
}

// Any output that is not expected fails a test, so a hydration error does too.
inChromium('Next.js App Router', (open) => {
  const releases = []
  let origin

  beforeAll(async () => {
    for (const release of ['1', '2']) releases.push(await startRelease(release))
    origin = releases[0].origin
  })
  afterAll(() => Promise.all(releases.map(({ stop }) => stop())))

  /** Opens a page through a proxy, which `deploy` points at the second release. */
  async function visitDeployable(path) {
    let live = releases[0]
    const proxy = await listen((incoming, response) => {
      const { method, headers } = incoming
      const forward = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))
      incoming.pipe(request(live.origin + incoming.url, { method, headers }, forward))
    })
    onTestFinished(proxy.close)
    const page = await open(proxy.origin + path)
    await sees(page, 'Hydrated')
    async function check() {
      await page.evaluate(() => dispatchEvent(new Event('online')))
      await sleep(1000)
      return page.getByText(/^Release/).textContent()
    }
    return { page, check, deploy: () => (live = releases[1]) }
  }

  test.each([false, true])(
    'useRelease notices a deploy and nothing else (after a navigation: %s)',
    async (navigates) => {
      const { page, check, deploy } = await visitDeployable('/release')
      if (navigates) {
        await page.click('text=Go to another page')
        await sees(page, 'The lazy summary')
      }
      expect(await check()).toBe('Release 1 is live')
      deploy()
      await expect.poll(check).toBe('Release 1 is outdated')
      expect(page.loads).toBe(1)
    },
  )

  test('a Server Action that a deploy has removed offers the reload, and the form stays', async () => {
    const { page, deploy } = await visitDeployable('/release')
    await page.getByLabel('Reply').fill('my reply')
    deploy()
    await page.keyboard.press('Enter')
    await sees(page, 'A new version is ready.')
    await sees(page, 'Release 1 is outdated')
    expect(await page.getByLabel('Reply').inputValue()).toBe('my reply')
    await page.getByRole('button', { name: 'Reload' }).click()
    await sees(page, 'Release 2 is live')
    await sees(page, 'Hydrated')
    await page.getByLabel('Reply').press('Enter')
    await sees(page, 'Sent my reply')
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
