# In place of routecheck.yml and routecheck-comment.yml, where the repository allows pull_request_target.
name: routecheck
on: pull_request_target
permissions: { contents: read, pull-requests: write }
concurrency: routecheck-${{ github.event.pull_request.number }}
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/routecheck@main
