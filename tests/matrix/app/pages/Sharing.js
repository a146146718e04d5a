import { createElement } from 'react'
import Common from './common.js'

export default function Sharing() {
  return createElement('p', { id: 'page', 'data-screen': `Sharing ${RELEASE}` }, createElement(Common))
}
