# Commits the fixes of an audit to a new branch, usually in a keeper's own fork. Delete this file to do without.
name: routecheck tidy
on:
  workflow_dispatch:
    inputs:
      tidy:
        description: The safe fixes, or all of them
        type: choice
        options: [safe, all]
        default: safe
      regions:
        description: Only these regions or countries, such as "PA NJ" or "Germany"
      systems:
        description: Only these systems, such as "usapa usanj"
      levels:
        description: Only systems at these levels, of "active preview devel"
      rules:
        description: Only these rules, such as "unused-alt-label unused-alt-name"
permissions: {}
jobs:
  tidy:
    permissions: { contents: write }
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
        with:
          tidy: ${{ inputs.tidy }}
          regions: ${{ inputs.regions }}
          systems: ${{ inputs.systems }}
          levels: ${{ inputs.levels }}
          rules: ${{ inputs.rules }}
