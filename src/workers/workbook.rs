//! Fetching the reader of workbooks, which is no part of a first visit.

use myosyn_app::Blob;
use myosyn_formats::workbook;
use myosyn_workbook::{Limits, Table, WorkbookError};
use wasm_bindgen::prelude::*;

use super::streaming::BlobSource;
use crate::blobs::resolve;

// Both are in `static/worker.js`.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = loadWorkbookReader)]
    async fn load() -> Result<(), JsValue>;

    #[wasm_bindgen(catch, js_name = readWorkbook)]
    fn read(file: &[u8], request: &[u8]) -> Result<Option<Vec<u8>>, JsValue>;
}

fn table(file: &[u8], sheet: Option<&str>, limits: Limits) -> Option<Result<Table, WorkbookError>> {
    match read(file, &postcard::to_stdvec(&(sheet, limits)).ok()?) {
        Ok(reply) => postcard::from_bytes(&reply?).ok(),
        // A fault in that module leaves this one whole.
        Err(_) => Some(Err(WorkbookError::Damaged)),
    }
}

/// If the download fails, reading the file says so.
pub(super) async fn prepare_for(file: &Blob) {
    if workbook::needs_reader(&BlobSource::new(resolve(file), &|_| {})) && load().await.is_ok() {
        workbook::set_reader(table);
    }
}
