import dynamic from 'next/dynamic'
import Link from 'next/link'
import { useState } from 'react'
import { useScreen } from '../shared/useScreen.js'

const Chart = dynamic(() => import('../app/Chart.jsx'))

export default function Classic() {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <main>
      {isOpen && <Chart />}
      <button id="dynamic" data-screen={useScreen('home')} onClick={() => setIsOpen(true)} />
      <Link id="report" href="/classic-report" prefetch={false} />
    </main>
  )
}
