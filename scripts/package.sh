#!/usr/bin/env bash
# Packs the built site and command into FOLDER, and prints the archive's path.
set -euo pipefail
mkdir -p "$1"
folder=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
command=${MYOSYN_COMMAND:-target/release/myosyn}
name=$("$command" --version | tr ' ' -)-$(uname -sm | tr 'A-Z ' 'a-z-')
draft=$(mktemp -d)
trap 'rm -r "$draft"' EXIT

mkdir "$draft/$name"
cp -R "$command" README.md LICENSE-* docs "$draft/$name"
cp -R dist "$draft/$name/site"
tar -czf "$folder/$name.tar.gz" -C "$draft" "$name"
echo "$folder/$name.tar.gz"
