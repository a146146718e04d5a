import { createElement } from 'react'

export default function Decoy() {
  return createElement('p', { 'data-screen': 'the wrong export' })
}

export function Mapped() {
  return createElement('p', { id: 'page', 'data-screen': `Mapped ${RELEASE}` }, 'A named export.')
}
