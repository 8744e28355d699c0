# Commits fixes when a contributor comments "/routecheck fix". Delete this file to do without.
name: routecheck fix
on:
  issue_comment: { types: [created] }
permissions: {}
jobs:
  fix:
    if: ${{ !github.event.repository.fork && contains(github.event.comment.body, '/routecheck') }}
    permissions: { contents: write, pull-requests: write, statuses: write, issues: write }
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
