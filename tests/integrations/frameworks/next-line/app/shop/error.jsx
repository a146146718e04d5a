'use client'

import { ErrorFallback } from '@belay/react'

const OF_ANOTHER_FILE = new TypeError('Failed to fetch dynamically imported module: /widgets/map.js')

export default function ShopError({ error, retry }) {
  return (
    <>
      <div data-screen="error">
        <ErrorFallback error={error} reset={retry} />
      </div>
      <div id="other">
        <ErrorFallback error={OF_ANOTHER_FILE} reset={retry} />
      </div>
    </>
  )
}
