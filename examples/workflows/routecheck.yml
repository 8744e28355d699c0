name: routecheck
on:
  pull_request:
  push: { branches: [master] } # keeps the index that makes checks quick
permissions: { contents: read }
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/routecheck@main
