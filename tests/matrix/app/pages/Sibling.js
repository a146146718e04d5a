import { createElement } from 'react'

export default function Sibling({ isHome }) {
  return createElement(
    'p',
    { id: 'sibling', 'data-screen': isHome ? 'home' : undefined },
    `Release ${RELEASE}`,
  )
}
