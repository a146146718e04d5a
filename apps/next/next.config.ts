import type { NextConfig } from 'next'
import { withBelay } from '@belay/next'

const config: NextConfig = {
  // Each release has a folder of its own, so that two can run side by side.
  distDir: `.next/release-${process.env.NEXT_PUBLIC_RELEASE ?? 1}`,
  // For `forbidden()`.
  experimental: { authInterrupts: true },
  // The repository's own type check covers this app.
  typescript: { ignoreBuildErrors: true },
}

export default withBelay(config)
