import { defineConfig } from 'tsup'
import { writeDeclarations } from '../../scripts/declarations'

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  sourcemap: true,
  onSuccess: writeDeclarations,
  clean: true,
  silent: true,
})
