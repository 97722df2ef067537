//! Reading what the database has, together with what still waits to be written.

use std::collections::{BTreeMap, BTreeSet};

use futures::future::join_all;
use myosyn_profile::{
    Entry, Profile,
    storage::{ENTRY_PREFIX, PROFILE_NAME, Unreadable, attachment_name, entry_name, is_profile_id},
};
use web_sys::Blob;

use super::{Access, Database, Store, Trouble, Value};

/// The page gets on with other things between so many entries.
const BATCH_SIZE: usize = 16;

/// A profile that this browser has.
#[derive(Clone)]
pub struct Listed {
    /// Blank but for its id, if its own record cannot be read.
    pub profile: Profile,
    pub unreadable: Option<Unreadable>,
}

/// Every profile, and one profile's history.
#[derive(Default)]
pub struct Loaded {
    pub roster: Vec<Listed>,
    /// By id.
    pub entries: BTreeMap<String, Result<Entry, Unreadable>>,
    /// Why this is not all, if it is not.
    pub trouble: Option<Trouble>,
}

impl Store {
    pub async fn load(&self, profile_id: &str) -> Loaded {
        let mut loaded = Loaded::default();
        // First, since they may be written and gone by the time that the database has been read.
        let (records, profiles) = (self.waiting_records(profile_id), self.waiting_profiles());
        loaded.trouble = loaded.read(profile_id).await.err();
        for (name, value) in records {
            if let Some(id) = name.strip_prefix(ENTRY_PREFIX) {
                loaded.entries.insert(id.into(), value.entry(id));
            }
        }
        for (id, profile) in profiles.into_iter().chain(self.waiting_profiles()) {
            match loaded.roster.iter_mut().find(|each| each.profile.id == id) {
                Some(Listed { profile, .. }) => (self.waiting_changes(&id).iter())
                    .for_each(|[before, after]| profile.take_change(before, after)),
                None => loaded.roster.push(Listed {
                    profile,
                    unreadable: None,
                }),
            }
        }
        (loaded.roster).sort_by_cached_key(|each| each.profile.title().to_lowercase());
        loaded
    }

    /// An entry as it is now, unless it has been deleted.
    pub async fn entry(
        &self,
        profile_id: &str,
        entry_id: &str,
    ) -> Result<Option<Result<Entry, Unreadable>>, Trouble> {
        let value = self.record(profile_id, &entry_name(entry_id)).await?;
        Ok(value.map(|value| value.entry(entry_id)))
    }

    /// An entry's file, or else what to tell the person.
    pub async fn attachment(&self, profile_id: &str, entry_id: &str) -> Result<Blob, String> {
        match self.record(profile_id, &attachment_name(entry_id)).await {
            Ok(Some(Value::File(file))) => Ok(file),
            Ok(_) => Err("its file is damaged; delete it, and import an earlier export".into()),
            Err(trouble) => Err(trouble.to_string()),
        }
    }

    async fn record(&self, profile_id: &str, name: &str) -> Result<Option<Value>, Trouble> {
        if let Some(value) = self.waiting_records(profile_id).remove(name) {
            return Ok(Some(value));
        }
        let database = Database::open().await?;
        database.begin(Access::Read)?.get(profile_id, name).await
    }
}

impl Loaded {
    async fn read(&mut self, profile_id: &str) -> Result<(), Trouble> {
        let database = Database::open().await?;
        let keys = database.begin(Access::Read)?.keys().await?;
        let own = keys.iter().filter(|(id, _)| id == profile_id);
        let entry_ids: Vec<&str> = own
            .filter_map(|(_, name)| name.strip_prefix(ENTRY_PREFIX))
            .collect();
        for batch in entry_ids.chunks(BATCH_SIZE) {
            for (id, value) in batch
                .iter()
                .zip(read_batch(&database, profile_id, batch).await?)
            {
                self.entries
                    .extend(value.map(|value| (id.to_string(), value.entry(id))));
            }
        }
        // Last, so that it holds any change made meanwhile.
        let transaction = database.begin(Access::Read)?;
        let ids = keys.iter().map(|(id, _)| id.as_str());
        let ids: BTreeSet<&str> = ids.filter(|id| is_profile_id(id)).collect();
        for id in ids {
            let read = (transaction.get(id, PROFILE_NAME).await?).map(|value| value.profile(id));
            self.roster.push(Listed {
                unreadable: read.as_ref().and_then(|read| read.as_ref().err().copied()),
                profile: (read.and_then(Result::ok)).unwrap_or_else(|| Profile::blank(id.into())),
            });
        }
        Ok(())
    }
}

async fn read_batch(
    database: &Database,
    profile_id: &str,
    entry_ids: &[&str],
) -> Result<Vec<Option<Value>>, Trouble> {
    let names: Vec<String> = entry_ids.iter().map(|id| entry_name(id)).collect();
    let transaction = database.begin(Access::Read)?;
    let values = join_all(names.iter().map(|name| transaction.get(profile_id, name))).await;
    values.into_iter().collect()
}
