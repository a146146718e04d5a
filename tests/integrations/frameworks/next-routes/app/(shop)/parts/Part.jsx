'use client'

import dynamic from 'next/dynamic'
import { AsyncBoundary } from '@belay/react'

const Report = dynamic(() => import('../../../shared/Report.jsx'))

export const Part = () => (
  <AsyncBoundary pendingFallback={<p>Loading…</p>}>
    <Report />
  </AsyncBoundary>
)
