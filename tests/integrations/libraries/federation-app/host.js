import { createElement as h, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { AsyncBoundary, lazy, reloadOnChunkError } from '@belay/react'

const onSuccess = () => (sessionStorage.successes = Number(sessionStorage.successes ?? 0) + 1)
const Widget = lazy(() => import('remote/Widget'), reloadOnChunkError({ onSuccess }))
window.loadBanner = () => import('remote/Banner')

function Host() {
  const [isOpen, setIsOpen] = useState(!!location.hash)
  function open() {
    location.assign('#/widget')
    setIsOpen(true)
  }
  return isOpen ? h(AsyncBoundary, null, h(Widget)) : h('button', { onClick: open }, 'Open')
}

createRoot(document.getElementById('root')).render(h(Host))
