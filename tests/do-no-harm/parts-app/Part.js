import { createElement as h, useId } from 'react'

export default () => h('p', { 'data-screen': `part ${useId()}` }, 'Fetching your orders...')
