#!/usr/bin/env bash
# Installs the last commit's command as a stranger would, and uses it outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
place=$(mktemp -d)
trap 'rm -r "$place"' EXIT
cd "$place"

# These would fail if the installation called on them.
mkdir absent
for tool in trunk wasm-bindgen node npm; do ln -s "$(type -P false)" "absent/$tool"; done
PATH=$place/absent:$PATH cargo install --git "file://$root" --locked --root . myosyn-cli

bin/myosyn simulate --postures 4,5 --out take.mat
bin/myosyn decompose take.mat --out units.json
grep -q '"discharges"' units.json
bin/myosyn calibrate take.mat --method motor-neuron-synergy --out hand.json
bin/myosyn replay hand.json take.mat --out commands.csv
grep -Eq '^[0-9]+,4,' commands.csv
if bin/myosyn serve 2>said; then exit 1; fi
grep -F './run build' said
echo "The installed command works."
