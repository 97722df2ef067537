//! The blobs behind the app's ids. Each is given up once nothing has its id.

use std::{cell::RefCell, collections::BTreeMap};

use myosyn_app::{Blob, File, WeakBlob};
use wasm_bindgen::UnwrapThrowExt;

#[derive(Default)]
struct Held {
    blobs: BTreeMap<u64, (WeakBlob, web_sys::Blob)>,
    last_id: u64,
}

thread_local! {
    static HELD: RefCell<Held> = RefCell::default();
}

pub fn hold(blob: web_sys::Blob) -> Blob {
    release_unwanted();
    HELD.with_borrow_mut(|held| {
        held.last_id += 1;
        let id = Blob::held(held.last_id, blob.size() as u64);
        held.blobs.insert(held.last_id, (id.downgrade(), blob));
        id
    })
}

/// `path` is where it is in the folder that was chosen, if one was.
pub fn hold_file_at(file: web_sys::File, path: &str) -> File {
    let folder = &path[..path.rfind('/').map_or(0, |at| at + 1)];
    File {
        name: file.name(),
        folder: folder.trim_start_matches('/').into(),
        modified_ms: file.last_modified() as i64,
        blob: hold(file.into()),
    }
}

pub fn hold_file(file: web_sys::File) -> File {
    let path = js_sys::Reflect::get(&file, &"webkitRelativePath".into());
    hold_file_at(
        file,
        &path
            .ok()
            .and_then(|path| path.as_string())
            .unwrap_or_default(),
    )
}

pub fn resolve(blob: &Blob) -> web_sys::Blob {
    match blob.bytes_or_id() {
        Ok(bytes) => gloo::file::Blob::new(bytes).into(),
        Err(id) => HELD.with_borrow(|held| {
            held.blobs
                .get(&id)
                .expect_throw("an id keeps its blob")
                .1
                .clone()
        }),
    }
}

pub fn release_unwanted() {
    HELD.with_borrow_mut(|held| held.blobs.retain(|_, (id, _)| id.is_wanted()));
}
