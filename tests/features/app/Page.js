import { createElement } from 'react'

export default function Page() {
  return createElement('p', { 'data-screen': `page ${RELEASE}` })
}
