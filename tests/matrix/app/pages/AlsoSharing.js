import { createElement } from 'react'
import Common from './common.js'

export default function AlsoSharing() {
  return createElement('p', { id: 'page', 'data-screen': `AlsoSharing ${RELEASE}` }, createElement(Common))
}
