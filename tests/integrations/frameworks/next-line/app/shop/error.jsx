'use client'

import { ErrorFallback } from '@belay/react'

export default function ShopError({ error, retry }) {
  return (
    <div data-screen="error">
      <ErrorFallback error={error} reset={retry} />
    </div>
  )
}
