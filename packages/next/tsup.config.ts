import { rmSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'
import { writeDeclarations } from '../../scripts/declarations'

const common: Options = { splitting: false, sourcemap: true, silent: true }

// Once for both builds, which run at the same time.
rmSync('dist', { recursive: true, force: true })

export default defineConfig([
  {
    ...common,
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'node20',
    onSuccess: writeDeclarations,
  },
  {
    ...common,
    entry: { page: 'src/page/index.ts', 'belay-judge': '../react/src/judge/belay-judge.ts' },
    format: 'esm',
    platform: 'neutral',
    external: ['./belay-judge.js'],
    // Only a production build gets this code.
    define: { 'process.env.NODE_ENV': '"production"' },
    minifySyntax: true,
  },
])
