//! From EMG to motor commands: calibration, and the streaming pipeline.
//!
//! A [`Calibrator`] turns a labelled recording into a [`Calibration`]. A [`Pipeline`] applies one
//! to a stream, giving a [`Step`] for each packet. `docs/control.md` describes the method. A real
//! hand is moved only through [`Safety`].

mod activity;
mod algebra;
mod calibration;
mod calibrator;
mod catalogue;
mod confusion;
mod controller;
mod digest;
mod easy_hold;
mod error;
mod fitting;
mod gate;
mod health;
mod hold;
mod impedance;
mod learned;
mod method;
mod model;
mod movement;
mod noise;
mod paper_map;
mod pipeline;
mod posture;
mod rails;
mod ramps;
mod rank;
mod reach;
mod recalibration;
mod recognition;
mod recommendation;
mod recurrent;
mod repetition;
mod review;
mod safety;
mod scouting;
mod sensing;
mod step;
mod synergies;
mod synergy_map;
mod training;
mod tuning;
mod two_site;
mod unmixing;
mod validation;

pub use activity::{Smoother, discharge_rates_hz, muscle_channels, muscle_envelopes};
pub use calibration::Calibration;
pub use calibrator::{CalibrationSettings, Calibrator, UnitSearch};
pub use catalogue::{Contraction, HandMotion};
pub use confusion::Confusion;
pub use digest::Digest;
pub use error::{CalibrationError, PipelineError};
pub use fitting::{Placement, Practice};
pub use health::{FADED_HEALTH, Health};
pub use hold::Hold;
pub use method::{Map, Method, Steering};
pub use pipeline::Pipeline;
pub use posture::{Combination, PAPER_POSTURES, PaperPosture, Posture};
pub use rails::RailWatch;
pub use reach::Reach;
pub use recognition::Caution;
pub use recurrent::Vectors;
pub use safety::{ArmingError, Hazard, Limits, Mode, Provenance, Safety};
pub use scouting::scout;
pub use sensing::Adaptation;
pub use step::Step;
pub use synergies::Synergies;
pub use tuning::Tuning;
pub use two_site::{SitePair, Sites};
pub use validation::Validation;
