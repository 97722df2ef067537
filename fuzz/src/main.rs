//! libFuzzer's way into the parser that `MYOSYN_PARSER` names.

#![no_main]

use std::sync::LazyLock;

use myosyn_fuzz::{Parser, json, parser};

static CHOSEN: LazyLock<Parser> = LazyLock::new(|| {
    let name = std::env::var("MYOSYN_PARSER").unwrap_or_default();
    parser(&name).expect("MYOSYN_PARSER names a parser")
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHOSEN(bytes));

libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    let changed =
        (!seed.is_multiple_of(4)).then(|| json::with_one_change(&bytes[..size], seed.into()));
    match changed.flatten().filter(|changed| changed.len() <= most) {
        Some(changed) => {
            bytes[..changed.len()].copy_from_slice(&changed);
            changed.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(bytes, size, most),
    }
});
