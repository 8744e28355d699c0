# Commits fixes when a contributor replies "/routecheck fix". Delete this file to do without.
name: routecheck fix
on:
  issue_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, statuses: write }
jobs:
  fix:
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/routecheck')
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/routecheck@main
