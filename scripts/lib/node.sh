# Finds or installs Node.js, the npm packages of package.json, and the browsers.

NODE_VERSION=20.19
NPM_BIN=$PWD/node_modules/.bin

# has_node VERSION
has_node() { has node && at_least "$1" "$(node -p process.versions.node)"; }

# npm writes its own lock file into node_modules last, so an interrupted installation is made again.
need_npm_packages() {
  has_node $NODE_VERSION && has npm || fail "Install Node.js $NODE_VERSION or later, with npm: https://nodejs.org"
  [ ! node_modules/.package-lock.json -nt package-lock.json ] || return 0
  say "Installing the npm packages of package.json into node_modules/"
  npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline >&2
}

need_chromium() {
  node scripts/lib/chromium.mjs >/dev/null ||
    apt_install "Install Chromium or Chrome, or set CHROMIUM to its path." chromium-headless-shell fonts-dejavu-core
}

# The tests try a wide and a narrow font, and read saved files with Poppler, rsvg and unzip.
need_test_tools() {
  has pdftotext && has rsvg-convert && has unzip && [ "$(fc-list : family | grep -cxE 'DejaVu Sans|Liberation Sans|Verdana|Arial')" -ge 2 ] ||
    apt_install "Install Poppler, librsvg, unzip, and the DejaVu and Liberation fonts." \
      poppler-utils librsvg2-bin unzip fontconfig fonts-dejavu-core fonts-liberation
}

# CI must have Firefox and WebKit, and Debian can install them. Elsewhere the tests say which they cannot find.
want_other_engines() {
  { has firefox-esr || has firefox; } && has WebKitWebDriver && has Xvfb && return
  [ "${BINSTRETCH_ALL_ENGINES:-}" = 1 ] || is_debian || return 0
  (apt_install "Install Firefox, WebKitWebDriver and Xvfb." firefox-esr webkit2gtk-driver xvfb) ||
    [ "${BINSTRETCH_ALL_ENGINES:-}" != 1 ]
}
