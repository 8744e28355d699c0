# Commits fixes when a contributor comments "/routecheck fix". Delete this file to do without.
name: routecheck fix
on:
  issue_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, statuses: write }
jobs:
  fix:
    if: ${{ !github.event.repository.fork && github.event.issue.pull_request && contains(github.event.comment.body, '/routecheck') }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/routecheck@main
