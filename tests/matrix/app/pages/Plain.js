import { createElement } from 'react'

export default function Plain() {
  return createElement('p', { id: 'page', 'data-screen': `Plain ${RELEASE}` }, 'A page with no dependencies.')
}
