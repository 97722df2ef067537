#!/usr/bin/env bash
# Installs the last commit's Python package as a stranger would, from a git URL and from a wheel, and
# uses both outside the checkout. The wheel is left in target/wheels.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/install.sh
source scripts/install.sh
root=$PWD
place=$(mktemp -d)
trap 'rm -rf "$place"' EXIT
cd "$place"

# These would fail if the installation called on them.
mkdir absent
for tool in trunk wasm-bindgen wasm-ld node npm; do ln -s "$(type -P false)" "absent/$tool"; done
cat >absent/rustc-without-wasm <<'TEXT'
#!/bin/sh
case "$*" in *"--target wasm32"* | *"--target=wasm32"*) exit 1 ;; esac
exec "$@"
TEXT
chmod +x absent/rustc-without-wasm
# shellcheck disable=SC2031 # The subshell that it means is in a function of install.sh.
export PATH=$place/absent:$PATH RUSTC_WRAPPER=$place/absent/rustc-without-wasm TMPDIR=$place
# Dependencies stay compiled here. In the checkout's own folder, the commit's crates would be taken for those being edited.
export CARGO_BUILD_BUILD_DIR=$root/target/python-install CARGO_INCREMENTAL=0
unset PYTHONPATH

# decomposes_in ENVIRONMENT
decomposes_in() {
  "$1/bin/python" -I "$root/python/check_installed.py" "$root/crates/cli/tests/fixtures/recording-1.mat"
}

# pip keeps its clone, so that the wheel is made from what it has compiled.
python3 -m venv from-git
from-git/bin/pip install --quiet --no-clean --no-cache-dir "git+file://$root#subdirectory=python"
decomposes_in from-git

rm -rf "$root/target/wheels"
(cd pip-req-build-*/python && "$PYTHON" -m maturin build --release --out "$root/target/wheels")
python3 -m venv from-wheel
# A wheel needs no compiler at all.
for tool in cargo rustc cc; do ln -s "$(type -P false)" "absent/$tool"; done
from-wheel/bin/pip install --quiet "$root"/target/wheels/*.whl
decomposes_in from-wheel
echo "The Python package installs from git and from a wheel, and works."
