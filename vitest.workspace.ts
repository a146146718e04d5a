import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

/** What is bound to a version of React, and so is installed once for each. */
const REACT_BOUND = [
  'react',
  'react-dom',
  '@testing-library/react',
  '@tanstack/react-query',
  'react-router',
  '@suspensive/react',
  'react-error-boundary',
]

/** The unit tests, which import the packages by name and get their source. */
const unitTests = (
  name: string,
  major: number,
  root: string,
  include = 'react*',
): TestProjectInlineConfiguration => ({
  root: path(root),
  resolve: {
    dedupe: major === 18 ? REACT_BOUND : root === '.' ? [] : ['react-router'],
    alias: {
      '@belay/react/compat': path('packages/react/src/compat/index.ts'),
      '@belay/react-query': path('packages/react-query/src/index.ts'),
      '@belay/react-router': path('packages/react-router/src/index.ts'),
      '@belay/react': path('packages/react/src/index.ts'),
      '#testing': path('tests/support/unit.jsx'),
    },
  },
  server: { fs: { strict: false } },
  test: {
    name,
    dir: path('packages'),
    include: [`${include}/src/**/*.test.{js,jsx}`],
    environment: 'jsdom',
    env: { REACT_MAJOR: `${major}` },
    setupFiles: path('tests/support/setup.js'),
    testTimeout: 30_000,
  },
})

const projects: TestProjectInlineConfiguration[] = [
  unitTests('react-19', 19, '.'),
  unitTests('react-18', 18, 'tests/react-18'),
  unitTests('router-8', 19, 'tests/frameworks', 'react-router'),
  {
    test: {
      name: 'types',
      include: [],
      typecheck: {
        enabled: true,
        include: ['packages/*/src/**/*.test-d.tsx'],
        tsconfig: 'tsconfig.types.json',
      },
    },
  },
  { test: { name: 'keep-assets', include: ['packages/keep-assets/src/**/*.test.js'], testTimeout: 60_000 } },
  {
    // These run on the built packages, one file at a time, since each starts browsers or installs.
    test: {
      name: 'system',
      include: ['tests/**/*.test.js'],
      exclude: ['**/node_modules/**', '**/.cache/**'],
      fileParallelism: false,
      sequence: { groupOrder: 1 },
      maxConcurrency: 14,
      testTimeout: 120_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 20_000 } },
    },
  },
]

export default projects
