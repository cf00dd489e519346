# shellcheck shell=bash
# Finds the tools that the scripts need, and installs those that are missing. A tool on PATH is
# used if it will do; any other goes into the user's cache folder, which all clones share.

trunk_version=0.21.14 # Later ones need a newer compiler than Rust 1.85.
binaryen_version=132.0.0
node_version=22.23.3
wasm_target=wasm32-unknown-unknown

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
if [[ $(uname) == Darwin ]]; then
  cache=${XDG_CACHE_HOME:-$HOME/Library/Caches}/sharpedge
else
  cache=${XDG_CACHE_HOME:-$HOME/.cache}/sharpedge
fi
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
cd "$root" || exit

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

# install_packages "DEBIAN PACKAGES" "HOMEBREW ARGUMENTS"
install_packages() {
  local debian brew
  read -ra debian <<<"$1"
  read -ra brew <<<"$2"
  if has apt-get; then
    say "Installing $1 with apt"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 \
      install -y -qq --no-install-recommends "${debian[@]}" >/dev/null
  elif has brew; then
    say "Installing $2 with Homebrew"
    brew install "${brew[@]}"
  else
    fail "Please install $1 with your system's package manager, and run this again."
  fi
}

has_wasm_target() {
  compgen -G "$(rustc --print sysroot)/lib/rustlib/$wasm_target/lib/libstd-*" >/dev/null
}

need_rust() {
  has cargo || fail "Rust is missing. Install it from https://rustup.rs, and run this again."
  has cc || install_packages build-essential gcc
  has_wasm_target && return
  has rustup || fail "Please add the $wasm_target target to your Rust, and run this again."
  if ! RUSTUP_TOOLCHAIN=debian has_wasm_target 2>/dev/null; then
    say "Adding Rust's $wasm_target target"
    rustup target add "$wasm_target" && return
    has apt-get || fail "rustup could not add $wasm_target. Check the network, and run this again."
    say "rustup cannot fetch it, so it is built from Debian's packages"
    as_root env PATH="$PATH" HOME="$HOME" bash scripts/lib/debian-wasm-toolchain.sh
  fi
  export RUSTUP_TOOLCHAIN=debian
}

# need_npm_package COMMAND PACKAGE VERSION
need_npm_package() {
  local folder=$cache/$2-$3
  has npm || install_packages "nodejs npm" node
  if [[ ! -x $folder/node_modules/.bin/$1 ]]; then
    say "Installing $1 into $folder"
    npm install --silent --no-audit --no-fund --prefix "$folder" "$2@$3"
  fi
  PATH=$folder/node_modules/.bin:$PATH
}

# Playwright needs Node 20, and Debian 12 has 18.
need_node() {
  has npm && [[ $(node --version) =~ ^v([0-9]+) ]] && ((BASH_REMATCH[1] >= 20)) && return
  need_npm_package node node "$node_version"
}

# need_crate COMMAND VERSION OPT_LEVEL CARGO_INSTALL_ARGUMENTS…
need_crate() {
  local command=$1 version=$2 opt_level=$3 folder=$cache/$1-$2
  shift 3
  has "$command" && [[ $("$command" --version) == "$command $version"* ]] && return
  if [[ ! -x $folder/bin/$command ]]; then
    say "Compiling $command $version into $folder; this takes some minutes, once"
    # These tools run for seconds, so compiling them quickly matters more than their speed.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level CARGO_PROFILE_RELEASE_LTO=false \
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
      cargo install --quiet --version "$version" --root "$folder" "$@"
  fi
  PATH=$folder/bin:$PATH
}

need_wasm_opt() {
  # Older releases break the reference types that Rust's wasm uses.
  has wasm-opt && [[ $(wasm-opt --version) =~ version\ ([0-9]+) ]] &&
    ((BASH_REMATCH[1] >= 119)) && return
  need_npm_package wasm-opt binaryen "$binaryen_version"
}

need_page_tools() {
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_rust
  need_crate trunk "$trunk_version" 0 --locked trunk
  # The newest dependencies that this compiler can build, which may not be the locked ones.
  CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS=fallback \
    need_crate wasm-bindgen "$bindgen_version" 1 --bin wasm-bindgen wasm-bindgen-cli
  need_wasm_opt
  has openssl || install_packages openssl openssl
  # Offline, Trunk takes its helpers from PATH, but it also keeps Cargo from fetching.
  cargo fetch --quiet --locked
  # Trunk reads NO_COLOR as true or false, and fails on the usual 1.
  [[ -z ${NO_COLOR:-} ]] || export NO_COLOR=true
}

find_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=$(command -v "$name") && export CHROMIUM && return
  done
  return 1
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
    install_packages "chromium fonts-inter fonts-liberation" "--cask google-chrome"
    find_chromium || fail "No Chromium was found. Set CHROMIUM to its path."
  fi
  need_node
  if ! cmp -s tests/browser/package-lock.json "$stamp"; then
    say "Installing Playwright and the linters"
    npm ci --silent --no-audit --no-fund --prefix tests/browser
    cp tests/browser/package-lock.json "$stamp"
  fi
}
