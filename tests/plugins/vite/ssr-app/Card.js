import { createElement as h, useEffect, useId, useState } from 'react'
import './Card.css'

export function Card() {
  const id = useId()
  const [idInBrowser, setIdInBrowser] = useState()
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it marks the end of hydration
  useEffect(() => setIdInBrowser(id), [id])
  return h('p', { id, className: 'card', 'data-hydrated': idInBrowser }, 'A card')
}
