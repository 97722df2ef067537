//! The module of every worker.

use wasm_bindgen::prelude::wasm_bindgen;

/// Called by `worker.js` once the module runs.
#[wasm_bindgen]
pub fn serve(role: &str, port: web_sys::MessagePort) {
    myosyn_web::start_worker(role, port);
}

fn main() {}
