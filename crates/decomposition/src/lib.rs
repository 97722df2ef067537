//! Motor units from high-density EMG, offline and online.
//!
//! A [`Plan`] splits a recording into one [`Task`] per electrode grid. Tasks may run on any thread
//! or worker, and [`Plan::finish`] joins their results; [`decompose`] does all of it in turn. The
//! resulting [`DecoderModel`] lets a [`Decoder`] follow the same units in a live stream. A
//! [`Curation`] holds a researcher's edits, and an [`Inspector`] works out what they need.
//!
//! `docs/decomposition.md` describes the method and its limits.

mod adaptation;
mod bank;
mod curation;
mod decoder;
mod error;
mod evidence;
mod excerpt;
mod following;
mod inspection;
mod layout;
mod leads;
mod learning;
mod likeness;
mod linear;
mod measures;
mod member;
mod mixture;
mod model;
mod peaks;
mod plan;
mod postures;
mod pursuit;
mod remainder;
mod revision;
mod run;
pub mod scoring;
mod search;
mod sources;
mod spectra;
mod splitting;
mod stream;
mod task;
mod tracking;
mod unit;
mod waveform;
mod whitening;
mod window;

pub use adaptation::Pace;
pub use curation::{Catalogue, Curation, Edit, EditError, Train};
pub use decoder::{Decoder, Discharge};
pub use error::{DecompositionError, ModelError};
pub use inspection::{InspectionError, Inspector, Portrait};
pub use measures::{Firing, Source, odd_intervals};
pub use model::DecoderModel;
pub use plan::{Decomposition, Plan, Settings, decompose};
pub use run::Run;
pub use task::{GroupResult, Progress, Task, TaskDescription};
pub use tracking::{TRACKED_LIKENESS, TrackingError, track};
pub use unit::{Candidate, Doubt, Unit};
