# shellcheck shell=bash
# The browsers and the other tools that the tests and the linters need.

node_version=22.23.3
actionlint_version=1.7.12
geckodriver_version=0.36

node_from_npm() { from_npm "$1" "node@$node_version"; }

# Playwright needs Node 20, and Debian 12 has 18.
need_node() {
  need_npm
  need_tool node at_least 20 node_from_npm
}

actionlint_from_conda() { from_conda "$1" "actionlint=$actionlint_version"; }

actionlint_from_makers() {
  local release=rhysd/actionlint/releases/download/v$actionlint_version/actionlint_$actionlint_version
  local system=${os/macos/darwin} processor=${arch/x86_64/amd64}
  from_makers "$1" "${release}_${system}_${processor/aarch64/arm64}.tar.gz" "${release}_checksums.txt"
}

need_linters() {
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy rustfmt
  has shellcheck || install_packages shellcheck shellcheck
  need_tool actionlint at_least "$actionlint_version" actionlint_from_conda actionlint_from_makers
}

find_chromium() {
  CHROMIUM=$(first_of "${CHROMIUM:-}" chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome") && export CHROMIUM
}

# The tests compile the TeX that sharpedge writes, read the PDF back, and render its DOT.
need_document_tools() {
  if ! has pdflatex || ! kpsewhich beamer.cls tikz.sty >/dev/null; then
    install_packages "texlive-latex-base texlive-latex-recommended texlive-pictures" texlive
  fi
  has pdftotext || install_packages poppler-utils poppler
  has dot || install_packages graphviz graphviz
}

need_browser_tools() {
  local stamp=tests/browser/node_modules/.installed-from
  if ! find_chromium; then
    install_packages "chromium fonts-liberation" "--cask google-chrome"
    find_chromium || fail "No Chromium was found. Set CHROMIUM to its path."
  fi
  need_node
  if ! cmp -s tests/browser/package-lock.json "$stamp"; then
    say "Installing Playwright and the linters"
    npm ci --silent --no-audit --no-fund --prefix tests/browser
    cp tests/browser/package-lock.json "$stamp"
  fi
}

# first_of PATH_OR_COMMAND… prints the path of the first that exists.
first_of() {
  local name
  for name in "$@"; do command -v "$name" && return; done
  return 1
}

geckodriver_from_conda() { from_conda "$1" "geckodriver>=$geckodriver_version"; }

geckodriver_from_source() {
  say "Compiling geckodriver, as no ready-made one could be had; this takes some minutes, once"
  cargo install --quiet --locked --debug --root "$1" geckodriver
}

find_firefox() { first_of "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; }

# Each of the next two prints its browser's path, or fails. They run in subshells, where `fail`
# ends only the search.
get_firefox() {
  find_firefox >/dev/null || install_packages firefox-esr "--cask firefox" >&2
  need_tool geckodriver at_least "$geckodriver_version" geckodriver_from_conda geckodriver_from_source
  find_firefox
}

get_webkit() {
  has_webkit_tools() { has WebKitWebDriver && has xvfb-run && has xauth && has dbus-run-session; }
  has_webkit_tools || { has apt-get && install_packages "webkit2gtk-driver xvfb xauth dbus" ""; }
  has_webkit_tools && first_of "${MINIBROWSER:-}" /usr/{lib/*,lib,libexec}/webkit{2gtk-4.1,gtk-6.0,2gtk-4.0}/MiniBrowser
}

lacks_browser() {
  [[ -z ${SHARPEDGE_ALL_BROWSERS:-} ]] || fail "$1 or its driver could not be had. docs/setup.md says what the tests need."
  say "Skipping the tests in $1, as it or its driver could not be had"
}

# Sets FIREFOX and MINIBROWSER for tests/browser/webdriver.js. An empty one skips that browser's tests.
want_other_browsers() {
  FIREFOX=$(get_firefox) && use_tool geckodriver at_least "$geckodriver_version" || FIREFOX=
  MINIBROWSER=$(get_webkit) || MINIBROWSER=
  [[ -n $FIREFOX ]] || lacks_browser Firefox
  [[ -n $MINIBROWSER ]] || lacks_browser WebKit
  export FIREFOX MINIBROWSER
}
