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

const NOT_TESTS = ['**/node_modules/**', '**/.cache/**']

/** The main stories in Chromium, and the quick checks of the docs and the packages. */
const STORIES = [
  'tests/matrix/one-line.test.js',
  'tests/do-no-harm/healthy.test.js',
  'tests/docs/{pages,readme}.test.js',
  'tests/packages/{lint,set-version,size}.test.js',
]

/** Each of its tests opens two pages. Beside another file, 28 of those at once take too long to start. */
const STEPS = 'tests/do-no-harm/steps.test.js'

/** These run one file at a time. They open many tabs in each browser, watch the clock, or share builds. */
const NEED_THE_MACHINE = [
  'tests/matrix/matrix.test.js',
  'tests/integrations/frameworks/{frameworks,keep-assets,next-line}.test.js',
  'tests/features/{releases,release-file,shared-drafts,two-tabs,prefetch,suspense}.test.js',
  'tests/do-no-harm/{slow,arrival,outage}.test.js',
  'tests/plugins/vite/entry-guard.test.js',
  'tests/docs/manual.test.js',
]

/** Tests of the built packages, on real browsers, bundlers and package managers. */
const systemTests = (
  name: string,
  options: TestProjectInlineConfiguration['test'],
): TestProjectInlineConfiguration => ({
  test: {
    name,
    exclude: NOT_TESTS,
    maxConcurrency: 14,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
    ...options,
  },
})

/** `test` runs the projects whose names begin with `quick:`, and `test:rest` the others. */
const projects: TestProjectInlineConfiguration[] = [
  unitTests('quick:react-19', 19, '.'),
  unitTests('rest:react-18', 18, 'tests/support/versions/react-18'),
  unitTests('rest:router-8', 19, 'tests/integrations/frameworks', 'react-router'),
  {
    test: {
      name: 'quick:types',
      include: [],
      typecheck: {
        enabled: true,
        include: ['packages/*/src/**/*.test-d.tsx'],
        tsconfig: 'tsconfig.types.json',
      },
    },
  },
  {
    test: {
      name: 'quick:tools',
      include: ['packages/{keep-assets,next,vite,webpack}/src/**/*.test.js', 'plugin-common/*.test.js'],
      testTimeout: 60_000,
    },
  },
  systemTests('quick:stories', { include: STORIES, maxWorkers: 2, sequence: { groupOrder: 1 } }),
  systemTests('quick:steps', {
    include: [STEPS],
    maxConcurrency: 4,
    maxWorkers: 2,
    sequence: { groupOrder: 1 },
  }),
  systemTests('rest:engines', {
    include: NEED_THE_MACHINE,
    fileParallelism: false,
    sequence: { groupOrder: 2 },
  }),
  systemTests('rest:system', {
    include: ['tests/**/*.test.js'],
    exclude: [...NOT_TESTS, ...STORIES, STEPS, ...NEED_THE_MACHINE],
    // Once, before two files can both download it.
    globalSetup: 'tests/support/fetch-node-24.js',
    maxWorkers: 2,
    sequence: { groupOrder: 3 },
  }),
]

export default projects
