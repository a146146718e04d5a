'use client'

import { useActionState } from 'react'
import { like } from './actions.js'

export function Like() {
  const [result, action] = useActionState(() => like().catch(() => 'refused'), 'like')
  return (
    <form action={action}>
      <button id="like">{result}</button>
    </form>
  )
}
