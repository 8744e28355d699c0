# In place of routecheck.yml and routecheck-comment.yml, where the repository allows pull_request_target.
name: routecheck
on: # zizmor: ignore[dangerous-triggers] a pull request is read as data, and never checked out or run
  pull_request_target:
  merge_group:
  push: { branches: [master] } # keeps the index that makes checks quick
permissions: {}
concurrency: routecheck-${{ github.event.pull_request.number }}-${{ github.event.pull_request.head.sha || github.sha }}
jobs:
  check:
    if: ${{ !github.event.repository.fork }}
    permissions: { contents: read, pull-requests: write }
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
