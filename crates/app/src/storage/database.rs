//! Carrying out a request on any database of named records.

use std::{collections::BTreeSet, rc::Rc};

use futures::future::join_all;
use myosyn_control::{Calibration, PipelineError};
use myosyn_formats::document::CALIBRATION;
use myosyn_messages::Text;
use myosyn_profile::{
    Profile,
    storage::{ENTRY_PREFIX, PROFILE_NAME, attachment_name, entry_name, is_profile_id},
};

use super::{Asker, Event, FileUse, Listed, Loaded, Request, StorageTrouble, Value, Write};
use crate::{AppError, Blob};

/// The page gets on with other things between so many entries.
const BATCH_SIZE: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
}

#[expect(async_fn_in_trait, reason = "a browser has one thread")]
pub trait Database {
    type Transaction: Transaction;

    async fn begin(&self, access: Access) -> Result<Self::Transaction, StorageTrouble>;
    /// A stored file's bytes, unless it has gone.
    async fn bytes_of(&self, file: &Blob) -> Option<Vec<u8>>;
    /// Whether the browser has promised to keep the data. Asking it to may put a question.
    async fn is_persistent(&self, asks: bool) -> bool;
}

/// All of it happens, or none. It lapses if anything but its own methods is awaited.
#[expect(async_fn_in_trait, reason = "a browser has one thread")]
pub trait Transaction {
    /// Every record's profile id and name.
    async fn keys(&self) -> Result<Vec<(String, String)>, StorageTrouble>;
    /// The names of one profile's records.
    async fn names(&self, profile_id: &str) -> Result<Vec<String>, StorageTrouble>;
    async fn get(&self, profile_id: &str, name: &str) -> Result<Option<Value>, StorageTrouble>;
    fn put(&self, profile_id: &str, name: &str, value: &Value) -> Result<(), StorageTrouble>;
    fn delete(&self, profile_id: &str, name: &str) -> Result<(), StorageTrouble>;
    async fn commit(self) -> Result<(), StorageTrouble>;
}

pub async fn perform(database: &impl Database, request: Request) -> Option<Event> {
    Some(match request {
        Request::Load(id) => {
            let mut loaded = Loaded::default();
            loaded.trouble = load(database, &id, &mut loaded).await.err();
            Event::Loaded(id, loaded)
        }
        Request::Write(write) => {
            let outcome = carry_out(database, &write).await;
            Event::Written(write, outcome)
        }
        Request::ReadEntry(id, entry_id) => {
            let read = get(database, &id, &entry_name(&entry_id))
                .await
                .ok()?
                .map(|value| value.entry(&entry_id));
            Event::Entry(id, entry_id, read)
        }
        Request::ReadFile(id, entry_id, file_use, waiting) => {
            let file = match waiting {
                Some(file) => Ok(file),
                None => attachment(database, &id, &entry_id).await,
            };
            match file_use {
                FileUse::Calibrate => {
                    Event::Calibration(id, entry_id, calibration(database, file).await)
                }
                _ => Event::File(id, entry_id, file_use, file),
            }
        }
        Request::DeleteEntries {
            profile_id,
            entry_ids,
            with_own_record,
        } => {
            let names = entry_ids
                .iter()
                .flat_map(|id| [entry_name(id), attachment_name(id)]);
            let names = names
                .chain(with_own_record.then(|| PROFILE_NAME.into()))
                .collect();
            let outcome = delete(database, &profile_id, Some(names)).await;
            Event::Deleted(profile_id, Some(entry_ids), outcome)
        }
        Request::DeleteProfile(id) => {
            let outcome = delete(database, &id, None).await;
            Event::Deleted(id, None, outcome)
        }
        Request::Persistence(asker) => {
            Event::Persistence(asker, database.is_persistent(asker != Asker::Nobody).await)
        }
    })
}

impl Request {
    /// Whether later requests wait for it. This one may wait for the person, and touches no record.
    pub fn is_ordered(&self) -> bool {
        !matches!(self, Self::Persistence(_))
    }
}

async fn get(
    database: &impl Database,
    profile_id: &str,
    name: &str,
) -> Result<Option<Value>, StorageTrouble> {
    database
        .begin(Access::Read)
        .await?
        .get(profile_id, name)
        .await
}

async fn attachment(
    database: &impl Database,
    profile_id: &str,
    entry_id: &str,
) -> Result<Blob, Text> {
    match get(database, profile_id, &attachment_name(entry_id)).await? {
        Some(Value::File(file)) => Ok(file),
        _ => Err(AppError::AttachmentDamaged.into()),
    }
}

async fn calibration(
    database: &impl Database,
    file: Result<Blob, Text>,
) -> Result<Rc<Calibration>, Text> {
    let bytes = database
        .bytes_of(&file?)
        .await
        .ok_or(PipelineError::Damaged)?;
    let calibration: Calibration = CALIBRATION.read(&bytes)?;
    Ok(calibration
        .is_valid()
        .then(|| Rc::new(calibration))
        .ok_or(PipelineError::Damaged)?)
}

async fn load(
    database: &impl Database,
    profile_id: &str,
    loaded: &mut Loaded,
) -> Result<(), StorageTrouble> {
    let keys = database.begin(Access::Read).await?.keys().await?;
    let own = keys.iter().filter(|(id, _)| id == profile_id);
    let entries: Vec<_> = own
        .filter_map(|(_, name)| Some((name, name.strip_prefix(ENTRY_PREFIX)?)))
        .collect();
    for batch in entries.chunks(BATCH_SIZE) {
        let transaction = database.begin(Access::Read).await?;
        let values = join_all(
            batch
                .iter()
                .map(|(name, _)| transaction.get(profile_id, name)),
        )
        .await;
        for (&(_, id), value) in batch.iter().zip(values) {
            loaded
                .entries
                .extend(value?.map(|value| (id.into(), value.entry(id))));
        }
    }
    // Last, so that it holds any change that another tab has made meanwhile.
    let transaction = database.begin(Access::Read).await?;
    let ids: BTreeSet<&str> = keys
        .iter()
        .map(|(id, _)| id.as_str())
        .filter(|id| is_profile_id(id))
        .collect();
    for id in ids {
        let read = transaction
            .get(id, PROFILE_NAME)
            .await?
            .map(|value| value.profile(id));
        loaded.roster.push(Listed {
            unreadable: read.as_ref().and_then(|read| read.as_ref().err().copied()),
            profile: read
                .and_then(Result::ok)
                .unwrap_or_else(|| Profile::blank(id.into())),
        });
    }
    Ok(())
}

async fn carry_out(database: &impl Database, write: &Write) -> Result<(), StorageTrouble> {
    let (transaction, id) = (database.begin(Access::Write).await?, &write.profile.id);
    for (name, value) in &write.records {
        transaction.put(id, name, value)?;
    }
    let profile = match transaction.get(id, PROFILE_NAME).await? {
        None => write.profile.clone(),
        Some(_) if write.changes.is_empty() => return transaction.commit().await,
        Some(stored) => {
            let mut profile = stored
                .profile(id)
                .or(Err(StorageTrouble::UnreadableProfile))?;
            write
                .changes
                .iter()
                .for_each(|[before, after]| profile.take_change(before, after));
            profile
        }
    };
    let value = Value::of_profile(&profile).or(Err(StorageTrouble::UnreadableProfile))?;
    transaction.put(id, PROFILE_NAME, &value)?;
    transaction.commit().await
}

/// Deletes these records of a profile, or all.
async fn delete(
    database: &impl Database,
    profile_id: &str,
    names: Option<Vec<String>>,
) -> Result<(), StorageTrouble> {
    let transaction = database.begin(Access::Write).await?;
    let names = match names {
        Some(names) => names,
        None => transaction.names(profile_id).await?,
    };
    names
        .iter()
        .try_for_each(|name| transaction.delete(profile_id, name))?;
    transaction.commit().await
}
