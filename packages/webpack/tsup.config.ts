import { defineConfig } from 'tsup'
import { writeDeclarations } from '../../scripts/declarations'
import { pageCode } from '../../scripts/page-code'

export default defineConfig({
  entry: ['src/index.ts', 'src/loader.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  // For `import.meta.url` in CommonJS.
  shims: true,
  splitting: false,
  sourcemap: true,
  onSuccess: writeDeclarations,
  clean: true,
  silent: true,
  esbuildPlugins: [pageCode],
})
