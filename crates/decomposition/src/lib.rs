//! Motor units from high-density EMG, offline and online.
//!
//! A [`Plan`] splits a recording into one [`Task`] per electrode grid. Tasks may run on any thread
//! or worker, and [`Plan::finish`] joins their results; [`decompose`] does all of it in turn. The
//! resulting [`DecoderModel`] lets a [`Decoder`] follow the same units in a live stream. A
//! [`Curation`] holds a researcher's edits, and an [`Inspector`] works out what they need.
//!
//! The folders are the stages: `preprocessing`, `learning` and `online`, of which the last two share
//! `detection`. `offline` takes a recording through them, `review` works on the result, and
//! `report` gives its [`Measures`] and exports.
//! `docs/decomposition.md` describes the method and its limits.

mod deprecated;
mod detection;
mod error;
mod learning;
mod measures;
mod numeric;
mod offline;
mod online;
mod preprocessing;
mod report;
mod review;
pub mod scoring;
mod settings;
mod unit;

pub use deprecated::*;
pub use error::{DecompositionError, ModelError};
pub use measures::{Firing, Source, odd_intervals};
pub use numeric::parallel::Helpers;
pub use offline::{
    plan::{Decomposition, Plan, decompose},
    run::Run,
    task::{GroupResult, Progress, Task},
    validation::Validation,
};
pub use online::{
    adaptation::RegularityFilter,
    decoder::{Decoder, Discharge},
    model::DecoderModel,
};
pub use report::{
    coherence::Coherence,
    conduction::Conduction,
    measure::{Limit, Measure, MeasureError, UnitMeasures},
    measures::{MeasureOptions, Measures, Steadiness},
    plateau::{Plateau, PlateauOrigin},
    signal::SignalMeasures,
};
pub use review::{
    curation::{CuratedTrains, Curation, Edit, EditError, Train},
    inspection::{InspectionError, Inspector, TrainDetail},
    saved::{EditingError, FoundBy, SavedUnits},
    tracking::{TRACKED_SIMILARITY, TrackingError, track},
};
pub use settings::{Settings, TaskDescription};
pub use unit::{Candidate, RejectionReason, Unit};
