import { createElement as h } from 'react'

export default function Tips() {
  return h('p', { 'data-screen': `tips ${RELEASE}` }, 'Tips')
}
