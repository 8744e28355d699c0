name: routecheck
description: Checks Travel Mapping highway data, says what is wrong on the line, and offers the fix.
branding:
  icon: map
  color: green

inputs:
  token:
    description: Reads the repository and, where it may, posts the comment and suggestions.
    default: ${{ github.token }}
  trial:
    description: With true the job never fails, and nothing is posted, pushed or annotated. The job summary shows what would have been.
    default: "false"
  fail-on:
    description: "The lowest severity that fails the job: error, warning, notice or never."
    default: error
  comment:
    description: "auto comments when there are errors or warnings; always also tells what a clean pull request does; never posts no comment."
    default: auto
  suggestions:
    description: Whether fixes are offered as review suggestions.
    default: "true"
  systems:
    description: Report on these systems only, with commas or spaces between them.
    default: ""
  regions:
    description: Report only on what concerns the routes of these regions or countries.
    default: ""
  rules:
    description: Report on these rules only.
    default: ""
  levels:
    description: "Report only on systems at these levels: active, preview or devel."
    default: ""
  pull-request:
    description: The number of a pull request to check, in place of an audit on workflow_dispatch.
    default: ""
  tidy:
    description: "On workflow_dispatch, safe or all commits those fixes of the audit to a new branch under routecheck/."
    default: ""
  alarm:
    description: "On a push to the default branch, true judges all the data for errors, and keeps one issue open while there are any."
    default: "false"
  formats:
    description: "More reports to write beside the JSON one: html, sarif, datacheck or geojson."
    default: ""
  earlier:
    description: The path of an earlier audit's JSON report, to tell what is new and what has been mended since.
    default: ""
  lists:
    description: The repository that holds travellers' lists, or none to do without.
    default: TravelMapping/UserData
  cache-dir:
    description: A folder for the index that is kept between runs, in place of GitHub's cache.
    default: ""
  status-name:
    description: The name of the verdict on a commit that /routecheck pushes. To satisfy a required check, it has to be that check's name.
    default: check
  bot-login:
    description: The account that the token posts as. Only its comments are ever edited or deleted.
    default: github-actions[bot]

outputs:
  result:
    description: passed, failed, could-not-run, or skipped when the event leaves nothing to check.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  notices:
    description: The number of notices.
  report-file:
    description: The path of the full JSON report.
  sarif-file:
    description: The path of the SARIF report, if formats asks for it.
  datacheck-file:
    description: The path of the datacheck lines, if formats asks for them.
  geojson-file:
    description: The path of the map, if formats asks for it.
  html-file:
    description: The path of the audit page, if formats asks for it.
  commit:
    description: The commit that a /routecheck command or a tidy pushed, if it did.
  branch:
    description: The branch that a tidy made, or that a command after a merge or on the alarm pushed to.

runs:
  using: node24
  main: dist/action/index.js
