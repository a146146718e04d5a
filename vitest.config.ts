import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.ts'

export default defineConfig({
  // The default leaves one core idle, and many unit tests mostly wait.
  test: { projects, maxWorkers: availableParallelism() + 1 },
})
