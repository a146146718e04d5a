import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.ts'

export default defineConfig({
  // The default leaves one core idle, and many tests mostly wait.
  test: { projects, maxWorkers: '100%' },
})
