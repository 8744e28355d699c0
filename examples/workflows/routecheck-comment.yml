name: routecheck comment
on:
  workflow_run: { workflows: [routecheck], types: [completed] }
permissions: { contents: read, pull-requests: write }
concurrency: comment-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_sha }}
jobs:
  comment:
    if: ${{ !github.event.repository.fork && github.event.workflow_run.event == 'pull_request' }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@main
