import { createElement as h } from 'react'

var total = 0

export default function Unfinished() {
  return h('p', { 'data-screen': `total ${total}` })
}

total = window.prices.length
