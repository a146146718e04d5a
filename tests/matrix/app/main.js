// Written without JSX, so that each bundler builds it with no plugin.
import { Component, createElement as h, Suspense, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { ErrorBoundary, ErrorFallback, onRecoveryEvent, useRelease } from '@belay/react'
import { libraries } from './libraries.js'

const settings = JSON.parse(new URLSearchParams(location.search).get('settings'))
const libraryLazy = libraries[settings.library](settings.options)
const lazy = (load) => libraryLazy(settings.hasOneHelper ? () => load().then((module) => module) : load)

window.events = []
onRecoveryEvent((event) => window.events.push(event))
window.importPlain = () => import('./pages/Plain.js')

const Oops = () => h('p', { 'data-screen': 'oops' })

const Sibling = lazy(() => import('./pages/Sibling.js'))
const pages = {
  Plain: lazy(() => import('./pages/Plain.js')),
  Styled: lazy(() => import('./pages/Styled.js')),
  Sharing: lazy(() => import('./pages/Sharing.js')),
  AlsoSharing: lazy(() => import('./pages/AlsoSharing.js')),
  Mapped: lazy(() => import('./pages/Mapped.js').then((module) => ({ default: module.Mapped }))),
  Later: lazy(() => Promise.resolve().then(() => import('./pages/Plain.js'))),
  Catching: lazy(() => import('./pages/Plain.js').catch(() => ({ default: Oops }))),
  Importing: lazy(() => import('./pages/Importing.js')),
  Lying: lazy(() => import('./pages/Lying.js')),
  Throwing: lazy(() => import('./pages/Throwing.js')),
}

const errorScreen = (retry) => h('button', { id: 'retry', 'data-screen': 'error', onClick: retry }, 'Retry')

class HandWrittenBoundary extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  state = { hasFailed: false }
  render() {
    return this.state.hasFailed ? errorScreen(() => this.setState({ hasFailed: false })) : this.props.children
  }
}

const ReadyFallback = () => h('div', { 'data-screen': 'error' }, h(ErrorFallback))

const BelayBoundary = ({ children }) =>
  h(
    ErrorBoundary,
    { fallback: settings.hasErrorFallback ? ReadyFallback : ({ reset }) => errorScreen(reset) },
    children,
  )

function Freshness({ route }) {
  return useRelease({ reloadOn: route }).isOutdated && h('p', { id: 'outdated' })
}

function App() {
  const [route, setRoute] = useState(location.hash.slice(2))
  const open = (name) => {
    // The tabs are frames of one page, and WebKit allows them only 100 calls of `replaceState` in ten seconds.
    location.replace(`#/${name}`)
    setRoute(name)
  }
  const links = Object.keys(pages).flatMap((name) => [
    h('button', { key: name, id: name, onClick: () => open(name) }, name),
    h('a', {
      key: `#${name}`,
      id: `link-${name}`,
      href: `#/${name}`,
      onClick: (event) => (event.preventDefault(), open(name)),
    }),
    h('button', {
      key: `+${name}`,
      id: `prefetch-${name}`,
      onClick: () => (window.prefetching = pages[name].prefetch()),
    }),
  ])
  const page =
    route &&
    h(
      settings.hasBelayBoundary || settings.hasErrorFallback ? BelayBoundary : HandWrittenBoundary,
      { key: route },
      h(Suspense, { fallback: h('p', { 'data-screen': 'loading' }) }, h(pages[route])),
    )
  return h(
    'div',
    null,
    page,
    h(Suspense, null, h(Sibling, { isHome: !route })),
    links,
    settings.staysFresh && h(Freshness, { route }),
    h('button', { id: 'home', onClick: () => open('') }),
  )
}

createRoot(document.getElementById('root')).render(h(App))
