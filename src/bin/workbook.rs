//! The reader of workbooks, as a module of its own that a job's worker fetches when it meets one.

use wasm_bindgen::prelude::wasm_bindgen;

/// Takes and gives what [`myosyn_workbook::table`] does, as postcard bytes.
#[wasm_bindgen]
pub fn table(file: &[u8], request: &[u8]) -> Option<Vec<u8>> {
    let (sheet, limits) = postcard::from_bytes(request).ok()?;
    postcard::to_stdvec(&myosyn_workbook::table(file, sheet, limits)).ok()
}

fn main() {}
