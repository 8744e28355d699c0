# Publishes the audit page each week. First choose "GitHub Actions" as the source in Settings > Pages.
# It replaces whatever else the repository has on Pages.
name: routecheck pages
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
permissions: {}
concurrency: pages
jobs:
  publish:
    if: ${{ !github.event.repository.fork }}
    permissions: { contents: read, pages: write, id-token: write }
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/configure-pages@v6 # zizmor: ignore[unpinned-uses] its commit has not been verified
      - name: Fetch the last audit, if there is one
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
        run: curl --silent --show-error --fail --location --max-time 60 --output earlier.json "$SITE/routecheck.json" || true
      - id: routecheck
        uses: OWNER/routecheck@v1 # zizmor: ignore[unpinned-uses] "init --pin" writes the commit here
        with:
          formats: html
          earlier: earlier.json
          fail-on: never
      - name: Gather the page and its report
        env:
          PAGE: ${{ steps.routecheck.outputs.html-file }}
          REPORT: ${{ steps.routecheck.outputs.report-file }}
        run: mkdir site && cp "$PAGE" site/index.html && cp "$REPORT" site/routecheck.json
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
