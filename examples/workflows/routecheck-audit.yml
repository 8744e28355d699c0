name: routecheck audit
on:
  workflow_dispatch:
    inputs:
      regions:
        description: Only these regions or countries, such as "PA NJ" or "Germany"
      systems:
        description: Only these systems, such as "usapa usanj"
      levels:
        description: Only systems at these levels, of "active preview devel"
      rules:
        description: Only these rules, such as "sharp-angle"
      pull-request:
        description: Check this pull request instead
permissions: {}
jobs:
  audit:
    permissions: { contents: read, pull-requests: write }
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - id: routecheck
        uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
        with:
          regions: ${{ inputs.regions }}
          systems: ${{ inputs.systems }}
          levels: ${{ inputs.levels }}
          rules: ${{ inputs.rules }}
          pull-request: ${{ inputs.pull-request }}
          formats: html datacheck
      - if: always() && steps.routecheck.outputs.html-file
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          path: ${{ steps.routecheck.outputs.html-file }}
          archive: false
      - if: always() && steps.routecheck.outputs.report-file
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: routecheck
          path: |
            ${{ steps.routecheck.outputs.report-file }}
            ${{ steps.routecheck.outputs.datacheck-file }}
