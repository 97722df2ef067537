//! Counting the synergies of a recording.

use myosyn_signal::Recording;
use myosyn_study::{Count, Kind, Person, Pooling, Study, ThreadPool};
use serde_json::json;

use crate::{Job, Result, SynergyOptions};

/// The synergies of a recording.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Synergies {
    /// Their number, their weights and the fit at each rank.
    pub found: Count,
    person: Person,
    options: SynergyOptions,
}

impl Synergies {
    /// The names of the channels that weights are given for. Flat ones are left out.
    pub fn channels(&self) -> &[String] {
        &self.person.channels
    }

    /// A study of this recording alone, for [its report](myosyn_study::report::of_person).
    pub fn to_study(&self, name: &str) -> Study {
        let (mut person, options) = (self.person.clone(), self.options.clone());
        person.name = name.into();
        let (people, pooling) = (vec![person], Pooling::default());
        Study::pool(options, pooling, people, Vec::new(), &mut |_| {})
    }

    /// What `myosyn synergies --json` prints.
    pub fn to_json(&self) -> String {
        let (mut result, study) = (json!(self.found), self.to_study(""));
        for (field, value) in [
            ("channels", json!(self.person.channels)),
            ("signal", json!(self.person.signal)),
            ("simulated", json!(self.person.simulated)),
            ("settings", json!(study.settings)),
            ("myosyn_version", json!(study.myosyn_version)),
        ] {
            result[field] = value;
        }
        result.to_string()
    }
}

/// Factorises the envelopes of a recording at each rank, and counts its synergies by the options'
/// `rule`. Their `kind` plays no part, and their `channels` count from 1, as they are stored.
///
/// # Errors
/// Where the recording lacks what the options ask for.
pub fn synergies(
    recording: &Recording,
    options: &SynergyOptions,
    job: &Job<'_>,
) -> Result<Synergies> {
    let (mut options, threads) = (options.clone(), job.threads());
    options.kind = Kind::Synergies;
    let pool = ThreadPool {
        count: threads.count(),
        spread: &|count, work| _ = threads.spread(count, |index| threads.in_turn(|| work(index))),
    };
    let person = job.watch(|mut progress| {
        let person = Person::analyse_with(pool, "", recording, &options, &mut progress);
        Ok(person?)
    })?;
    job.pass_on(person.warning_texts());
    let found = person.count().expect("a study of synergies counts them");
    Ok(Synergies {
        found: found.clone(),
        person,
        options,
    })
}
