import { defineConfig } from 'tsup'
import { pageCode } from '../../scripts/page-code'

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  clean: true,
  silent: true,
  esbuildPlugins: [pageCode],
})
