//! The files of a folder, each with the sidecars or signal files that belong to it.

use myosyn_signal::Sort;

use super::{CLASS_LIST, may_hold_samples, names};
use crate::{
    Choices, ReadError, Source, archive::Member, bids, interpret::Sheet, listed_names::ListedNames,
    table::some_names, wfdb,
};

/// Reads the header of one file, of whichever format.
pub(crate) type Read = for<'a> fn(&'a dyn Source, &Choices) -> Result<Sheet<'a>, ReadError>;

/// The files, and how they are to be read.
pub(super) struct Files<'a> {
    pub source: &'a dyn Source,
    pub members: Vec<Member>,
    pub choices: Choices,
    pub read: Read,
}

fn folder_of(member: &Member) -> &str {
    &member.path[..member.path.len() - member.name.len()]
}

impl<'a> Files<'a> {
    pub fn sheet(&self, index: usize) -> Result<Sheet<'a>, ReadError> {
        let (member, mut choices) = (&self.members[index], self.choices.clone());
        let file = member.source(self.source)?;
        if let Some(header) = wfdb::Header::of(&*file) {
            let beside = self
                .members
                .iter()
                .filter(|other| folder_of(other) == folder_of(member));
            return wfdb::sheet(header, self.source, &beside.collect::<Vec<_>>());
        }
        let applies = |other: &&Member| {
            bids::sidecar_applies(&other.name, &member.name)
                && member.path.starts_with(folder_of(other))
        };
        let mut sidecars: Vec<&Member> = self.members.iter().filter(applies).collect();
        sidecars.order_by_key(|sidecar| sidecar.path.len());
        for sidecar in sidecars {
            choices.sidecars.push((
                sidecar.name.clone(),
                crate::text_of(&sidecar.bytes(self.source)?),
            ));
        }
        let read = self.read;
        Sheet::owning(file, move |file| read(file, &choices))
    }

    pub fn in_file(&self, index: usize, error: ReadError) -> ReadError {
        let name = &self.members[index].path;
        ReadError::InFile {
            name: some_names([name]).to_string(),
            cause: Box::new(error.for_file_named(name)),
        }
    }

    /// The names of the numbered motions, if a file lists them.
    pub fn class_names(&self) -> Option<ListedNames> {
        let list = self
            .members
            .iter()
            .find(|member| member.name == CLASS_LIST)?;
        let details: serde_json::Value =
            serde_json::from_str(&crate::text_of(&list.bytes(self.source).ok()?)).ok()?;
        let class = |(number, name): (&String, &serde_json::Value)| {
            Some((number.parse::<u16>().ok()?, name.as_str()?.to_owned()))
        };
        let (numbers, names) = details["class_map"]
            .as_object()?
            .iter()
            .filter_map(class)
            .unzip();
        Some(ListedNames { names, numbers })
    }

    /// The members to open: no file of another sensor beside those of EMG, no signal file of a WFDB header, and in a BIDS data set only its recordings.
    pub fn candidates(&self) -> Result<Vec<usize>, ReadError> {
        let mut companions = Vec::new();
        for header in self
            .members
            .iter()
            .filter(|member| member.name.ends_with(".hea"))
        {
            let names = super::companions(&*header.source(self.source)?);
            companions.extend(
                names
                    .iter()
                    .map(|name| format!("{}{name}", folder_of(header))),
            );
        }
        companions.order();
        let is_data_set = self
            .members
            .iter()
            .any(|member| bids::is_recording(&member.name));
        let has_emg = self
            .members
            .iter()
            .any(|member| names::modality(&member.name) == Some(true));
        let is_candidate = |&index: &usize| {
            let Member { name, path, .. } = &self.members[index];
            may_hold_samples(path)
                && !(has_emg && names::modality(name) == Some(false))
                && companions.binary_search(path).is_err()
                && (!is_data_set || bids::is_recording(name))
        };
        Ok((0..self.members.len()).filter(is_candidate).collect())
    }
}
