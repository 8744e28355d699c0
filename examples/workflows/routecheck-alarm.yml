# Keeps one issue open while the next site update would abort. Delete this file to do without.
name: routecheck alarm
on:
  push: { branches: [master] }
permissions: {}
concurrency: routecheck-alarm
jobs:
  alarm:
    if: ${{ !github.event.repository.fork }}
    permissions: { contents: read, issues: write }
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
        with:
          alarm: true
