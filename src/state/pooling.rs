//! The saved comparisons that are being pooled.

use std::rc::Rc;

use myosyn_formats::document;
use myosyn_training::comparison::{Pool, SavedComparison};
use web_sys::File;

use super::{Action, Controller, Message, opening::unused_name};
use crate::{browser, pages::Page};

/// A comparison is about 1 MB at most. A recording that is chosen by mistake must not be read here.
const LARGEST_BYTES: f64 = 20e6;

/// A file's name, and what it holds or why it could not be read.
type Read = (String, Result<SavedComparison, String>);

#[derive(Clone, Default)]
pub struct Pooled {
    /// No two have the same name.
    pub files: Rc<Vec<Read>>,
    pub pool: Rc<Pool>,
    /// How many files are still being read.
    pub waiting_count: usize,
}

#[derive(Clone)]
pub enum PoolAction {
    Open(Vec<File>),
    Add(Rc<Vec<Read>>),
    /// The file of this name, or all.
    Remove(Option<String>),
}

/// The bytes of a file that the page reads itself, or the cause and the remedy.
pub(super) async fn read_small(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > LARGEST_BYTES {
        return Err("it is far too large to be the right file; choose another".into());
    }
    let bytes = browser::read(file).await;
    bytes.ok_or_else(|| "it has been moved or changed; choose it again".into())
}

impl Controller {
    pub(super) fn pool(&mut self, action: PoolAction) {
        let pooled = &mut self.state.pooled;
        let files = Rc::make_mut(&mut pooled.files);
        match action {
            PoolAction::Open(chosen) => {
                pooled.waiting_count += chosen.len();
                self.show(Page::Pool);
                return self.read_comparisons(chosen);
            }
            PoolAction::Add(added) => {
                pooled.waiting_count = pooled.waiting_count.saturating_sub(added.len());
                for (wanted, read) in Rc::unwrap_or_clone(added) {
                    let name = unused_name(&wanted, &|name| {
                        files.iter().any(|(other, _)| other == name)
                    });
                    files.push((name, read));
                }
            }
            PoolAction::Remove(name) => {
                files.retain(|(own, _)| name.as_ref().is_some_and(|name| name != own));
            }
        }
        pooled.pool = Rc::new(Pool::new(files.clone()));
    }

    fn read_comparisons(&self, files: Vec<File>) {
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let mut all = Vec::new();
            for file in files {
                let read = |bytes: Vec<u8>| {
                    document::COMPARISON
                        .read(&bytes)
                        .map_err(|error| error.to_string())
                };
                all.push((file.name(), read_small(&file).await.and_then(read)));
            }
            send.emit(Message::Person(Action::Pool(PoolAction::Add(Rc::new(all)))));
        });
    }
}
