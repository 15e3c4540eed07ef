# Publishes dist/, if its tests pass. In the repository's settings, choose Pages → Source → GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/cache@v5
        with:
          path: ~/.cache/binstretch
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/lib/wasm.sh') }}
      - run: sudo apt-get update && sudo apt-get install -y poppler-utils librsvg2-bin fonts-dejavu-core fonts-liberation
      # Linters are left out, because a new lint must not stop a course's site from being published.
      - run: for stage in rust build api browser; do scripts/test $stage; done
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v5
