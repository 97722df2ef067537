//! What `start.js` needs from the module to deal with a fault in it. It must do that without the
//! module, which cannot be trusted after a panic.

use js_sys::{Error, Function, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(error: &Error);
}

/// An error in a worker rises to the page, which started it.
pub fn report_panics() {
    // Yew would replace a hook that is not set through it.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let version = env!("CARGO_PKG_VERSION");
        report_error(&Error::new(&format!("Myosyn {version} {panic}")));
    }));
}

/// Leaves a way to disarm the hand.
pub fn on_fault(disarm: &Function) {
    _ = Reflect::set(&js_sys::global(), &"disarmHand".into(), disarm);
}
