// An app with much to lose. `window.story` chooses its router and its boundary. It has no JSX, so that webpack builds it too.
import {
  Component,
  createElement as h,
  lazy as reactLazy,
  Suspense,
  useActionState,
  useEffect,
  useState,
} from 'react'
import { createRoot } from 'react-dom/client'
import {
  BrowserRouter,
  createBrowserRouter,
  Link,
  Outlet,
  RouterProvider,
  useLocation,
  useNavigate,
  useRoutes,
} from 'react-router'
import * as belay from '@belay/react'
import { post, postInTurn, tone, upload } from './work.js'

const { isDataMode, hasBelayLazy, hasBelayBoundary } = window.story
const lazy = hasBelayLazy ? belay.lazy.create(belay.reloadOnChunkError()) : (load) => reactLazy(load)
const Report = lazy(() => import('./Report.js'))
const Help = lazy(() => import('./Help.js'))

window.events = []
belay.onRecoveryEvent((event) => window.events.push(event))

const button = (id, onClick, more) => h('button', { id, type: 'button', onClick, ...more }, id)

class OwnBoundary extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  static getDerivedStateFromProps = ({ path }, state) =>
    path === state.path ? null : { path, hasFailed: false }
  state = {}
  render() {
    if (!this.state.hasFailed) return h(Suspense, null, this.props.children)
    return button('retry', () => this.setState({ hasFailed: false }), { 'data-screen': 'error' })
  }
}

const errorFallback = h('div', { 'data-screen': 'error' }, h(belay.ErrorFallback))
const BelayBoundary = ({ path, children }) =>
  h(belay.AsyncBoundary, { resetKeys: [path], errorFallback }, children)
const Boundary = hasBelayBoundary ? BelayBoundary : OwnBoundary

function Home() {
  const navigate = useNavigate()
  function submit(event) {
    event.preventDefault()
    postInTurn(3)
    navigate('/report')
  }
  return h(
    'form',
    { 'data-screen': 'home', onSubmit: submit },
    h('input', { id: 'name' }),
    button('next', () => navigate('/report')),
    button('next-eager', () => navigate('/step2')),
    button('log-in', () => post('/login').then(() => navigate('/report'))),
    h('button', { id: 'submit' }, 'submit'),
    h('canvas', { id: 'page-canvas', width: 60, height: 30 }),
  )
}

function Layout() {
  const navigate = useNavigate()
  const [hasHelp, setHasHelp] = useState(false)
  const [cart, setCart] = useState(0)
  const [sound] = useState(tone)
  const [likes, like] = useActionState((count) => post('/like').then(() => count + 1), 0)
  useEffect(() => void (window.openHelp = () => setHasHelp(true)), [])
  const openReport = () => navigate('/report')
  function spyOnScroll() {
    history.replaceState(history.state, '', `${location.pathname}x`)
    setHasHelp(true)
  }
  const area = (id, onWheel) => h('p', { id, onWheel }, id)
  return h(
    'main',
    null,
    ['report', 'step2'].map((name) =>
      h(Link, { key: name, id: `to-${name}`, to: `/${name}` }, `to ${name} `),
    ),
    button('help', () => setHasHelp(true)),
    button('cart', () => setCart(cart + 1)),
    button('tab', undefined, { onMouseDown: openReport }),
    button('open', openReport),
    button('write', () => (postInTurn(5), openReport())),
    button('upload', upload),
    button('play', () => document.querySelector('audio').play()),
    h('form', { action: like }, h('button', { id: 'like' }, `${likes} likes`)),
    h('p', null, h('input', { id: 'chat' }), h('input', { id: 'search', type: 'search' })),
    h('canvas', { id: 'canvas', width: 60, height: 30 }),
    h('iframe', { id: 'frame', width: 60, height: 30, srcDoc: '<p>A map</p>' }),
    h('audio', { src: sound, loop: true }),
    area('text'),
    area('feed', () => setHasHelp(true)),
    area('spy', spyOnScroll),
    h(Boundary, { path: useLocation().pathname }, h(Outlet)),
    h(OwnBoundary, null, hasHelp && h(Help)),
  )
}

const pages = [
  { index: true, element: h(Home) },
  { path: 'step2', element: h('p', { 'data-screen': 'step2' }) },
  { path: 'report', ...(isDataMode ? { lazy: () => import('./Report.js') } : { element: h(Report) }) },
]
const children = [{ errorElement: h('p', { 'data-screen': 'error' }), children: pages }]
const routes = [{ element: h(Layout), hydrateFallbackElement: h('p'), children }]
const Routed = () => useRoutes(routes)

createRoot(document.getElementById('root')).render(
  isDataMode ? h(RouterProvider, { router: createBrowserRouter(routes) }) : h(BrowserRouter, null, h(Routed)),
)
