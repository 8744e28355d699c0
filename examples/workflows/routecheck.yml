name: routecheck
on:
  pull_request:
  merge_group:
  push: { branches: [master] } # keeps the index that makes checks quick
permissions: { contents: read }
jobs:
  check:
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
