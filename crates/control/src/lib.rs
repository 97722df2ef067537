//! From EMG to two motor commands: calibration, and the streaming pipeline.
//!
//! A [`Calibrator`] turns a labelled recording into a [`Calibration`]. A [`Pipeline`] applies one
//! to a stream, giving a [`Step`] for each packet. `docs/control.md` describes the method. A real
//! hand is moved only through [`Safety`].

mod activity;
mod calibration;
mod calibrator;
mod error;
mod gate;
mod method;
mod model;
mod paper_map;
mod pipeline;
mod posture;
mod rails;
mod repetition;
mod review;
mod safety;
mod synergies;
mod unmixing;

pub use activity::{Smoother, discharge_rates_hz, muscle_envelopes};
pub use calibration::Calibration;
pub use calibrator::{CalibrationSettings, Calibrator, UnitSearch};
pub use error::{CalibrationError, PipelineError};
pub use method::{Map, Method};
pub use pipeline::{Pipeline, Step};
pub use posture::{PAPER_POSTURES, PaperPosture, Posture};
pub use rails::RailWatch;
pub use safety::{ArmingError, Hazard, Limits, Mode, Provenance, Safety};
pub use synergies::Synergies;
