'use client'

import { useState } from 'react'
import { createResource, useResource } from '@belay/react'

export function Crash({ label }: { label: string }) {
  const [hasCrashed, setHasCrashed] = useState(false)
  if (hasCrashed) throw new Error(`On purpose: ${label}`)
  return <button onClick={() => setHasCrashed(true)}>{label}</button>
}

export const logError = (error: Error) => document.body.setAttribute('data-heard', error.message)

export const resetButton = ({ reset }: { reset: () => void }) => <button onClick={reset}>Reset all</button>

const place = createResource(async () => `Fetched at ${location.pathname}`)

export const Reader = () => <p>{useResource(place)[0]}</p>
