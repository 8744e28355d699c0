name: routecheck comment
on: # zizmor: ignore[dangerous-triggers] a pull request is read as data, and never checked out or run
  workflow_run: { workflows: [routecheck], types: [completed] }
permissions: {}
concurrency: comment-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_sha }}
jobs:
  comment:
    if: ${{ !github.event.repository.fork && github.event.workflow_run.event == 'pull_request' }}
    permissions: { contents: read, pull-requests: write }
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
