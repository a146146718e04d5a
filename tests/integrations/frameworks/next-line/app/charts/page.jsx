'use client'

import dynamic from 'next/dynamic'

const Chart = dynamic(() => import('../Chart.jsx'), { ssr: false })

export default function Charts() {
  return <Chart />
}
