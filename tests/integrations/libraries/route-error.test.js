/** `RouteError` as the root's boundary, on each router and with each way to load a route. */
import { beforeAll, describe, expect, test } from 'vitest'
import { inChromium, sees } from '../../support/page.js'
import { faults } from '../../support/site.js'
import { HTML } from '../../do-no-harm/twins.js'
import { LINE, newProject, serve, viteBuild } from './project.js'

const ROUTERS = {
  'React Router 7': '../../node_modules/react-router',
  'React Router 8': '../frameworks/node_modules/react-router',
}

const load = "() => import('./report.jsx')"
const SET_UPS = {
  'the one line': { plugin: LINE, route: `lazy: ${load}` },
  lazyRoute: { plugin: '', route: `...lazyRoute(${load})` },
  neither: { plugin: '', route: `lazy: ${load}` },
}

const appWith = ({ plugin, route }) => ({
  'index.html': HTML.replace('./main.js', '/main.jsx'),
  'vite.config.js': `import belay from '@belay/vite'
    export default { define: { RELEASE: process.env.RELEASE ?? 1 }, resolve: { dedupe: ['react-router'] }, plugins: [${plugin}] }`,
  'main.jsx': `
    import { createRoot } from 'react-dom/client'
    import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router'
    import { ErrorBoundary } from '@belay/react'
    import { lazyRoute, RouteError } from '@belay/react-router'
    const Layout = () => <>
      {['report', 'orders', 'chart', 'nowhere'].map((to) => <Link key={to} to={to}>{'Open ' + to}</Link>)}
      <textarea aria-label="Chat" /><Outlet />
    </>
    async function loader() {
      const response = await fetch('/')
      if (!response.ok) throw response
      return null
    }
    function Chart() {
      if (!window.isFixed) throw new Error('The chart crashed')
      return <p>The chart</p>
    }
    const pages = [
      { index: true, element: <p>At home</p> },
      { path: 'report', ${route} },
      { path: 'orders', loader, element: <p>The orders</p> },
      { path: 'chart', Component: Chart },
    ]
    const children = [{ ErrorBoundary: RouteError, children: pages }]
    const router = createBrowserRouter([{ path: '/', Component: Layout, HydrateFallback: () => null, ErrorBoundary: RouteError, children }])
    const heard = (window.heard = [])
    createRoot(document.getElementById('root')).render(
      <ErrorBoundary.Observer onError={(error) => heard.push(error.status ?? error.name)} onReset={() => heard.push('reset')}>
        <RouterProvider router={router} />
      </ErrorBoundary.Observer>,
    )`,
  'report.jsx': 'export const Component = () => <p>{`Report of release ${RELEASE}`}</p>',
})

const cases = Object.keys(ROUTERS).flatMap((router) => Object.keys(SET_UPS).map((setUp) => [router, setUp]))

inChromium('RouteError', (open) => {
  describe.each(cases)('on %s with %s', (router, setUp) => {
    const loadsRoute = setUp !== 'neither'
    let releases
    beforeAll(async () => {
      const { root, remove } = newProject(appWith(SET_UPS[setUp]), { 'react-router': ROUTERS[router] })
      releases = [
        await viteBuild(root),
        loadsRoute && (await viteBuild(root, { outDir: 'next', RELEASE: 2 })),
      ]
      return remove
    })

    async function atHome() {
      const site = await serve(releases[0].folder)
      const page = await open(site.url, { expected: /dynamically imported|load chunk|chart crashed/ })
      await sees(page, 'At home')
      const heard = (...all) => expect.poll(() => page.evaluate(() => window.heard)).toEqual(all)
      return { site, page, heard }
    }

    test("cures a loader's 503 and a crash, and shows a 404 that it does not report", async () => {
      const { site, page, heard } = await atHome()
      site.fail(/^\/$/, faults.unavailable, 2)
      await page.click('text=Open orders')
      await page.click('text=Try again')
      await heard(503, 'reset', 503)
      await page.click('text=Try again')
      await sees(page, 'The orders')

      await page.click('text=Open chart')
      await sees(page, 'Something went wrong.')
      await page.evaluate(() => (window.isFixed = true))
      await page.click('text=Try again')
      await sees(page, 'The chart')

      await page.click('text=Open nowhere')
      await sees(page, '404 Not Found')
      await heard(503, 'reset', 503, 'reset', 'Error', 'reset')
      expect(page.loads).toBe(1)
    })

    test.runIf(loadsRoute).each(['by its button', 'by itself'])('cures a chunk %s', async (how) => {
      const { site, page, heard } = await atHome()
      site.isDown = true
      await page.click('text=Open report')
      await sees(page, 'did not load')
      site.isDown = false
      if (how === 'by its button') await page.click('text=Try again')
      await sees(page, 'Report of release 1')
      await heard(expect.any(String), 'reset')
      expect(page.loads).toBe(1)
    })

    test.runIf(loadsRoute)('offers a reload that was held, in the place of the notice', async () => {
      const { site, page } = await atHome()
      await page.getByLabel('Chat').fill('unsent')
      site.deploy(releases[1].folder)
      await page.click('text=Open report')
      await sees(page, 'A new version is ready')
      await page.waitForTimeout(600)
      expect(await page.getByRole('button').allInnerTexts()).toEqual(['Reload'])
      await page.getByRole('button').click()
      await sees(page, 'Report of release 2')
    })
  })
})
