//! The files in what is dropped on the page, with those inside any folder.

use js_sys::{Array, Function, Promise};
use myosyn_app::AppError;
use myosyn_formats::folder::natural_key;
use myosyn_signal::Sort;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

use crate::{blobs, browser};

/// Far more than a study has, and reached in seconds if a whole disk is dropped.
const MOST_FILES: usize = 20_000;

/// The browser shows what was dropped only during the event, so this looks before it waits.
pub fn files(
    data: &DataTransfer,
) -> impl Future<Output = Result<Vec<myosyn_app::File>, AppError>> + use<> {
    let (items, plain) = (data.items(), browser::files_in(data.files()));
    let entry = |index| items.get(index)?.webkit_get_as_entry().ok()?;
    let mut waiting: Vec<FileSystemEntry> = (0..items.length()).filter_map(entry).collect();
    async move {
        if !waiting.iter().any(FileSystemEntry::is_directory) {
            return Ok(plain.into_iter().map(blobs::hold_file).collect());
        }
        let mut files = Vec::new();
        while let Some(entry) = waiting.pop() {
            if files.len() + waiting.len() > MOST_FILES {
                return Err(AppError::FolderTooLarge);
            }
            let found = match entry.is_directory() {
                _ if entry.name().starts_with('.') => Some(()),
                true => list(entry.unchecked_ref())
                    .await
                    .map(|inside| waiting.extend(inside)),
                false => file_of(entry.unchecked_ref())
                    .await
                    .map(|file| files.push(blobs::hold_file_at(file, &entry.full_path()))),
            };
            found.ok_or(AppError::FolderUnreadable)?;
        }
        files.order_by_key(|file| natural_key(&format!("{}{}", file.folder, file.name)));
        let some = Some(files).filter(|files| !files.is_empty());
        some.ok_or(AppError::FolderEmpty)
    }
}

async fn answer(mut ask: impl FnMut(&Function, &Function)) -> Option<JsValue> {
    let promise = Promise::new(&mut |resolve, reject| ask(&resolve, &reject));
    JsFuture::from(promise).await.ok()
}

async fn file_of(entry: &FileSystemFileEntry) -> Option<File> {
    let file = answer(|resolve, reject| entry.file_with_callback_and_callback(resolve, reject));
    Some(file.await?.unchecked_into())
}

/// A folder gives its entries in batches, and then an empty one.
async fn list(folder: &FileSystemDirectoryEntry) -> Option<Vec<FileSystemEntry>> {
    let (reader, mut entries) = (folder.create_reader(), Vec::new());
    loop {
        let batch = answer(|resolve, reject| {
            if let Err(error) = reader.read_entries_with_callback_and_callback(resolve, reject) {
                _ = reject.call1(&JsValue::NULL, &error);
            }
        });
        let batch: Array = batch.await?.unchecked_into();
        if batch.length() == 0 {
            return Some(entries);
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}
