import { createElement } from 'react'
import './Styled.css'

export default function Styled() {
  return createElement(
    'p',
    { id: 'page', className: 'styled', 'data-screen': `Styled ${RELEASE}` },
    'A page with a stylesheet.',
  )
}
