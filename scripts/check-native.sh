#!/usr/bin/env bash
# Clippy, and the native tests that read no clock and so pass however little time they are given.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/install.sh
source scripts/install.sh

# A session that Linux schedules as a group has a priority of its own, apart from its processes'.
if [[ ${1:-} == --yield && -w /proc/self/autogroup ]]; then echo 19 >/proc/self/autogroup || true; fi

cargo clippy --locked --workspace --all-targets --features myosyn-fuzz/libfuzzer -- -D warnings
# The command line's server, its bridge and their tests have no place in a browser.
cargo clippy --locked --workspace --exclude myosyn-cli --exclude myosyn-bridge --all-targets --target "$WASM" -- -D warnings
cargo test --locked --workspace --no-fail-fast -- "${TIMED_TESTS[@]/#/--skip=}"
