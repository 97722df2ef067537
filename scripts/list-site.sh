#!/usr/bin/env bash
# Writes the service worker of a built site, with the list of that site's files.
set -euo pipefail
template=$(cd "$(dirname "$0")/../static" && pwd)/service-worker.js
cd "${1:-$TRUNK_STAGING_DIR}"

digest() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d' ' -f1
}

digests=$(find . -type f ! -name service-worker.js | LC_ALL=C sort | while read -r file; do
  printf '"%s": "%s", ' "${file#./}" "$(digest <"$file")"
done)
version=$(cat - "$template" <<<"$digests" | digest)
sed -e "s|^const DIGESTS = {|&$digests|" -e "s|^const VERSION = \"|&$version|" "$template" >service-worker.js
