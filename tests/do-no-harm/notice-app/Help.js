import { createElement as h } from 'react'

export default function Help() {
  return h('p', { 'data-screen': `help ${RELEASE}` }, 'Help')
}
