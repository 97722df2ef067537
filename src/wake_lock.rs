//! Keeping the screen on, where the browser can.

use gloo::utils::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

#[wasm_bindgen]
extern "C" {
    type Navigator;
    #[wasm_bindgen(method, getter, js_name = wakeLock)]
    fn wake_lock(this: &Navigator) -> Option<Locks>;

    type Locks;
    #[wasm_bindgen(method)]
    fn request(this: &Locks, kind: &str) -> js_sys::Promise;

    type Sentinel;
    #[wasm_bindgen(method)]
    fn release(this: &Sentinel);
}

/// The screen stays on until this is dropped. The browser ends it when the page is hidden.
pub struct WakeLock(Option<JsFuture>);

impl WakeLock {
    pub fn request() -> Self {
        let locks = window()
            .navigator()
            .unchecked_into::<Navigator>()
            .wake_lock();
        Self(locks.map(|locks| locks.request("screen").into()))
    }
}

impl Drop for WakeLock {
    fn drop(&mut self) {
        if let Some(granted) = self.0.take() {
            spawn_local(async move {
                if let Ok(sentinel) = granted.await {
                    sentinel.unchecked_into::<Sentinel>().release();
                }
            });
        }
    }
}
