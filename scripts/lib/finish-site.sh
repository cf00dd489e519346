#!/usr/bin/env bash
# Trunk's last step. It puts the glue code into the page, where the web worker is made from it,
# and writes the service worker and the whole page as one file, sharpedge.html.
set -euo pipefail
source=$PWD
cd "$TRUNK_STAGING_DIR"
wasm=$(echo sharpedge-*.wasm)

boot_from_site() {
  echo "wasm_bindgen({ module_or_path: './$wasm' });"
  echo "navigator.serviceWorker?.register('./offline.js').catch(() => {});"
}

boot_from_itself() {
  printf 'const data = atob("'
  base64 <"$wasm" | tr -d '\n'
  echo '"), bytes = new Uint8Array(data.length);'
  echo 'for (let k = 0; k < data.length; k++) bytes[k] = data.charCodeAt(k);'
  echo 'wasm_bindgen({ module_or_path: bytes });'
}

page() {
  while IFS= read -r line || [[ -n $line ]]; do
    if [[ $line == '<!-- scripts -->' ]]; then
      echo '<script id="glue">'
      cat sharpedge-*.js
      echo '</script><script>'
      "$1"
      echo '</script>'
    else
      printf '%s\n' "$line"
    fi
  done <index.html
}

page boot_from_itself >sharpedge.html
page boot_from_site >site.html
mv site.html index.html
rm sharpedge-*.js
sed "s/WASM_FILE/$wasm/" "$source/www/offline.js" >offline.js
