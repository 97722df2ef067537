//! The profile in use and its history, kept in step with the browser's storage.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use gloo::{events::EventListener, timers::callback::Timeout};
use myosyn_control::Calibration;
use myosyn_profile::{
    Entry, Profile,
    storage::{Unreadable, attachment_name, entry_name},
};
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::Callback;

use super::{Action, Controller, Message, ProfileAction, restoring::InHand};
use crate::{
    browser,
    storage::{self, Listed, Loaded, News, Store, Tabs, Trouble, Value},
};

const RETRY_MS: u32 = 10_000;

#[derive(Clone, Default)]
pub struct Shelf {
    pub profile: Profile,
    /// Oldest first.
    pub entries: Vec<Rc<Entry>>,
}

/// What there is to show of the browser's storage.
#[derive(Clone, Default)]
pub struct Storage {
    /// Whether the shelf holds the profile's history yet.
    pub is_loaded: bool,
    /// Every profile, as it was when last read.
    pub roster: Rc<Vec<Listed>>,
    /// The entries of the profile in use that are left alone, by id.
    pub unreadable: Rc<BTreeMap<String, Unreadable>>,
    pub read_trouble: Option<Trouble>,
    pub write_trouble: Option<Trouble>,
    pub other_tabs: BTreeSet<String>,
    pub is_persistent: Option<bool>,
    /// The entry of the calibration in hand.
    pub calibration_id: Option<String>,
    /// What has just been done.
    pub outcome: Option<String>,
}

/// What has come of something that took time. Each id is first a profile's and then an entry's.
pub enum StorageEvent {
    /// With what was stored, unless it failed.
    Attempted(Option<News>),
    Loaded(String, Loaded),
    /// An entry as another tab has left it.
    Reread(String, String, Option<Result<Entry, Unreadable>>),
    Tab(News),
    Persistence(bool),
    /// The person asked for persistence themselves, and so is told the answer.
    PersistenceAnswered(bool),
    Calibration(String, Result<Box<Calibration>, String>),
    /// Entries have been deleted, or else the whole profile.
    Deleted(String, Option<Vec<String>>, Result<(), Trouble>),
}

/// What the state need not show of the storage.
pub struct Keeper {
    pub(super) store: Store,
    pub(super) tabs: Tabs,
    pub(super) in_hand: InHand,
    has_asked_to_persist: bool,
    /// Whether this visit has yet to hear which profiles there are.
    is_starting: bool,
    /// While something could not be written: the next attempt, and a question before leaving.
    alarm: Option<(Timeout, EventListener)>,
}

impl Keeper {
    pub fn new(send: &Callback<Message>) -> Self {
        let send = send.reform(Message::Storage);
        Self {
            store: Store::new(send.reform(StorageEvent::Attempted)),
            tabs: Tabs::join(send.reform(StorageEvent::Tab)),
            in_hand: InHand::default(),
            has_asked_to_persist: false,
            is_starting: true,
            alarm: None,
        }
    }
}

impl Storage {
    pub fn listed(&self, profile_id: &str) -> Option<&Listed> {
        (self.roster.iter()).find(|each| each.profile.id == profile_id)
    }

    /// How many records of the profile in use are left alone for this reason.
    pub fn unreadable_count(&self, profile_id: &str, reason: Unreadable) -> usize {
        let own = self.listed(profile_id).and_then(|each| each.unreadable);
        let all = self.unreadable.values().copied().chain(own);
        all.filter(|each| *each == reason).count()
    }
}

impl Shelf {
    pub fn entry(&self, id: &str) -> Option<&Rc<Entry>> {
        self.entries.iter().rfind(|known| known.id == id)
    }

    fn put(&mut self, entry: Entry) {
        self.entries.retain(|known| known.id != entry.id);
        let index = (self.entries).partition_point(|known| known.time <= entry.time);
        self.entries.insert(index, Rc::new(entry));
    }
}

impl Controller {
    /// Adds an entry to the profile in use, in place of any with its id.
    pub(super) fn keep(&mut self, entry: Entry) {
        self.keep_for(&self.state.shelf.profile.clone(), entry, None);
    }

    /// The same for any profile, and with the entry's file if that is new.
    pub(super) fn keep_for(&mut self, owner: &Profile, entry: Entry, attachment: Option<Blob>) {
        match Value::of_entry(&entry) {
            Ok(value) => {
                let file = attachment.map(|file| (attachment_name(&entry.id), Value::File(file)));
                let records = [(entry_name(&entry.id), value)].into_iter().chain(file);
                self.keeper.store.put(owner, &entry.id, records.collect());
            }
            Err(error) => self.report(&error.to_string()),
        }
        if owner.id == self.state.shelf.profile.id {
            Rc::make_mut(&mut self.state.shelf).put(entry);
        }
    }

    pub(super) fn change_profile(&mut self, change: impl FnOnce(&mut Profile)) {
        let profile = &mut Rc::make_mut(&mut self.state.shelf).profile;
        let before = profile.clone();
        change(profile);
        if *profile != before {
            self.keeper.store.change(before, profile);
        }
    }

    /// Opens the profile that was in use last, or one that is stored once it has anything to keep.
    pub(super) fn open_shelf(&mut self) {
        let id = storage::last_profile().unwrap_or_else(browser::random_id);
        Rc::make_mut(&mut self.state.shelf).profile = Profile::blank(id);
        self.load();
        self.look_at_persistence(false);
    }

    /// Does something with the store, and hears what came of it.
    pub(super) fn with_store<F>(&self, work: impl FnOnce(Store) -> F)
    where
        F: Future<Output = Option<Message>> + 'static,
    {
        let (work, send) = (work(self.keeper.store.clone()), self.send.clone());
        spawn_local(async move { work.await.into_iter().for_each(|each| send.emit(each)) });
    }

    pub(super) fn load(&self) {
        let id = self.state.shelf.profile.id.clone();
        self.with_store(|store| async move {
            let loaded = store.load(&id).await;
            Some(Message::Storage(StorageEvent::Loaded(id, loaded)))
        });
    }

    fn look_at_persistence(&self, ask: bool) {
        self.with_store(|_| async move {
            let is_persistent = storage::is_persistent(ask).await;
            Some(Message::Storage(StorageEvent::Persistence(is_persistent)))
        });
    }

    pub(super) fn hear_storage(&mut self, event: StorageEvent) {
        let own_id = self.state.shelf.profile.id.clone();
        match event {
            StorageEvent::Attempted(stored) => self.hear_attempt(stored),
            StorageEvent::Loaded(id, loaded) if id == own_id => self.take_loaded(loaded),
            StorageEvent::Reread(id, entry_id, read) if id == own_id => match read {
                Some(Ok(entry)) => Rc::make_mut(&mut self.state.shelf).put(entry),
                Some(Err(reason)) => {
                    Rc::make_mut(&mut self.state.storage.unreadable).insert(entry_id, reason);
                }
                None => self.drop_entry(&entry_id),
            },
            StorageEvent::Loaded(..) | StorageEvent::Reread(..) => {}
            StorageEvent::Tab(news) => self.hear_tab(news),
            StorageEvent::Persistence(granted) => self.state.storage.is_persistent = Some(granted),
            StorageEvent::PersistenceAnswered(granted) => {
                self.state.storage.is_persistent = Some(granted);
                self.state.storage.outcome = Some(String::from(match granted {
                    true => "The browser will keep your profiles.",
                    false => "The browser said no. Install or bookmark Myosyn, and ask again.",
                }));
            }
            StorageEvent::Calibration(id, read) => self.hear_calibration(&id, read),
            StorageEvent::Deleted(id, entry_ids, outcome) => {
                self.hear_deleted(id, entry_ids, outcome);
            }
        }
    }

    pub(super) fn hear_attempt(&mut self, stored: Option<News>) {
        if let Some(news) = stored {
            self.keeper.tabs.tell(&news);
            if !std::mem::replace(&mut self.keeper.has_asked_to_persist, true) {
                storage::set_last_profile(&self.state.shelf.profile.id);
                self.look_at_persistence(true);
            }
            if self.state.storage.read_trouble.take().is_some() {
                self.load();
            }
        }
        self.note_write_trouble();
    }

    pub(super) fn note_write_trouble(&mut self) {
        let trouble = self.keeper.store.trouble();
        self.state.storage.write_trouble = trouble;
        self.keeper.alarm = trouble.map(|_| {
            let send = self.send.clone();
            let retry = move || send.emit(Message::Person(Action::Profiles(ProfileAction::Retry)));
            (Timeout::new(RETRY_MS, retry), browser::ask_before_leaving())
        });
    }

    fn take_loaded(&mut self, loaded: Loaded) {
        let (shelf, storage) = (Rc::make_mut(&mut self.state.shelf), &mut self.state.storage);
        let is_first = !std::mem::replace(&mut storage.is_loaded, true);
        (storage.roster, storage.read_trouble) = (Rc::new(loaded.roster), loaded.trouble);
        let is_starting = std::mem::take(&mut self.keeper.is_starting);
        // Whatever is on the shelf already is at least as new.
        let known: BTreeSet<String> = shelf.entries.iter().map(|each| each.id.clone()).collect();
        let mut unreadable = BTreeMap::new();
        for (id, read) in loaded.entries {
            match read {
                _ if known.contains(&id) => {}
                Ok(entry) => shelf.entries.push(Rc::new(entry)),
                Err(reason) => _ = unreadable.insert(id, reason),
            }
        }
        shelf.entries.sort_by_key(|entry| entry.time);
        storage.unreadable = Rc::new(unreadable);
        match storage.listed(&shelf.profile.id).cloned() {
            Some(listed) if listed.unreadable == Some(Unreadable::Newer) => {
                self.switch_to(Profile::blank(browser::random_id()));
                return self.refuse_newer_profile();
            }
            Some(listed) => shelf.profile = listed.profile,
            None if is_starting && shelf.entries.is_empty() => {
                let readable = storage.roster.iter().find(|each| each.unreadable.is_none());
                if let Some(profile) = readable.map(|each| each.profile.clone()) {
                    return self.switch_to(profile);
                }
            }
            None => {}
        }
        if is_first {
            self.expect_last_rate();
            self.restore_calibration();
        }
    }

    fn hear_tab(&mut self, news: News) {
        let own_id = self.state.shelf.profile.id.clone();
        match news {
            News::Opened(tab) => {
                self.keeper.tabs.answer();
                self.state.storage.other_tabs.insert(tab);
            }
            News::Present(tab) => _ = self.state.storage.other_tabs.insert(tab),
            News::Closed(tab) => _ = self.state.storage.other_tabs.remove(&tab),
            News::Changed(id, Some(entry_id)) if id == own_id => {
                self.with_store(|store| async move {
                    let read = store.entry(&id, &entry_id).await.ok()?;
                    Some(Message::Storage(StorageEvent::Reread(id, entry_id, read)))
                });
            }
            News::Changed(id, Some(_)) if self.state.storage.listed(&id).is_some() => {}
            News::Changed(..) => self.load(),
            News::Deleted(id) => {
                self.drop_profile(&id);
                if id == own_id {
                    self.report("this profile was deleted in another tab; choose or add a profile");
                }
                self.load();
            }
        }
    }
}
