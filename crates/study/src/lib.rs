//! Synergy studies, by the recipes of McClanahan et al. 2020, Scano et al. 2018 and Capsi-Morales
//! et al. 2025.
//!
//! [`Person::analyse`] boils one recording down to a few kilobytes, on any thread or worker.
//! [`Study::pool`] then works on those alone, so a cohort never holds more than the recordings
//! that are being analysed. A [`report`] gives the words, figures and tables of both.
//!
//! `docs/studies.md` has the recipes, and where they depart from the papers.

mod capacity;
mod chart;
mod clinical;
mod configurations;
mod count;
mod deprecated;
mod envelope;
mod error;
mod grasp_clusters;
mod grasps;
mod motor_neurons;
mod movement_clusters;
mod names;
mod numbering;
mod person;
pub mod report;
mod rows;
mod settings;
mod study;
mod suggestion;
pub mod survey;
mod warning;

pub use capacity::Capacity;
pub use clinical::{Association, ClinicalTable, Test};
pub use count::{Count, ThreadPool};
pub use deprecated::*;
pub use envelope::Envelopes;
pub use error::StudyError;
pub use grasp_clusters::GraspClusters;
pub use grasps::Grasp;
pub use motor_neurons::{Dimensionality, MotorNeurons, Set};
pub use movement_clusters::MovementClusters;
pub use names::Names;
pub use person::{Finding, Person};
pub use settings::{Kind, Pooling, Rule, Settings, Signal, parse_numbers, spell_numbers};
pub use study::{Skipped, Study};
pub use suggestion::Suggestion;

/// Told the share of some work that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f32);
