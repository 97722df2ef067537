//! An element's size, as the browser reports it after each layout. Asking the element in every
//! frame would force a layout there.

use std::{cell::Cell, rc::Rc};

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    type ResizeObserver;
    #[wasm_bindgen(constructor)]
    fn new(callback: &Closure<dyn FnMut()>) -> ResizeObserver;
    #[wasm_bindgen(method)]
    fn observe(this: &ResizeObserver, element: &Element);
    #[wasm_bindgen(method)]
    fn disconnect(this: &ResizeObserver);
}

pub struct SizeWatch {
    size_px: Rc<Cell<[i32; 2]>>,
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
}

impl SizeWatch {
    pub fn new(element: &Element) -> Self {
        let size_px = Rc::new(Cell::new([0; 2]));
        let (noted, watched) = (size_px.clone(), element.clone());
        let callback =
            Closure::new(move || noted.set([watched.client_width(), watched.client_height()]));
        let observer = ResizeObserver::new(&callback);
        observer.observe(element);
        Self {
            size_px,
            observer,
            _callback: callback,
        }
    }

    /// The width and height in CSS pixels; nought until the next layout.
    pub fn size_px(&self) -> [i32; 2] {
        self.size_px.get()
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
