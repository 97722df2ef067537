//! The three assessments of a hand in Fani et al. 2016: activation rate, fingertip similarity and
//! repeatability.
//!
//! A [`Sweep`], cued [`Grasps`] or a file gives [`Trajectories`], and a [`Report`] measures them.
//! Fingertips are in millimetres in the paper's frame of a right hand: x runs towards the thumb, z
//! towards the fingertips and y out of the back of the hand.
//!
//! ```
//! use myosyn_kinematics::{Report, Speeds, Sweep};
//!
//! let cycles = Sweep::new(Speeds::Fastest, 1.0, f32::INFINITY).on_virtual_hand(0.5);
//! let report = Report::of_cycles(&cycles)?;
//! assert_eq!(report.repeatability.map(|each| each.closing.stroke_count), Some(3));
//! # Ok::<(), myosyn_kinematics::MeasureError>(())
//! ```

mod activation;
mod error;
mod export;
mod grasps;
mod import;
mod repeatability;
mod report;
mod similarity;
mod sweep;
mod trajectories;
mod warning;

pub use activation::{ACTIVATION_SHARE, Activation, ActivationTrial, Rate};
pub use error::{ImportError, MeasureError};
pub use grasps::{GRASPED, GraspCue, Grasps};
pub use import::MotorRange;
pub use repeatability::{MotorSpread, PathPoint, Repeatability, Strokes};
pub use report::Report;
pub use similarity::{ConditionIndex, Native, Similarity, SimilarityTrial};
pub use sweep::{Speeds, Sweep};
pub use trajectories::{AXES, DIGITS, Origin, Trajectories, Trial, leading_motor};
