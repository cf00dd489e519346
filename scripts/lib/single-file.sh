#!/usr/bin/env bash
# Trunk's last step: folds the site that it has staged into one file, sharpedge.html.
set -euo pipefail
cd "$TRUNK_STAGING_DIR"

while IFS= read -r line || [[ -n $line ]]; do
  case $line in
    '<script id="glue"'*)
      echo '<script id="glue">'
      cat sharpedge-*.js
      echo '</script>'
      ;;
    '<script id="boot"'*)
      printf '<script id="boot">wasm_bindgen({ module_or_path: Uint8Array.from(atob("'
      base64 <"$(echo sharpedge-*.wasm)" | tr -d '\n'
      echo '"), (c) => c.charCodeAt(0)) });</script>'
      ;;
    *) printf '%s\n' "$line" ;;
  esac
done <index.html >sharpedge.html
