//! A database in memory.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    rc::Rc,
};

use myosyn_app::{
    Blob,
    storage::{self, Access, StorageTrouble, Value},
};

use crate::worker::bytes;

type Records = BTreeMap<(String, String), Value>;

#[derive(Clone, Default)]
pub struct Database {
    pub records: Rc<RefCell<Records>>,
    /// A full one can still be read.
    pub trouble: Rc<Cell<Option<StorageTrouble>>>,
}

pub struct Transaction(Database, RefCell<Records>);

impl Database {
    pub fn count(&self, prefix: &str) -> usize {
        self.records
            .borrow()
            .keys()
            .filter(|(_, name)| name.starts_with(prefix))
            .count()
    }
}

impl storage::Database for Database {
    type Transaction = Transaction;

    async fn begin(&self, _: Access) -> Result<Transaction, StorageTrouble> {
        match self.trouble.get() {
            None | Some(StorageTrouble::Full) => {
                Ok(Transaction(self.clone(), (*self.records).clone()))
            }
            Some(trouble) => Err(trouble),
        }
    }

    async fn bytes_of(&self, file: &Blob) -> Option<Vec<u8>> {
        Some(bytes(file).to_vec())
    }

    async fn is_persistent(&self, _: bool) -> bool {
        false
    }
}

impl storage::Transaction for Transaction {
    async fn keys(&self) -> Result<Vec<(String, String)>, StorageTrouble> {
        Ok(self.1.borrow().keys().cloned().collect())
    }

    async fn names(&self, profile_id: &str) -> Result<Vec<String>, StorageTrouble> {
        Ok(self
            .keys()
            .await?
            .into_iter()
            .filter(|(id, _)| id == profile_id)
            .map(|(_, name)| name)
            .collect())
    }

    async fn get(&self, profile_id: &str, name: &str) -> Result<Option<Value>, StorageTrouble> {
        Ok(self
            .1
            .borrow()
            .get(&(profile_id.into(), name.into()))
            .cloned())
    }

    fn put(&self, profile_id: &str, name: &str, value: &Value) -> Result<(), StorageTrouble> {
        let copy = match value {
            Value::File(file) => Value::File(Blob::of_bytes(bytes(file))),
            text => text.clone(),
        };
        self.1
            .borrow_mut()
            .insert((profile_id.into(), name.into()), copy);
        self.0.trouble.get().map_or(Ok(()), Err)
    }

    fn delete(&self, profile_id: &str, name: &str) -> Result<(), StorageTrouble> {
        self.1
            .borrow_mut()
            .remove(&(profile_id.into(), name.into()));
        Ok(())
    }

    async fn commit(self) -> Result<(), StorageTrouble> {
        self.0.records.replace(self.1.into_inner());
        Ok(())
    }
}
