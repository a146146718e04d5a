'use client'

import { useState } from 'react'
import { useErrorBoundary } from '@belay/react'
import { leave } from './leave'

export function LeaveInRender({ how }: { how: string }) {
  const [isLeaving, setIsLeaving] = useState(false)
  return isLeaving ? leave(how) : <button onClick={() => setIsLeaving(true)}>Leave</button>
}

export function LeaveInHandler({ how }: { how: string }) {
  const { guard } = useErrorBoundary()
  return <button onClick={guard(() => leave(how))}>Leave</button>
}

export const reportCatch = () => console.error('A boundary reported control flow.')
