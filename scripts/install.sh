# shellcheck shell=bash
# Installs what `run` needs, outside the checkout. All talk goes to standard error.

WASM=wasm32-unknown-unknown
CORTEX_M=thumbv6m-none-eabi
TRUNK_VERSION=0.21.14
# It reads rustdoc's JSON, whose format changes with Rust: a newer compiler may need a newer one.
SEMVER_CHECKS_VERSION=0.51.0
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/myosyn
export PATH="$CACHE/rust/bin:$CACHE/tools/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

fail() {
  echo "error: $*." >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# The path of the first of these commands that there is.
first_of() {
  local name
  for name; do command -v "$name" && return; done
  return 1
}

announce() { echo "Installing $*." >&2; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Mirrors drop a connection now and then.
retry() { "$@" || "$@" || "$@"; }

apt_install() {
  if ! has apt-get || { ((EUID != 0)) && ! has sudo; }; then
    fail "this needs what Debian calls $*, which cannot be installed automatically here; install it and run this again"
  fi
  announce "the system packages $*, with apt and as root"
  retry as_root apt-get update >&2
  retry as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" >&2
}

# need_command COMMAND PACKAGE...
need_command() { has "$1" || apt_install "${@:2}"; }

rust_is_ready() {
  local wanted found
  has rustc && cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null || return 1
  wanted=$(sed -n 's/^rust-version = "1\.\(.*\)"/\1/p' Cargo.toml)
  found=$(rustc --version | cut -d. -f2)
  ((found >= wanted)) && compgen -G "$(rustc --print target-libdir --target "$WASM")/libstd-*" >/dev/null
}

# install_with_rustup [COMMAND THAT LIMITS ITS TIME...]
install_with_rustup() {
  if ! has rustup; then
    curl --proto '=https' -sSf --connect-timeout 20 https://sh.rustup.rs | sh -s -- -y --no-modify-path || return 1
  fi
  "$@" rustup target add "$WASM" && "$@" rustup component add clippy rustfmt || return 1
  rust_is_ready || { "$@" rustup update stable && rust_is_ready; }
}

# build_debian_library TARGET CRATES
# Building an empty crate with -Zbuild-std leaves the compiled library among its dependencies.
build_debian_library() {
  local empty=$CACHE/empty
  rm -rf "$empty"
  mkdir -p "$empty/src"
  printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' >"$empty/Cargo.toml"
  echo '#![no_std]' >"$empty/src/lib.rs"
  (
    cd "$empty" || exit
    export RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked"
    CARGO_TARGET_DIR=target CARGO_BUILD_BUILD_DIR=target retry cargo build --release --target "$1" -Zbuild-std="$2"
  )
  local built=$empty/target/$1/release/deps library=/usr/lib/rustlib/$1/lib
  rm "$built"/libempty-*
  as_root rm -rf "$library"
  as_root install -D -m 644 -t "$library" "$built"/*.rlib "$built"/*.rmeta
  rm -r "$empty"
}

is_debian_12() { grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release; }

# Where rustup's server is out of reach, Debian has a compiler and the standard library's source.
install_from_debian() {
  local home=$CACHE/rust draft=$CACHE/rust-draft tool
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  rm -rf "$home" "$draft"
  mkdir -p "$draft/bin"
  for tool in rustc rustdoc cargo cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -s "/usr/bin/$tool" "$draft/bin/$tool"
  done
  ln -s /usr/bin/wasm-ld-22 "$draft/bin/wasm-ld"
  ln -s /usr/bin/lld-22 "$draft/bin/rust-lld"
  PATH=$draft/bin:$PATH build_debian_library "$WASM" std,panic_abort,test
  mv "$draft" "$home"
  hash -r
}

need_rust() {
  need_command cc build-essential
  rust_is_ready && return
  announce "Rust's WebAssembly target, Clippy and rustfmt, with rustup"
  if is_debian_12; then
    install_with_rustup timeout 90 >&2 || install_from_debian >&2
  else
    install_with_rustup >&2 || true
  fi
  rust_is_ready || fail "no recent Rust with the $WASM target could be installed; install it from rustup.rs and run this again"
}

cortex_m_is_ready() { compgen -G "$(rustc --print target-libdir --target "$CORTEX_M")/libcore-*" >/dev/null; }

need_cortex_m() {
  need_rust
  cortex_m_is_ready && return
  announce "Rust's target for the firmware, $CORTEX_M"
  if ! is_debian_12; then
    rustup target add "$CORTEX_M" >&2 || true
  elif [[ -d $CACHE/rust ]] || ! timeout 90 rustup target add "$CORTEX_M" >&2; then
    [[ -d $CACHE/rust ]] || install_from_debian >&2
    build_debian_library "$CORTEX_M" core >&2
  fi
  cortex_m_is_ready || fail "Rust's target $CORTEX_M could not be installed; add it with rustup and run this again"
}

# QEMU, and what compiles and simulates the Arduino sketch. Their tests use the places where Debian has them.
need_firmware_emulators() {
  [[ $(uname) == Linux ]] || return 0
  has qemu-system-arm && has avr-g++ && has make && [[ -d /usr/lib/avr/include && -d /usr/include/simavr && -d /usr/share/arduino/hardware ]] && return
  apt_install qemu-system-arm gcc-avr avr-libc arduino-core-avr libsimavr-dev make
}

# The tools do little work, so optimising them would cost more time than it saves.
cargo_install() {
  announce "$1 in $CACHE/tools, which takes some minutes"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off \
    retry cargo install --root "$CACHE/tools" "$@" >&2
}

# is_version COMMAND VERSION
is_version() { [[ "$("$1" --version 2>/dev/null) " == *" $2 "* ]]; }

# keep_tool FILE VERSION
# A program that was built elsewhere may need a newer system than this one, so it has to run before it is kept.
keep_tool() { is_version "$1" "$2" && mkdir -p "$CACHE/tools/bin" && cp "$1" "$CACHE/tools/bin/" && hash -r; }

# download_tool COMMAND VERSION ARCHIVE_URL
download_tool() {
  local folder status=0
  folder=$(mktemp -d)
  curl --proto '=https' -sfL --connect-timeout 10 --max-time 120 -o "$folder/archive" "$3" &&
    tar -xzf "$folder/archive" -C "$folder" &&
    keep_tool "$(find "$folder" -type f -name "$1")" "$2" || status=1
  rm -r "$folder"
  return $status
}

# conda_tool COMMAND VERSION
conda_tool() {
  local conda
  conda=$(first_of micromamba mamba conda) || return 1
  "$conda" create --yes --quiet --prefix "$CACHE/conda-$1" --override-channels --channel conda-forge "$1=$2" >&2 &&
    is_version "$CACHE/conda-$1/bin/$1" "$2" && mkdir -p "$CACHE/tools/bin" &&
    ln -sf "$CACHE/conda-$1/bin/$1" "$CACHE/tools/bin/" && hash -r
}

# Each comes ready-made from its makers if that can be, and is compiled if not, which takes minutes.
need_site_tools() {
  local bindgen_version host
  bindgen_version=$(sed -n 's/^wasm-bindgen = "=\(.*\)"/\1/p' Cargo.toml)
  host=$(rustc --print host-tuple)
  if ! is_version wasm-bindgen "$bindgen_version"; then
    announce "wasm-bindgen $bindgen_version in $CACHE/tools"
    # Not --locked: its lock file names a version that is no longer to be had.
    download_tool wasm-bindgen "$bindgen_version" \
      "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$bindgen_version/wasm-bindgen-$bindgen_version-${host/x86_64-unknown-linux-gnu/x86_64-unknown-linux-musl}.tar.gz" ||
      cargo_install "wasm-bindgen-cli@$bindgen_version" --bin wasm-bindgen
  fi
  if ! is_version trunk "$TRUNK_VERSION"; then
    announce "Trunk $TRUNK_VERSION in $CACHE/tools"
    download_tool trunk "$TRUNK_VERSION" "https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$host.tar.gz" ||
      conda_tool trunk "$TRUNK_VERSION" ||
      cargo_install "trunk@$TRUNK_VERSION" --locked --no-default-features
  fi
}

need_browser() {
  need_command npm nodejs npm
  if ! cmp -s package-lock.json node_modules/.installed; then
    announce "the test tools of package.json in node_modules"
    retry npm ci --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed
  fi
  local names=(chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" /Applications/Chromium.app/Contents/MacOS/Chromium)
  [[ -n ${CHROMIUM:-} ]] || first_of "${names[@]}" >/dev/null || apt_install chromium fonts-inter
  CHROMIUM=${CHROMIUM:-$(first_of "${names[@]}")}
  export CHROMIUM
}

need_firefox() {
  local names=(firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)
  [[ -n ${FIREFOX:-} ]] || first_of "${names[@]}" >/dev/null || apt_install firefox-esr
  FIREFOX=${FIREFOX:-$(first_of "${names[@]}")}
  export FIREFOX
}

need_fuzzer() {
  need_command c++ build-essential
  has cargo-fuzz || cargo_install cargo-fuzz --locked
}

need_semver_checks() {
  [[ $(cargo semver-checks --version 2>/dev/null) == *" $SEMVER_CHECKS_VERSION" ]] ||
    cargo_install "cargo-semver-checks@$SEMVER_CHECKS_VERSION" --locked
}

# Emulated serial ports are shown to the browser through udev, which only Linux has.
need_serial_ports() {
  [[ $(uname) != Linux ]] || need_command umockdev-run umockdev
}

# Lab Streaming Layer is tried only in a network namespace, which only Linux has. liblsl comes with pylsl.
need_namespaces() {
  [[ $(uname) != Linux ]] || has ip || has /usr/sbin/ip || apt_install iproute2
}

# make_environment FOLDER
make_environment() {
  announce "Python packages in $1"
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
  python3 -m venv "$1"
}

need_python() {
  need_command python3 python3
  local wanted=tests/interop/requirements.txt
  export PYTHON=$CACHE/python/bin/python
  # openhdemg loads Tk, though no window is opened.
  python3 -c 'import tkinter' 2>/dev/null || apt_install python3-tk
  cmp -s "$wanted" "$CACHE/python/installed" && "$PYTHON" -c 'import pytest' 2>/dev/null && return
  make_environment "$CACHE/python"
  retry "$PYTHON" -m pip install --quiet --requirement "$wanted" >&2
  cp "$wanted" "$CACHE/python/installed"
}

need_peer() {
  export PEER_PYTHON=$CACHE/peer/bin/python
  "$PEER_PYTHON" -c 'import muniverse' 2>/dev/null && return
  make_environment "$CACHE/peer"
  retry "$PEER_PYTHON" -m pip install numpy scipy pandas scikit-learn matplotlib pyedflib pydantic >&2
  # Its other dependencies are for data sets and simulation, and are very large.
  retry "$PEER_PYTHON" -m pip install --no-deps muniverse-emg==0.1.4 >&2
}
