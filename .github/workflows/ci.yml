name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's browsers. Ubuntu has Chromium and Firefox only as snaps.
    container:
      image: node:20-bookworm
      # The current WebKit runs in a root of its own, which takes mounts.
      options: --shm-size=2g --cap-add=SYS_ADMIN --security-opt=apparmor=unconfined
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      # The install tests run git in a checkout that another user owns.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # For a current Firefox, which Debian lacks.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
      - run: .ci/run
