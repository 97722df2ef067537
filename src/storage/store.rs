//! Writing. Whatever is to be written stays in memory until the database has it.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    rc::Rc,
};

use myosyn_profile::{
    Profile,
    storage::{PROFILE_NAME, attachment_name, entry_name},
};
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::{Access, Database, News, Trouble, Value};

/// A profile's id, and an entry's unless it is the profile itself that is written.
type Key = (String, Option<String>);

/// One transaction.
struct Write {
    /// Stored too if the database has no such profile yet.
    profile: Profile,
    /// The profile before and after each change.
    changes: Vec<[Profile; 2]>,
    records: BTreeMap<String, Value>,
    /// Why the last attempt failed.
    trouble: Cell<Option<Trouble>>,
    is_under_way: Cell<bool>,
}

#[derive(Clone)]
pub struct Store {
    waiting: Rc<RefCell<BTreeMap<Key, Rc<Write>>>>,
    /// Hears of the end of each attempt, with what was stored if anything was.
    on_attempt: Callback<Option<News>>,
}

impl Store {
    pub fn new(on_attempt: Callback<Option<News>>) -> Self {
        Self {
            waiting: Rc::default(),
            on_attempt,
        }
    }

    /// Stores an entry's records together.
    pub fn put(&self, profile: &Profile, entry_id: &str, records: Vec<(String, Value)>) {
        self.add(profile, Some(entry_id), |write| {
            write.records.extend(records);
        });
    }

    pub fn change(&self, before: Profile, after: &Profile) {
        self.add(after, None, |write| {
            write.changes.push([before, after.clone()]);
        });
    }

    /// A write takes the place of one that still waits, and takes over its work.
    fn add(&self, profile: &Profile, entry_id: Option<&str>, fill: impl FnOnce(&mut Write)) {
        let key = (profile.id.clone(), entry_id.map(String::from));
        let earlier = self.waiting.borrow().get(&key).cloned();
        let earlier = earlier.as_ref();
        let mut write = Write {
            profile: profile.clone(),
            changes: earlier.map_or_else(Vec::new, |write| write.changes.clone()),
            records: earlier.map_or_else(BTreeMap::new, |write| write.records.clone()),
            trouble: Cell::new(earlier.and_then(|write| write.trouble.get())),
            is_under_way: Cell::new(false),
        };
        fill(&mut write);
        let write = Rc::new(write);
        self.waiting.borrow_mut().insert(key.clone(), write.clone());
        self.attempt(key, write);
    }

    pub fn retry(&self) {
        for (key, write) in self.waiting.borrow().iter() {
            self.attempt(key.clone(), write.clone());
        }
    }

    fn attempt(&self, key: Key, write: Rc<Write>) {
        if write.is_under_way.replace(true) {
            return;
        }
        let store = self.clone();
        spawn_local(async move {
            let outcome = match Database::open().await {
                Ok(_) if !store.still_waits(&key, &write) => return,
                Ok(database) => write.carry_out(&database).await,
                Err(trouble) => Err(trouble),
            };
            write.is_under_way.set(false);
            write.trouble.set(outcome.err());
            if outcome.is_ok() && store.still_waits(&key, &write) {
                store.waiting.borrow_mut().remove(&key);
            }
            let (profile_id, entry_id) = key;
            (store.on_attempt).emit(outcome.ok().map(|()| News::Changed(profile_id, entry_id)));
        });
    }

    fn still_waits(&self, key: &Key, write: &Rc<Write>) -> bool {
        (self.waiting.borrow().get(key)).is_some_and(|latest| Rc::ptr_eq(latest, write))
    }

    /// Why something could not be written, if anything could not.
    pub fn trouble(&self) -> Option<Trouble> {
        let waiting = self.waiting.borrow();
        waiting.values().filter_map(|each| each.trouble.get()).min()
    }

    /// The profiles of which something waits to be written.
    pub fn waiting_profiles(&self) -> BTreeMap<String, Profile> {
        let waiting = self.waiting.borrow();
        // Backwards, so that a change to the profile itself has the last word.
        let writes = waiting.iter().rev();
        writes
            .map(|((id, _), write)| (id.clone(), write.profile.clone()))
            .collect()
    }

    /// A profile's records that wait to be written, but for its own.
    pub fn waiting_records(&self, profile_id: &str) -> BTreeMap<String, Value> {
        let waiting = self.waiting.borrow();
        let own = waiting.iter().filter(|((id, _), _)| id == profile_id);
        own.flat_map(|(_, write)| write.records.clone()).collect()
    }

    pub fn waiting_changes(&self, profile_id: &str) -> Vec<[Profile; 2]> {
        let waiting = self.waiting.borrow();
        let write = waiting.get(&(profile_id.into(), None));
        write.map_or_else(Vec::new, |write| write.changes.clone())
    }

    /// Gives up writing an entry, or without one a whole profile.
    pub fn forget(&self, profile_id: &str, entry_id: Option<&str>) {
        self.waiting.borrow_mut().retain(|(profile, entry), _| {
            profile != profile_id || (entry_id.is_some() && entry.as_deref() != entry_id)
        });
    }

    /// Deletes entries with their attachments, and the profile's own record if told to.
    pub async fn delete(
        &self,
        profile_id: &str,
        entry_ids: &[String],
        with_own_record: bool,
    ) -> Result<(), Trouble> {
        let database = Database::open().await?;
        let transaction = database.begin(Access::Write)?;
        for id in entry_ids {
            transaction.delete(profile_id, &entry_name(id))?;
            transaction.delete(profile_id, &attachment_name(id))?;
        }
        if with_own_record {
            transaction.delete(profile_id, PROFILE_NAME)?;
        }
        transaction.commit().await
    }

    pub async fn delete_profile(&self, profile_id: &str) -> Result<(), Trouble> {
        let database = Database::open().await?;
        let transaction = database.begin(Access::Write)?;
        transaction.delete_all(profile_id)?;
        transaction.commit().await
    }
}

impl Write {
    async fn carry_out(&self, database: &Database) -> Result<(), Trouble> {
        let (transaction, id) = (database.begin(Access::Write)?, &self.profile.id);
        for (name, value) in &self.records {
            transaction.put(id, name, value)?;
        }
        let profile = match transaction.get(id, PROFILE_NAME).await? {
            None => self.profile.clone(),
            Some(_) if self.changes.is_empty() => return transaction.commit().await,
            Some(stored) => {
                let mut profile = stored.profile(id).or(Err(Trouble::UnreadableProfile))?;
                (self.changes.iter())
                    .for_each(|[before, after]| profile.take_change(before, after));
                profile
            }
        };
        let value = Value::of_profile(&profile).or(Err(Trouble::UnreadableProfile))?;
        transaction.put(id, PROFILE_NAME, &value)?;
        transaction.commit().await
    }
}
