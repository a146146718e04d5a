/** The manual's table of routes, on the versions of each router that apps have pinned. */
import { cpSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, expect, test } from 'vitest'
import { contentsOf, writeFiles } from '../../support/folders.js'
import { inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { HTML } from '../../do-no-harm/twins.js'
import { HERE, LINE, newProject, projectForTest, serve, viteBuild } from './project.js'

const COMMON = {
  'index.html': HTML.replace('./main.js', '/main.jsx'),
  'vite.config.js': `import belay from '@belay/vite'
    export default { define: { RELEASE: process.env.RELEASE ?? 1 }, plugins: [${LINE}] }`,
}

/** Each app has the routes `/report` and `/other`, which are split in two ways. */
const layoutWith = (link) => `
  import { useState } from 'react'
  const Layout = () => <>
    {['/', '/report', '/other'].map((to) => <Link key={to} to={to} ${link}>{'Go to ' + to}</Link>)}
    <textarea aria-label="Chat" /><input type="checkbox" aria-label="Dark" />
    <div contentEditable aria-label="Editor" /><Drawer /><Outlet />
  </>
  function Drawer() {
    const [isOpen, setIsOpen] = useState(true)
    return isOpen && <p><input aria-label="Name" /><button onClick={() => setIsOpen(false)}>Save</button></p>
  }
  const Failed = () => <p>The route failed</p>`

const TANSTACK = {
  ...COMMON,
  'main.jsx': `
    import { createRoot } from 'react-dom/client'
    import { createRootRoute, createRoute, createRouter, lazyRouteComponent, Link, Outlet, RouterProvider } from '@tanstack/react-router'
    ${layoutWith('preload="intent" state={{ from: "home" }}')}
    const Home = () => <input aria-label="Note" />
    const root = createRootRoute({ component: Layout })
    const route = (path, more) => createRoute({ getParentRoute: () => root, path, ...more })
    const routeTree = root.addChildren([
      route('/', { component: Home }),
      route('/report', { component: lazyRouteComponent(() => import('./report.jsx')) }),
      createRoute({ getParentRoute: () => root, path: '/other' }).lazy(() => import('./other.jsx').then(({ Route }) => Route)),
    ])
    createRoot(document.getElementById('root')).render(<RouterProvider router={createRouter({ routeTree, defaultErrorComponent: Failed })} />)`,
  'report.jsx': 'export default () => <p>{`/report of release ${RELEASE}`}</p>',
  'other.jsx': `import { createLazyRoute, useLocation } from '@tanstack/react-router'
    export const Route = createLazyRoute('/other')({ component: () => <p>{'/other of release ' + RELEASE + ' from ' + useLocation().state.from}</p> })`,
}

const dataMode = (from, create = 'createBrowserRouter') => ({
  ...COMMON,
  'main.jsx': `
    import { createRoot } from 'react-dom/client'
    import { ${create}, Form, Link, Outlet, RouterProvider } from '${from}'
    ${layoutWith('state={to === "/other" ? { from: "home" } : undefined}')}
    const Home = () => <Form method="post" action="/report"><input aria-label="Note" /><button>Order</button></Form>
    const pages = [
      { index: true, element: <Home /> },
      { path: 'report', lazy: () => import('./report.jsx') },
      { path: 'other', loader: () => '/other', lazy: () => import('./other.jsx') },
    ]
    const router = ${create}([{ element: <Layout />, hydrateFallbackElement: <p />, children: [{ errorElement: <Failed />, children: pages }] }])
    createRoot(document.getElementById('root')).render(<RouterProvider router={router} />)`,
  'other.jsx': `import { useLoaderData, useLocation } from '${from}'
    export const Component = () => <p>{useLoaderData() + ' of release ' + RELEASE + ' from ' + useLocation().state?.from}</p>`,
  'report.jsx': `import { useLoaderData } from '${from}'
    export const loader = () => '/report'
    export const action = () => null
    export const Component = () => <p>{useLoaderData() + ' of release ' + RELEASE}</p>`,
})

const tanstackAt = (folder) => ({ '@tanstack/react-router': folder })

const ROUTERS = {
  'TanStack Router 1.143': [TANSTACK, tanstackAt('node_modules/tanstack-router-1.143')],
  'TanStack Router 1.168': [TANSTACK, tanstackAt('node_modules/tanstack-router-1.168')],
  'TanStack Router 1.171': [TANSTACK, tanstackAt('node_modules/@tanstack/react-router')],
  'React Router 6.9': [dataMode('react-router-dom'), { 'react-router-dom': 'node_modules/react-router-6.9' }],
  'React Router 6.30': [
    dataMode('react-router-dom'),
    { 'react-router-dom': 'node_modules/react-router-6.30' },
  ],
  'React Router 7': [dataMode('react-router'), { 'react-router': '../../node_modules/react-router' }],
  'React Router 7, with hashes': [
    dataMode('react-router', 'createHashRouter'),
    { 'react-router': '../../node_modules/react-router' },
  ],
  'React Router 8': [dataMode('react-router'), { 'react-router': '../frameworks/node_modules/react-router' }],
}

const twoReleases = async (root) => [
  await viteBuild(root),
  await viteBuild(root, { outDir: 'next', RELEASE: 2 }),
]

const expected = /dynamically imported|Failed to load chunk|route match|Error in route/i

inChromium('the one line', (open) => {
  async function atHome(releases) {
    const site = await serve(releases[0])
    const page = await open(site.url, { expected })
    await page.getByLabel('Note').waitFor()
    const link = (path) => page.getByRole('link', { name: `Go to ${path}`, exact: true })
    return { site, page, link, deploy: () => site.deploy(releases[1]) }
  }

  describe.each(Object.keys(ROUTERS))('on %s', (name) => {
    let builds
    const start = () => atHome(builds.map(({ folder }) => folder))
    beforeAll(async () => {
      const { root, remove } = newProject(...ROUTERS[name])
      builds = await twoReleases(root)
      return remove
    })

    test('the build counts both routes, and warns of nothing', () => {
      expect(builds[0].said).toEqual(['@belay/vite: 2 imports are retried; 2 of them also survive a deploy.'])
    })

    test.each(['/report', '/other'])(
      '%s: typing during an outage ends in the boundary, and a user who comes back gets the route',
      async (path) => {
        const { site, page, link } = await start()
        site.isDown = true
        await link(path).click()
        await sees(page, 'Trying again')
        await page.getByLabel('Chat').press('a')
        await page.getByText('The route failed').waitFor({ timeout: 3000 })
        site.isDown = false
        await link('/').click()
        await page.getByLabel('Note').waitFor()
        await link(path).click()
        await sees(page, `${path} of release 1`)
        expect(page.loads).toBe(1)
      },
    )

    test('a navigation outlasts an outage, unless the user goes elsewhere', async () => {
      const { site, page, link } = await start()
      site.isDown = true
      await link('/other').click()
      await sees(page, 'Trying again')
      await link('/').click()
      await page.getByRole('alert').waitFor({ state: 'detached', timeout: 3000 })
      await link('/report').click()
      await sees(page, 'Trying again')
      site.isDown = false
      await sees(page, '/report of release 1')
      expect([page.loads, await page.getByRole('alert').count()]).toEqual([1, 0])
    })

    test('one 503 is survived, and a file that is gone for good ends in the boundary', async () => {
      const { site, page, link } = await start()
      site.fail(/other-/, faults.unavailable, 1)
      site.fail(/report-/, faults.notFound)
      await link('/other').click()
      await sees(page, '/other of release 1')
      await link('/report').click()
      await sees(page, 'The route failed')
      expect(page.loads).toBe(1)
    })

    test('a deploy, a hover and a click reload once onto the route, whatever was typed on the page that is left', async () => {
      const { page, link, deploy } = await start()
      await page.getByLabel('Note').fill('left behind')
      deploy()
      await link('/report').hover()
      await sleep(1500)
      expect(page.loads).toBe(1)
      await link('/report').click()
      await sees(page, '/report of release 2')
      expect(page.loads).toBe(2)
    })

    test.each(['Chat', 'Editor'])(
      "a deploy is held by text in the layout's %s, and one press on the notice lands on the route",
      async (label) => {
        const { page, link, deploy } = await start()
        await page.getByLabel(label).fill('unsent')
        deploy()
        await link('/report').click()
        await sees(page, 'The route failed')
        await sees(page, 'A new version is ready')
        expect(page.loads).toBe(1)
        await page.getByRole('button', { name: 'Reload' }).click()
        await sees(page, '/report of release 2')
      },
    )

    test("a deploy is not held by a choice in the layout or a drawer that has closed, and keeps the link's state", async () => {
      const { page, link, deploy } = await start()
      await page.getByLabel('Dark').check()
      await page.getByLabel('Name').fill('Ada')
      await page.getByText('Save').click()
      deploy()
      await link('/other').click()
      await sees(page, '/other of release 2 from home')
      await page.goBack()
      await page.getByLabel('Note').waitFor()
      expect(page.loads).toBe(2)
    })

    test.runIf(/React Router/.test(name))(
      "a submit after a deploy ends in the route's error and the notice",
      async () => {
        const { page, deploy } = await start()
        deploy()
        await page.getByText('Order').click()
        await sees(page, 'The route failed')
        await sees(page, 'A new version is ready')
        expect(page.loads).toBe(1)
      },
    )

    test('a deploy reloads once while a CDN serves the old release file', async () => {
      const { site, page, link, deploy } = await start()
      deploy()
      site.fail(
        /belay-release/,
        faults.changed(() => readFileSync(join(builds[0].folder, 'belay-release.json'), 'utf8')),
      )
      await link('/report').click()
      await sees(page, '/report of release 2')
      expect([page.loads, site.unmetFaults()]).toEqual([2, []])
    })
  })

  test('lazyRoute beside it makes no second set of tries', async () => {
    const files = dataMode('react-router')
    files['main.jsx'] = `import { onRecoveryEvent } from '@belay/react'
      import { lazyRoute } from '@belay/react-router'
      window.events = []
      onRecoveryEvent((event) => window.events.push(event))
      ${files['main.jsx']}`.replace(
      "lazy: () => import('./report.jsx')",
      "...lazyRoute(() => import('./report.jsx'), { heal: false })",
    )
    const root = projectForTest(files, {
      'react-router': '../../../packages/react-router/node_modules/react-router',
    })
    const { site, page, link } = await atHome([(await viteBuild(root)).folder])
    const restore = site.fail(/report-/, faults.unavailable)
    await link('/report').click()
    await sees(page, 'did not load')
    // The check for a release follows the last try.
    const tries = site.requests.slice(0, site.requests.indexOf('/belay-release.json'))
    expect(tries.filter((path) => /report-/.test(path)).length).toBeOneOf([3, 4])
    restore()
    await page.click('text=Try again')
    await sees(page, '/report of release 1')
    expect(await page.evaluate(() => window.events.map(({ type }) => type))).toEqual(['failed', 'recovered'])
  })

  test('under lazyRoute, a submit after a deploy is offered the reload by the fallback alone', async () => {
    const files = dataMode('react-router')
    files['main.jsx'] = `import { lazyRoute } from '@belay/react-router'
      ${files['main.jsx']}`.replace(
      "lazy: () => import('./report.jsx')",
      "...lazyRoute(() => import('./report.jsx'))",
    )
    const root = projectForTest(files, {
      'react-router': '../../../packages/react-router/node_modules/react-router',
    })
    const { page, deploy } = await atHome((await twoReleases(root)).map(({ folder }) => folder))
    deploy()
    await page.getByText('Order').click()
    await sees(page, 'A new version is ready')
    await sleep(1000)
    expect([page.loads, await page.getByRole('alert').allInnerTexts()]).toEqual([
      1,
      [expect.not.stringContaining('Dismiss')],
    ])
  })
})

/** Builds on a copy of TanStack Router in which one file has been changed. */
function buildOnChangedRouter(path, change) {
  const root = projectForTest(TANSTACK)
  const installed = realpathSync(join(HERE, 'node_modules/@tanstack/react-router'))
  cpSync(join(installed, '../..'), join(root, 'node_modules'), {
    recursive: true,
    dereference: true,
    filter: (each) => !/node_modules\/react(-dom)?$/.test(each),
  })
  const file = join(root, 'node_modules/@tanstack/react-router', path)
  writeFiles('/', {
    [file]: change(readFileSync(file, 'utf8')),
    [join(root, 'vite.config.js')]: `import belay from '@belay/vite'
      export default { define: { RELEASE: 1 }, plugins: [${LINE}], build: { rollupOptions: { external: /^(seroval|cookie-es|@tanstack\\/store|use-sync)/ } } }`,
  })
  return viteBuild(root)
}

const asVersion = (version) => ['package.json', (text) => JSON.stringify({ ...JSON.parse(text), version })]

test.each([
  [
    'whose code has changed',
    ['dist/esm/lazyRouteComponent.js', (code) => code.replaceAll('importer', 'loader')],
  ],
  ['of the next major version', asVersion('2.0.0')],
])('a router %s gets none of the patches and one warning, and the build goes on', async (_, change) => {
  const { said, folder } = await buildOnChangedRouter(...change)
  expect(said.filter((line) => !/ retried/.test(line))).toEqual([
    expect.stringMatching(/does not protect the routes of TanStack Router.*use 1\.143 to 1\.171/),
  ])
  expect(Object.values(contentsOf(folder)).join()).toContain('tanstack_router_reload')
})

test('a newer minor version of a router is patched, as long as its code fits', async () => {
  const { said, folder } = await buildOnChangedRouter(...asVersion('1.999.0'))
  expect(said).toEqual([expect.stringMatching(/[1-9]\d* of them also survive/)])
  expect(Object.values(contentsOf(folder)).join()).not.toContain('tanstack_router_reload')
})
