#!/usr/bin/env bash
# Trunk's last step. It puts the styles and fonts, the first screen, the glue code (from which the
# web worker is made) and start.js into the page, under a content security policy that allows just
# those. It also writes the service worker, and the whole page as one file, sharpedge.html.
set -euo pipefail
www=$PWD/www
cd "$TRUNK_STAGING_DIR"

# Trunk names the wasm after Cargo's output, before wasm-bindgen and wasm-opt change it. Browsers
# keep it for good, so its name must come from the bytes that they get.
wasm=sharpedge-$(openssl dgst -sha256 -r sharpedge-page-*_bg.wasm | cut -c1-16).wasm
mv sharpedge-page-*_bg.wasm "$wasm"
# Many hosts would send the wasm uncompressed, so the page unpacks it itself. The name does not end
# in .gz, as some hosts would then have the browser unpack it first.
if [[ ${TRUNK_PROFILE:-} == release ]]; then
  # Zopfli writes the same format as gzip, 4% smaller.
  zopfli --i5 -c "$wasm" >"$wasm.bin"
else
  gzip --no-name --fast --stdout "$wasm" >"$wasm.bin"
fi
rm "$wasm"
wasm+=.bin

sheets=()
while IFS= read -r sheet; do sheets+=("$sheet"); done < <(sed -n 's/^@import "\(.*\)";.*/\1/p' "$www/styles/index.css")
for sheet in "$www"/styles/*.css; do
  [[ " index.css ${sheets[*]} " == *" ${sheet##*/} "* ]] && continue
  echo "error: www/styles/${sheet##*/} is not in the page. Import it in www/styles/index.css." >&2
  exit 1
done

# Each font goes in as data, so that no word is ever laid out in another.
styles() {
  local sheet line font='^(.*)url\("\.\./(fonts/[^"]*)"\)(.*)$'
  for sheet in "${sheets[@]}"; do
    while IFS= read -r line; do
      if [[ $line =~ $font ]]; then
        line="${BASH_REMATCH[1]}url(data:font/woff2;base64,$(base64 <"$www/${BASH_REMATCH[2]}" | tr -d '\n'))${BASH_REMATCH[3]}"
      fi
      printf '%s\n' "$line"
    done < <(cat "$www/styles/$sheet" && echo)
  done
}

glue() {
  cat sharpedge-page-*.js
}

# Shows the stills of the page, if there are any yet.
first_screen() {
  cat "$www/first-screen.js"
  [[ -z $stills ]] || echo "showFirstScreen($stills);"
}

boot_from_site() {
  cat "$www/start.js"
  echo "startFromSite('$wasm', $(($(wc -c <"$wasm"))));"
}

boot_from_itself() {
  cat "$www/start.js"
  printf 'startFromItself("'
  base64 <"$wasm" | tr -d '\n'
  echo '");'
}

# digest COMMAND…, of what the command prints
digest() {
  echo "sha256-$("$@" | openssl dgst -sha256 -binary | base64)"
}

# element OPENING_TAG CONTENTS CLOSING_TAG
element() {
  printf '%s' "$1"
  "$2"
  echo "$3"
}

# page BOOT OWN_FILES
page() {
  local policy="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data: blob:; font-src data:"
  policy+="; style-src '$(digest styles)'; script-src '$(digest first_screen)' '$(digest glue)' '$(digest "$1")' 'wasm-unsafe-eval'"
  policy+="; worker-src blob: $2; connect-src ${2:-"'none'"}"
  while IFS= read -r line || [[ -n $line ]]; do
    case $line in
      '<!-- policy and styles -->')
        echo "<meta http-equiv=\"Content-Security-Policy\" content=\"$policy\">"
        element '<style>' styles '</style>'
        ;;
      '<!-- scripts -->')
        element '<script>' first_screen '</script>'
        element '<script id="glue">' glue '</script>'
        element '<script>' "$1" '</script>'
        ;;
      *) printf '%s\n' "$line" ;;
    esac
  done <index.html
}

stills=
page boot_from_itself "" >sharpedge.html
if [[ ${SHARPEDGE_FIRST_SCREEN:-} == yes ]]; then
  stills=$(node "$www/../scripts/lib/capture-first-screen.mjs" sharpedge.html)
  page boot_from_itself "" >sharpedge.html
fi
page boot_from_site "'self'" >site.html
mv site.html index.html
rm sharpedge-page-*.js
sed "s|PAGE_DIGEST|$(digest cat index.html)|; s|WASM_FILE|$wasm|; s|WASM_DIGEST|$(digest cat "$wasm")|" \
  "$www/offline.js" >offline.js
