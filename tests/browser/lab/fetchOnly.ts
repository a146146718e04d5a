import { preloadModule } from 'react-dom'
import type { PrefetchTarget } from '@belay/react'

/** Needs `build: { manifest: 'manifest.json' }` in Vite's config. `source` is a path from the project's root. */
export const fetchOnly = (source: string): PrefetchTarget => ({
  async prefetch() {
    const base = import.meta.env.BASE_URL
    const manifest = await fetch(`${base}manifest.json`).then((response) => response.json())
    preloadModule(base + manifest[source].file)
  },
})
