# Checks each push to main, and releases it if package.json has a new version.
name: Release

on:
  push:
    branches: [main]

permissions: {}

jobs:
  ci:
    permissions: { contents: read }
    uses: ./.github/workflows/ci.yml

  tag:
    needs: ci
    if: ${{ !github.event.repository.fork }}
    permissions: { contents: write }
    concurrency: release
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: true }
      - run: bash .ci/release
        env:
          GH_TOKEN: ${{ github.token }}
