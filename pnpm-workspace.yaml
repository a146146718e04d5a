packages:
  - packages/*
  - apps/*
  - tests
  - tests/integrations/*
  - tests/support/versions/*
  - bench
  - docs

# Makes `npx pnpm@10 SCRIPT` one command on a new machine.
verifyDepsBeforeRun: install

# An install from a git URL cannot resolve `workspace:` ranges, so packages name each other by version.
linkWorkspacePackages: true

ignoredBuiltDependencies:
  - '@swc/core'
  - core-js
  - core-js-pure
  - esbuild
  - sharp

# From a git URL, npm installs all that the root lists, so that is only what the build needs. The tools are
# listed in `tests`, and lifted to the root from there.
publicHoistPattern:
  - '@types/react-dom'
  - 'react-dom'
  - '@testing-library/react'
  - '@testing-library/dom'
  - '@eslint/js'
  - 'eslint'
  - 'eslint-plugin-react-hooks'
  - 'typescript-eslint'
  - 'globals'
  - 'prettier'
  - 'vitest'
  - 'jsdom'
  - 'fast-check'
  - 'semver'
