packages:
  - packages/*
  - apps/*
  - tests
  - tests/native
  - tests/react-18
  - tests/stacks
  - bench

# Makes `npx pnpm@10 SCRIPT` one command on a new machine.
verifyDepsBeforeRun: install

# An install from a git URL cannot resolve `workspace:` ranges, so packages name each other by version.
linkWorkspacePackages: true

ignoredBuiltDependencies:
  - esbuild
  - sharp
