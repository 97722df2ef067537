//! libFuzzer's way into the parser that `MYOSYN_PARSER` names.

#![no_main]

use std::sync::LazyLock;

use myosyn_fuzz::{Parser, parser};

static CHOSEN: LazyLock<Parser> = LazyLock::new(|| {
    let name = std::env::var("MYOSYN_PARSER").unwrap_or_default();
    parser(&name).expect("MYOSYN_PARSER names a parser")
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHOSEN(bytes));
