import { defineConfig } from 'tsup'
import { writeDeclarations } from '../../scripts/declarations'

export default defineConfig({
  entry: ['src/index.ts', 'src/cli.ts'],
  sourcemap: true,
  onSuccess: writeDeclarations,
  format: ['esm', 'cjs'],
  target: 'node20',
  clean: true,
  silent: true,
})
