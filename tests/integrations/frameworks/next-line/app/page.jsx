'use client'

import dynamic from 'next/dynamic'
import Link from 'next/link'
import { lazy, Suspense, useState } from 'react'
import { useScreen } from '../shared/useScreen.js'

const PARTS = {
  dynamic: dynamic(() => import('./Chart.jsx'), { loading: () => null }),
  lazy: lazy(() => import('./Chart.jsx')),
  teaser: () => <Link href="/teaser">A link that is prefetched late</Link>,
}

export default function Home() {
  const [open, setOpen] = useState()
  const Part = PARTS[open]
  return (
    <main>
      <Suspense>{Part && <Part />}</Suspense>
      <p data-screen={useScreen('home')} />
      {Object.keys(PARTS).map((name) => (
        <button key={name} id={name} onClick={() => setOpen(name)}>
          {name}
        </button>
      ))}
    </main>
  )
}
