name: routecheck audit
on:
  workflow_dispatch:
    inputs:
      systems:
        description: Only these systems, such as "usapa usanj"
      pull-request:
        description: Check this pull request instead
permissions: { contents: read, pull-requests: write }
jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - id: routecheck
        uses: OWNER/routecheck@main
        with:
          systems: ${{ inputs.systems }}
          pull-request: ${{ inputs.pull-request }}
          formats: datacheck
      - if: always() && steps.routecheck.outputs.report-file
        uses: actions/upload-artifact@v7
        with:
          name: routecheck
          path: |
            ${{ steps.routecheck.outputs.report-file }}
            ${{ steps.routecheck.outputs.datacheck-file }}
