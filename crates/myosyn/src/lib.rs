//! Motor units, synergies and prosthetic hand control from EMG.
//!
//! | Function | Takes | Gives |
//! |---|---|---|
//! | [`read()`], [`recording`] | A file in any known format; an array | A [`Recording`] |
//! | [`decompose()`] | High-density EMG | Its motor units, as [`SavedUnits`] |
//! | [`validate`], [`measure()`] | Those units and their recording | Their two-source agreement; their [`Measures`] for a paper |
//! | [`decode()`], [`Decoder`] | Those units and another recording; a stream | Their discharges in it |
//! | [`synergies()`] | Any EMG | The number of synergies and their weights |
//! | [`calibrate()`] | A labelled recording | A [`Calibration`] |
//! | [`run()`], [`Pipeline`] | A calibration and a recording; a stream | Motor commands |
//!
//! The `myosyn` command and the Python package call these functions, so all three give the same
//! results. Arrays are samples by channels, and indices count from 0. Each function takes a
//! [`Job`], which has the threads, is told of progress and warnings, and can cancel.
//!
//! `docs/library.md` is the guide, and the programs in `examples/` show each function at work.

mod calibrate;
mod decode;
mod decompose;
mod document;
mod error;
mod job;
mod measure;
mod read;
mod run;
pub mod sources;
mod synergies;
mod threads;
mod warning;

pub use calibrate::{CalibrateOptions, calibrate, spelt};
pub use decode::{DecodeOptions, Decoder, decode};
pub use decompose::{DecomposeOptions, decompose};
pub use document::Document;
pub use error::{Error, Result};
pub use job::Job;
pub use measure::{measure, validate};
pub use read::{read, read_joined, read_with, recording};
pub use run::{Commands, RunOptions, run, state_of};
pub use synergies::{Synergies, synergies};
pub use threads::Threads;
pub use warning::Warning;

pub use myosyn_control::{Calibration, Method, Pipeline, Step};
pub use myosyn_decomposition::{
    Discharge, Limit, Measure, MeasureOptions, Measures, SavedUnits, Unit,
};
pub use myosyn_formats::{Choices, Import};
pub use myosyn_signal::{Labels, Recording};
pub use myosyn_study::Settings as SynergyOptions;

// The crates behind these functions, for the types of their options and for all else.
pub use myosyn_control as control;
pub use myosyn_decomposition as decomposition;
pub use myosyn_formats as formats;
pub use myosyn_signal as signal;
pub use myosyn_simulator as simulator;
pub use myosyn_study as study;
pub use myosyn_synergy as synergy;
pub use ndarray;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct Guide;
