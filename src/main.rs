//! The Myosyn app. One WebAssembly module serves as the page and as every worker.

mod app;
mod audio;
mod browser;
mod components;
mod dropped;
mod faults;
mod feed;
mod hooks;
mod links;
mod offline;
mod pages;
mod plot;
mod render;
mod scenes;
mod size_watch;
mod stage;
mod state;
mod storage;
mod wake_lock;
mod workers;

fn main() {
    faults::report_panics();
    // A worker has no window; its loader calls `workers::serve`.
    let document = web_sys::window().and_then(|window| window.document());
    if let Some(root) = document.and_then(|document| document.get_element_by_id("app")) {
        root.set_inner_html("");
        yew::Renderer::<app::Root>::with_root(root).render();
    }
}
