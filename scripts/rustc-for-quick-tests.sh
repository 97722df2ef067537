#!/usr/bin/env bash
# Runs the compiler with less optimisation for test programs, which Cargo's profiles cannot tell from
# the libraries that they test. Optimising them takes longer than running the quick tests.
case " $* " in
  *" --test "*) ;;
  *) exec "$@" ;;
esac
# A library's unit tests hold their own copy of its arithmetic.
[[ " $* " == *"/src/lib.rs "* ]] && level=1 || level=0
exec "$@" -C "opt-level=$level"
