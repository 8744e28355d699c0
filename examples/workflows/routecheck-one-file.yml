# In place of routecheck.yml and routecheck-comment.yml, where the repository allows pull_request_target.
name: routecheck
on:
  pull_request_target:
  merge_group:
  push: { branches: [master] } # keeps the index that makes checks quick
permissions: { contents: read, pull-requests: write }
concurrency: routecheck-${{ github.event.pull_request.number }}-${{ github.event.pull_request.head.sha || github.sha }}
jobs:
  check:
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@main
