//! Profiles in the browser's database, and what waits in memory to get there.

mod database;
mod reading;
mod store;
mod tabs;

pub use database::{Access, Database};
pub use reading::{Listed, Loaded};
pub use store::Store;
pub use tabs::{News, Tabs};

use gloo::utils::window;
use myosyn_formats::document::LAST_PROFILE;
use myosyn_profile::storage::LastProfile;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use crate::browser;

const LAST_PROFILE_KEY: &str = "myosyn-last-profile";

pub type Value = myosyn_profile::storage::Value<Blob>;

/// Why the database cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Trouble {
    #[error(
        "a newer Myosyn has stored this browser's profiles, so they are left untouched; close every \
         Myosyn tab and open it again while online"
    )]
    Newer,
    #[error(
        "the disk is full, or this site has used its share; free some space, or delete recordings \
         that you no longer need"
    )]
    Full,
    #[error(
        "the browser does not let Myosyn store anything; leave private browsing, or let this site \
         store data"
    )]
    Unavailable,
    #[error(
        "the record of this profile's name, hand and plan cannot be read, so changes to them are \
         not stored; see the profile's page"
    )]
    UnreadableProfile,
}

/// The id of the profile that was in use last.
pub fn last_profile() -> Option<String> {
    let text = browser::storage()?.get_item(LAST_PROFILE_KEY).ok()??;
    Some(LastProfile::read(&text)?.id)
}

/// If this fails, the first profile opens next time, and nothing is lost.
pub fn set_last_profile(id: &str) {
    let text = LAST_PROFILE.write(&LastProfile { id: id.into() }).ok();
    if let Some((storage, text)) = browser::storage().zip(text) {
        _ = storage.set_item(LAST_PROFILE_KEY, &text);
    }
}

/// Whether the browser has promised not to clear the site's data by itself. Asking it to may put a
/// question to the person.
pub async fn is_persistent(ask: bool) -> bool {
    let manager = window().navigator().storage();
    let answer = if ask {
        manager.persist()
    } else {
        manager.persisted()
    };
    let Ok(answer) = answer else {
        return false;
    };
    (JsFuture::from(answer).await).is_ok_and(|answer| answer.is_truthy())
}
