//! Ids for bytes that the browser holds.

use std::rc::{Rc, Weak};

/// Bytes that are held outside the app, or a few that it has made itself. Whoever holds the former
/// gives them up once the last clone of this is gone.
#[derive(Clone)]
pub struct Blob(Rc<Content>);

enum Content {
    Held { id: u64, size_bytes: u64 },
    Bytes(Vec<u8>),
}

/// Tells whether a blob is still wanted.
pub struct WeakBlob(Weak<Content>);

/// A file that the person chose.
#[derive(Clone, PartialEq)]
pub struct File {
    pub blob: Blob,
    pub name: String,
    /// Where it came in a folder, the path from that one down, with a `/` after each part.
    pub folder: String,
    pub modified_ms: i64,
}

impl Blob {
    pub fn held(id: u64, size_bytes: u64) -> Self {
        Self(Rc::new(Content::Held { id, size_bytes }))
    }

    pub fn of_bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self(Rc::new(Content::Bytes(bytes.into())))
    }

    /// Its bytes, or else the id under which they are held.
    pub fn bytes_or_id(&self) -> Result<&[u8], u64> {
        match &*self.0 {
            Content::Held { id, .. } => Err(*id),
            Content::Bytes(bytes) => Ok(bytes),
        }
    }

    pub fn size_bytes(&self) -> u64 {
        match &*self.0 {
            Content::Held { size_bytes, .. } => *size_bytes,
            Content::Bytes(bytes) => bytes.len() as u64,
        }
    }

    pub fn downgrade(&self) -> WeakBlob {
        WeakBlob(Rc::downgrade(&self.0))
    }
}

impl PartialEq for Blob {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl WeakBlob {
    pub fn is_wanted(&self) -> bool {
        self.0.strong_count() > 0
    }
}

impl File {
    /// Whether both are one file on the disk, which was chosen twice.
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        (&self.name, self.blob.size_bytes(), self.modified_ms)
            == (&other.name, other.blob.size_bytes(), other.modified_ms)
    }
}

/// A file's name without its extension.
pub(crate) fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// The name that is wanted, with a number if it is taken.
pub(crate) fn unused_name(wanted: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{wanted} ({number})"));
    let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
    names.find(|name| !is_taken(name)).unwrap_or_default()
}
