# Runs the action itself. This repository has no data at its top, so the example is committed to a local remote.
name: Action

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  pull-request:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - id: routecheck
        uses: ./
        with:
          comment: never
          suggestions: false
      - name: A change that touches no data passes
        run: test "$RESULT" = passed
        env:
          RESULT: ${{ steps.routecheck.outputs.result }}

  example:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - name: Audit the example with the bundle
        run: |
          remote="$RUNNER_TEMP/server/$GITHUB_REPOSITORY"
          mkdir -p "$remote" && cp -r examples/takoma/. "$remote"
          git -C "$remote" init -q && git -C "$remote" add .
          git -C "$remote" -c user.name=routecheck -c user.email=routecheck@example.invalid commit -qm Example
          echo '{}' > "$RUNNER_TEMP/event.json"
          env GITHUB_SERVER_URL="file://$RUNNER_TEMP/server" GITHUB_SHA="$(git -C "$remote" rev-parse HEAD)" \
            GITHUB_EVENT_NAME=workflow_dispatch GITHUB_EVENT_PATH="$RUNNER_TEMP/event.json" INPUT_FAIL-ON=never \
            node dist/action/index.js
          grep -q 'would break the site update' "$GITHUB_STEP_SUMMARY"

  command-line:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 20
      - name: Check and fix the example, in a clone with this system's line ends
        shell: bash
        run: |
          routecheck() { node "$GITHUB_WORKSPACE/dist/cli/index.js" "$@"; }
          cp -r examples/takoma "$RUNNER_TEMP/origin" && cd "$RUNNER_TEMP/origin"
          echo '* text=auto' > .gitattributes
          git init -q && git add .
          git -c user.name=routecheck -c user.email=routecheck@example.invalid commit -qm Example
          git clone -q . ../clone && cd ../clone
          routecheck check --fail-on never | grep '3 errors and 1 warning found'
          routecheck fix
          routecheck check --base HEAD --fail-on notice
          git diff --shortstat | grep '4 insertions(+), 4 deletions(-)'
