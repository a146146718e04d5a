import { createElement } from 'react'
import './Importing.css'

export default function Importing() {
  return createElement('p', { id: 'page', className: 'styled', 'data-screen': `Importing ${RELEASE}` })
}
