import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts', 'src/cli.ts'],
  dts: { entry: 'src/index.ts' },
  format: ['esm', 'cjs'],
  target: 'node20',
  clean: true,
  silent: true,
})
