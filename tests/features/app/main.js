// Written without JSX, so that each bundler builds it with no plugin.
import { createElement as h, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { AsyncBoundary, lazy, reloadOnChunkError, useDraft, useRelease, useUnsavedWork } from '@belay/react'

const Page = lazy(() => import('./Page.js'), reloadOnChunkError())

function Letter() {
  const [text, setText] = useDraft('letter', '')
  const [hasCrashed, setHasCrashed] = useState(false)
  if (hasCrashed) throw new Error('On purpose')
  return h(
    'p',
    null,
    h('input', { id: 'letter', value: text, onChange: ({ target }) => setText(target.value) }),
    h('button', { id: 'crash', onClick: () => setHasCrashed(true) }),
  )
}

function App() {
  const [isOpen, setIsOpen] = useState(!!location.hash)
  const [isDirty, setIsDirty] = useState(false)
  const { isOutdated, reload } = useRelease()
  useUnsavedWork(isDirty)
  return h(
    'main',
    { id: 'app', 'data-release': RELEASE, 'data-outdated': isOutdated },
    h(AsyncBoundary, null, isOpen ? h(Page) : h('p', { 'data-screen': `home ${RELEASE}` })),
    h(AsyncBoundary, null, h(Letter)),
    h('button', { id: 'open', onClick: () => (history.replaceState(null, '', '#page'), setIsOpen(true)) }),
    h('button', { id: 'dirty', onClick: () => setIsDirty(true) }),
    h('button', { id: 'reload', onClick: reload }),
  )
}

createRoot(document.getElementById('root')).render(h(App))
