'use client'

import { useState } from 'react'
import { AsyncBoundary } from '@belay/react'
import { appLazy } from '../appLazy'

const Chart = appLazy(() => import('./Chart'))
const Summary = appLazy(() => import('./Summary'))

export default function Page() {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <>
      <AsyncBoundary>
        <Summary />
      </AsyncBoundary>
      <button onClick={() => setIsOpen(true)}>Open</button>
      <AsyncBoundary>{isOpen && <Chart />}</AsyncBoundary>
    </>
  )
}
