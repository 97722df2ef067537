//! The jobs of exporting and importing a profile, straight from and to the database.

use std::{collections::BTreeMap, ops::Range};

use futures::future::join_all;
use js_sys::Array;
use myosyn_profile::{
    Profile,
    archive::{self, Archive, ArchiveError, Files},
    storage::{self, ENTRY_PREFIX, PROFILE_NAME},
};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Blob;

use super::{
    job::{self, Failure, Progress},
    port::{self, Port},
};
use crate::storage::{Access, Database, Store, Trouble, Value};

/// Each report makes the page draw itself again.
const PROGRESS_STEP: f32 = 0.05;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// With a blob that holds the file.
    Exported {
        file_name: String,
        /// What it lacks, if anything.
        shortfall: Option<String>,
    },
    Imported {
        profile_id: String,
        /// How many entries this browser did not have.
        added_count: usize,
    },
}

/// What only the page knows of a profile.
#[derive(Serialize, Deserialize)]
struct Order {
    file_name: String,
    profile: Profile,
    changes: Vec<[Profile; 2]>,
    /// Those that wait to be written. A file is the blob with that index.
    records: Vec<(String, storage::Value<usize>)>,
}

/// The blobs with which to start an export.
pub fn order(store: &Store, profile: &Profile, file_name: String) -> Vec<Blob> {
    let mut blobs = Vec::new();
    let mut stand_in = |value| match value {
        Value::Text(text) => storage::Value::Text(text),
        Value::File(file) => {
            blobs.push(file);
            storage::Value::File(blobs.len() - 1)
        }
    };
    let waiting = store.waiting_records(&profile.id).into_iter();
    let order = Order {
        file_name,
        profile: profile.clone(),
        changes: store.waiting_changes(&profile.id),
        records: waiting
            .map(|(name, value)| (name, stand_in(value)))
            .collect(),
    };
    blobs.push(port::pack(&order));
    blobs
}

struct Blobs;

impl Files for Blobs {
    type File = Blob;

    fn size_bytes(&self, file: &Blob) -> u64 {
        file.size() as u64
    }

    fn slice(&self, file: &Blob, Range { start, end }: Range<u64>) -> Blob {
        (file.slice_with_f64_and_f64(start as f64, end as f64)).expect_throw("any range is allowed")
    }

    fn read(&self, file: &Blob) -> Option<Vec<u8>> {
        super::blobs::bytes_of(file)
    }
}

pub(super) fn is_archive(file: &Blob) -> bool {
    archive::is_archive(&Blobs, file)
}

fn reporter(port: &Port, stage: &str) -> impl FnMut(f32) {
    let mut next = 0.0;
    move |fraction| {
        if fraction >= next {
            next = fraction + PROGRESS_STEP;
            let (stage, fraction) = (stage.into(), Some(fraction));
            port.send(&job::Reply::Progress(Progress { stage, fraction }), &[]);
        }
    }
}

async fn read_all(profile_id: &str) -> Result<BTreeMap<String, Value>, Trouble> {
    let database = Database::open().await?;
    let transaction = database.begin(Access::Read)?;
    let names = transaction.names(profile_id).await?;
    let values = join_all(names.iter().map(|name| transaction.get(profile_id, name))).await;
    let records = names.into_iter().zip(values);
    records
        .filter_map(|(name, value)| Some(value.transpose()?.map(|value| (name, value))))
        .collect()
}

pub(super) async fn export(port: &Port, blobs: &[Blob]) -> Result<(), Failure> {
    let order: Order = (blobs.last().and_then(port::unpack)).ok_or(Failure::WorkerDied)?;
    let profile_id = order.profile.id.clone();
    let stored = read_all(&profile_id).await;
    let is_partial = stored.is_err();
    let mut records = stored.unwrap_or_default();
    records.extend(order.records.into_iter().filter_map(|(name, value)| {
        let value = match value {
            storage::Value::Text(text) => Value::Text(text),
            storage::Value::File(index) => Value::File(blobs.get(index)?.clone()),
        };
        Some((name, value))
    }));
    let own = records.get(PROFILE_NAME);
    let profile = match own.map(|value| value.profile(&profile_id)) {
        None => Some(order.profile),
        Some(Ok(mut profile)) if !order.changes.is_empty() => {
            (order.changes.iter()).for_each(|[before, after]| profile.take_change(before, after));
            Some(profile)
        }
        Some(_) => None,
    };
    if let Some(profile) = profile {
        records.insert(PROFILE_NAME.into(), Value::of_profile(&profile)?);
    }
    let archive = Archive {
        profile_id,
        records,
    };
    let packed = archive.pack(&Blobs, reporter(port, "Exporting the profile"))?;
    let piece = |piece| match piece {
        Value::Text(text) => JsValue::from(text),
        Value::File(file) => file.into(),
    };
    let pieces: Array = packed.pieces.into_iter().map(piece).collect();
    let file = Blob::new_with_blob_sequence(&pieces).or(Err(Failure::WorkerDied))?;
    let shortfall = match packed.lost_count {
        _ if is_partial => Some(
            "the browser's storage could not be read, so the file holds only what was done in this \
             tab; importing it later adds that to the profile"
                .into(),
        ),
        0 => None,
        count => Some(format!(
            "the file lacks recordings or calibrations that the browser could no longer read \
             ({count}); keep any earlier export too"
        )),
    };
    let reply = Reply::Exported {
        file_name: order.file_name,
        shortfall,
    };
    port.send(&job::Reply::Archive(reply), &[file]);
    Ok(())
}

/// Adds the records that are missing, in one transaction, which stopping the worker undoes.
pub(super) async fn import(port: &Port, file: Option<&Blob>) -> Result<(), Failure> {
    let file = file.ok_or(ArchiveError::Gone)?;
    let Archive {
        profile_id,
        mut records,
    } = Archive::unpack(&Blobs, file, reporter(port, "Importing the profile"))?;
    let database = Database::open().await?;
    let transaction = database.begin(Access::Write)?;
    for name in transaction.names(&profile_id).await? {
        records.remove(&name);
    }
    for (name, value) in &records {
        transaction.put(&profile_id, name, value)?;
    }
    transaction.commit().await?;
    let entries = records.keys().filter(|name| name.starts_with(ENTRY_PREFIX));
    let reply = Reply::Imported {
        profile_id,
        added_count: entries.count(),
    };
    port.send(&job::Reply::Archive(reply), &[]);
    Ok(())
}
