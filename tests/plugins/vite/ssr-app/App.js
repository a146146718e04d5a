import { createElement as h, Suspense } from 'react'
import { lazy } from '@belay/react'

const Card = lazy(() => import('./Card.js').then(({ Card: Component }) => ({ default: Component })))
export const Unused = lazy(() => import('./Unused.js'))

export const App = () =>
  h('html', { lang: 'en' }, h('body', null, h(Suspense, { fallback: h('p', null, 'Loading') }, h(Card))))
