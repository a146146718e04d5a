import type { NextConfig } from 'next'

const config: NextConfig = {
  // For `forbidden()`.
  experimental: { authInterrupts: true },
  // The repository's own type check covers this app.
  typescript: { ignoreBuildErrors: true },
}

export default config
