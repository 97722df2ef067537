//! The Myosyn app. `main.rs` makes the page's WebAssembly module of it, and `bin/workers.rs` that of
//! every worker, so that the page can start before the analysis code has arrived.

#[macro_use(phrase, t)]
extern crate myosyn_messages;

mod app;
mod audio;
mod blobs;
mod browser;
mod components;
mod database;
mod dropped;
mod faults;
mod feed;
mod focus;
mod hooks;
mod language;
mod links;
mod offline;
mod pages;
mod plot;
mod render;
mod root;
mod runner;
mod scenes;
mod size_watch;
mod stage;
mod wake_lock;
mod workers;

fn prepare() {
    faults::report_panics();
    myosyn_formats::set_code_page_decoder(browser::decode_text);
}

/// Takes over the page.
pub fn start_page() {
    prepare();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root::start(root);
    }
}

/// Makes this worker one of the kind that `role` names.
pub fn start_worker(role: &str, port: web_sys::MessagePort) {
    prepare();
    workers::serve(role, port);
}
