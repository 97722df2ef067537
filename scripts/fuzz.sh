#!/usr/bin/env bash
# Fuzzes each parser, or those named, for SECONDS. Every first input is of the project's own making.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-60}
parsers=("${@:2}")
((${#parsers[@]})) || parsers=(recording text c3d folder table document archive link wire streams lsl-header)
work=$PWD/target/fuzz
myosyn=$PWD/target/release/myosyn

seed() (
  local fixtures=$PWD/crates
  mkdir -p "$work"/seeds/{recording,text,c3d,folder,table,document,archive,link,wire}
  MYOSYN_SEEDS=$work/seeds/wire cargo test --locked --quiet --workspace --test conformance -- --ignored transcripts
  cp -r fuzz/seeds "$work"
  cd "$work/seeds"
  cp "$fixtures"/formats/tests/fixtures/* recording
  cp recording/*.c3d c3d
  cp "$fixtures"/formats/tests/exports-1/recording* recording
  cp "$fixtures"/formats/tests/exports-1/units* document
  for format in edf bdf mat; do "$myosyn" convert recording/streams.xdf --out "recording/take.$format"; done
  "$myosyn" convert recording/streams.xdf --events-as-labels --out text/take.csv
  "$myosyn" convert recording/plain.npy --rate 100 --grid 3x1:8 --to bids --out set
  cp set/sub-01/emg/*.bdf recording/with-sidecars
  for sidecar in set/sub-01/emg/*.{json,tsv}; do
    printf '\0SIDECAR %s\n' "${sidecar##*/}" | cat - "$sidecar" >>recording/with-sidecars
  done
  rm -r set
  "$myosyn" assess sweep --trajectories sweep.csv >/dev/null
  awk 'NR % 40 == 1 && NR < 8000' sweep.csv >table/sweep.csv
  cp "$fixtures"/{cli,devices,kinematics,profile}/tests/fixtures/*.json document
  # Nearly all of a whole report is its transcript, which would take nearly all of the time.
  for report in "$fixtures"/devices/tests/reports/*.json; do
    python3 -c 'import json, sys; report = json.load(sys.stdin); del report["transcript"][200:]; json.dump(report, sys.stdout)' <"$report" >"document/${report##*/}"
  done
  sed -e 's/^\[//' -e 's/[],]$//' "$fixtures/study/tests/fixtures/studies-1.json" | split -l 1 - document/study-
  cp "$fixtures"/profile/tests/fixtures/*.myosyn "$fixtures"/../firmware/logic/tests/firmware/settings-1.bin archive
  for link in "$fixtures"/profile/tests/fixtures/link-*; do
    cp "$link" link
    python3 -c 'import base64, gzip, sys; sys.stdout.buffer.write(gzip.decompress(base64.urlsafe_b64decode(input().split(".")[-1] + "===")))' <"$link" >"link/${link##*/}.json"
  done
)

rm -rf "$work/seeds"
seed
# All of the code is safe Rust, so the address sanitizer would only slow it, and no nightly compiler is needed.
env -u CARGO_BUILD_BUILD_DIR cargo fuzz build --sanitizer none --debug-assertions --codegen-units 16 --features libfuzzer --target-dir "$work/build" parse
fuzzer=$work/build/$(rustc --print host-tuple)/release/parse
status=0
for parser in "${parsers[@]}"; do
  mkdir -p "$work/corpus/$parser" "$work/found"
  # Longer first inputs would be cut short.
  case $parser in
    text | c3d | folder | wire | table | streams | lsl-header) longest=4000 ;;
    document) longest=300000 ;;
    *) longest=30000 ;;
  esac
  MYOSYN_PARSER=$parser "$fuzzer" "$work/corpus/$parser" "$work/seeds/$parser" \
    -max_total_time="$seconds" -max_len="$longest" -timeout=5 -malloc_limit_mb=300 -rss_limit_mb=1000 \
    -artifact_prefix="$work/found/$parser-" 2>"$work/$parser.log" || status=1
  echo "$parser: $(grep -E -A1 'DONE|panicked|ERROR' "$work/$parser.log" | head -n 2)"
done
((status == 0)) || echo "The inputs that failed are in $work/found. Once one is mended, keep it in fuzz/seeds." >&2
exit "$status"
