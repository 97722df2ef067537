//! The synergies of a recording.

use std::sync::Arc;

use myosyn::{
    SynergyOptions,
    study::{Rule, Signal},
};
use pyo3::prelude::*;

use crate::{convert::one_of, recording::Recording, watch::Watch};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Options {
    rule: String,
    rank: Option<usize>,
    restarts: Option<usize>,
    seed: u64,
    channel_numbers: Vec<u16>,
    movements: Vec<u16>,
    signal: Option<String>,
    given_rate_hz: Option<f64>,
}

/// What the command prints as JSON.
#[pyfunction]
pub fn synergies(recording: &Recording, options: Options, watch: Watch) -> PyResult<String> {
    let (import, mut own) = (Arc::clone(&recording.0), SynergyOptions::default());
    own.rule = one_of("rule", Rule::ALL, Rule::name, &options.rule)?;
    let signal = |name: String| one_of("signal", Signal::ALL, Signal::name, &name);
    own.signal = options.signal.map(signal).transpose()?;
    (own.rank, own.restarts, own.seed) = (options.rank, options.restarts, options.seed);
    (own.channels, own.movements) = (options.channel_numbers, options.movements);
    own.sample_rate_hz = options.given_rate_hz;
    watch.run(move |job| Ok(myosyn::synergies(&import.recording, &own, job)?.to_json()))
}
