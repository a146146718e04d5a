// An app whose query names its boundary, and whose hash names the parts that are open.
import { Component, createElement as h, Fragment, lazy, Suspense, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { ErrorBoundary, ErrorFallback, useUnsavedWork } from '@belay/react'

const PARTS = { help: lazy(() => import('./Help.js')), tips: lazy(() => import('./Tips.js')) }

class OwnBoundary extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  state = {}
  render() {
    const onClick = () => this.setState({ hasFailed: false })
    if (!this.state.hasFailed) return this.props.children
    return h('button', { id: 'retry', 'data-screen': 'error', onClick }, 'Retry')
  }
}

const fallback = h('div', { 'data-screen': 'error' }, h(ErrorFallback))
const BelayBoundary = ({ children }) => h(ErrorBoundary, { fallback }, children)
const Boundary = { '?belay': BelayBoundary, '?none': Fragment }[location.search] ?? OwnBoundary

function App() {
  const [shown, setShown] = useState(location.hash.slice(1))
  const [isDirty, setIsDirty] = useState(false)
  useUnsavedWork(isDirty)
  function show(names) {
    history.replaceState(null, '', `#${names}`)
    setShown(names)
  }
  const parts = Object.entries(PARTS).map(([key, Part]) => shown.includes(key) && h(Part, { key }))
  return h(
    'main',
    null,
    h(Boundary, { key: shown }, h(Suspense, null, shown ? parts : h('p', { 'data-screen': 'home' }))),
    h('h1', null, 'Letters'),
    h('textarea', { id: 'letter', 'aria-label': 'Letter' }),
    ['help', 'tips', 'help+tips'].map((id) => h('button', { id, key: id, onClick: () => show(id) }, id)),
    h('button', { id: 'close', onClick: () => show('') }, 'close'),
    h('button', { id: 'dirty', onClick: () => setIsDirty(true) }, 'dirty'),
    h('a', { href: '/elsewhere.txt' }, 'elsewhere'),
  )
}

createRoot(document.getElementById('root')).render(h(App))
