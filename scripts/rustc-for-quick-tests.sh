#!/usr/bin/env bash
# Runs the compiler with less optimisation for test programs, which Cargo's profiles cannot tell from
# the libraries that they test. Optimising them takes longer than running the quick tests.
case " $* " in
  *" --test "*) ;;
  *) exec "$@" ;;
esac
case "$CARGO_PKG_NAME $* " in
  "myosyn-app "* | "myosyn-fuzz "* | "myosyn-messages"*) level=0 ;;
  # A library's unit tests hold their own copy of its arithmetic, and the protocol's tests do their own.
  *"/src/lib.rs "* | "firmware-proto "*) level=1 ;;
  *) level=0 ;;
esac
exec "$@" -C "opt-level=$level"
