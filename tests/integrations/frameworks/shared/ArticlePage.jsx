'use client'

import { AsyncBoundary, lazy, reloadOnChunkError } from '@belay/react'

const Article = lazy(() => import('./Article.jsx'), reloadOnChunkError())

export default function ArticlePage() {
  return (
    <AsyncBoundary>
      <Article />
    </AsyncBoundary>
  )
}
