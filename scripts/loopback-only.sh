#!/usr/bin/env bash
# Runs a command where Lab Streaming Layer cannot reach any network: loopback-only.sh COMMAND...
#
# LSL finds streams by multicast, so the command gets a network namespace with only loopback, and a
# configuration for this machine alone. Where no namespace can be made it is not run.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

if ! unshare --map-root-user --net ip link set lo up 2>/dev/null; then
  echo "No network namespace can be made here, which takes Linux, unshare, ip and user namespaces." >&2
  [[ ${CI:-} != true ]] || exit 1
  echo "Skipped: $*" >&2
  exit 0
fi
LSLAPICFG=$(cd "$(dirname "$0")/.." && pwd)/bench/streams/lsl_api.cfg
export LSLAPICFG
# shellcheck disable=SC2016 # The inner shell expands it.
exec unshare --map-root-user --net sh -c 'ip link set lo up && exec "$@"' sh "$@"
