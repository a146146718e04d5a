/** Small apps with `React.lazy`. The address's query names the one to start. */
import { createElement as h, lazy, startTransition, useEffect, useMemo, useState } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { createBrowserRouter, Outlet, RouterProvider } from 'react-router'
import { Frame } from './Frame.js'

const container = document.getElementById('root')
const show = (Page) => createRoot(container).render(h(Frame, null, h(Page)))
const screen = (name) => h('p', { 'data-screen': name })

let words
const loadWords = () => (words ??= import('./words.js').then((module) => module.default))
window.loadWords = () => loadWords().catch((error) => `rejected with ${error}`)
window.calls = 0

const Part = lazy(() => import('./Part.js'))

const stories = {
  hydrated: () => hydrateRoot(container, h(Frame, null, h(Part))),

  movingOn() {
    function App() {
      const [hasMoved, setHasMoved] = useState(false)
      useEffect(() => {
        window.moveOn = () => startTransition(() => setHasMoved(true))
      }, [])
      return [hasMoved && screen('moved on'), h(Frame, null, h(Part, { hasMoved }))]
    }
    hydrateRoot(container, h(App))
  },

  sideImport() {
    show(
      lazy(() => {
        window.loadWords()
        return import('./Part.js')
      }),
    )
  },

  downloadedFirst() {
    const Page = lazy(() => loadWords().then(() => import('./Part.js')))
    Promise.resolve(Page.prefetch?.({ run: false })).then(() => show(Page))
  },

  madeInRender() {
    const load = () => {
      window.calls++
      return import('./Part.js')
    }
    show(function Page() {
      return h(useMemo(() => lazy(load), []))
    })
  },

  atOnce() {
    const Page = lazy(() => ({ then: (resolve) => resolve({ default: () => screen('at once') }) }))
    const root = createRoot(container)
    // With no Suspense above it, a part that suspends in a click's render is an error.
    container.onclick = () => root.render(h(Page))
    container.click()
  },

  unfinished: () => show(lazy(() => import('./Unfinished.js'))),
  nameless: () => show(lazy(() => import('./Nameless.js'))),
  empty: () => show(lazy(async () => {})),

  handled() {
    const showing = (name) => ({ default: () => screen(name) })
    const importing = import('./words.js').then(
      () => showing('ok'),
      () => showing('fail'),
    )
    show(lazy(() => importing))
  },

  importingAgain: () => show(lazy(() => import('./Part.js').catch(() => import('./Part.js')))),

  instrumented() {
    const instrumentations = [{ route: (route) => route.instrument({ lazy: (call) => call() }) }]
    const loadRoute = async () => ({ Component: (await import('./Part.js')).default })
    const children = [
      { index: true, element: screen('home') },
      { path: 'part', lazy: loadRoute },
    ]
    const routes = [{ path: '/', element: h(Outlet), errorElement: screen('error'), children }]
    window.router = createBrowserRouter(routes, { instrumentations })
    show(() => h(RouterProvider, { router: window.router }))
  },
}

stories[location.search.slice(1)]()
