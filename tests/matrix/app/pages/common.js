import { createElement } from 'react'

/** A default export, so that a retry which imports this file in a page's place renders, and is found out. */
export default function Common() {
  return createElement('span', { 'data-screen': 'the shared module' }, `Shared in release ${RELEASE}.`)
}
