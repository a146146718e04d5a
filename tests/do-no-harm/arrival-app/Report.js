import { createElement as h } from 'react'

export const Component = () => h('p', { 'data-screen': `report ${RELEASE}` })

export default Component
