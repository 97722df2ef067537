//! The job that reads or models a hand's trajectories, and measures them.

use myosyn_formats::document::{Format, HAND_ASSESSMENT};
use myosyn_hand::PositionLoop;
use myosyn_kinematics::{GRASPED, MotorRange, Native, Report, Speeds, Sweep, Trajectories};
use serde::{Deserialize, Serialize};
use web_sys::{Blob, File};

use super::{
    job::{Failure, Progress, Reply},
    port::{self, Port},
};
use crate::browser::blob_of;

/// What is measured.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Measure {
    #[default]
    Grasps,
    Cycles,
}

/// Whose movements are measured.
#[derive(Clone)]
pub enum Subject {
    VirtualSweep,
    /// What the live worker saw, packed.
    Seen(Blob),
    File(File),
}

/// How to read the files.
#[derive(Clone, Default)]
pub struct Options {
    pub native: Option<File>,
    pub mirror: bool,
    pub motor_range: Option<MotorRange>,
}

/// The first blob. The subject's follows unless it is the virtual sweep, and then the native hand's.
#[derive(Serialize, Deserialize)]
struct Order {
    measure: Measure,
    file_name: Option<String>,
    native_name: Option<String>,
    mirror: bool,
    motor_range: Option<MotorRange>,
}

impl Subject {
    pub fn seen(trajectories: &Trajectories) -> Self {
        Self::Seen(port::pack(trajectories))
    }

    pub fn file_name(&self) -> Option<String> {
        match self {
            Self::File(file) => Some(file.name()),
            _ => None,
        }
    }

    /// What the job needs.
    pub fn blobs(&self, measure: Measure, options: &Options) -> Vec<Blob> {
        let native = options
            .native
            .as_ref()
            .filter(|_| measure == Measure::Grasps);
        let order = Order {
            measure,
            file_name: self.file_name(),
            native_name: native.map(File::name),
            mirror: options.mirror,
            motor_range: options.motor_range,
        };
        let own = match self {
            Self::VirtualSweep => None,
            Self::Seen(blob) => Some(blob.clone()),
            Self::File(file) => Some(file.clone().into()),
        };
        let blobs = [
            Some(port::pack(&order)),
            own,
            native.cloned().map(Blob::from),
        ];
        blobs.into_iter().flatten().collect()
    }
}

/// Replies with the report, and a blob that holds the trajectories as CSV unless it was reopened.
pub(super) fn run(port: &Port, blobs: &[Blob]) -> Result<(), Failure> {
    let order: Order = (blobs.first().and_then(port::unpack)).ok_or(Failure::WorkerDied)?;
    let progress = Progress {
        stage: "Measuring the movements".into(),
        fraction: None,
    };
    port.send(&Reply::Progress(progress), &[]);
    let hand = match (blobs.get(1), &order.file_name) {
        (None, _) => Sweep::new(Speeds::Paper, 1.0, f32::INFINITY)
            .on_virtual_hand(PositionLoop::MIDDLE_STIFFNESS),
        (Some(blob), None) => port::unpack(blob).ok_or(Failure::WorkerDied)?,
        (Some(blob), Some(name)) => {
            let bytes = bytes_of(blob, name)?;
            if Format::is_document(&bytes) {
                let report = HAND_ASSESSMENT.read(&bytes).map_err(about(name))?;
                port.send(&Reply::Assessed(report), &[]);
                return Ok(());
            }
            Trajectories::from_csv(&bytes, order.motor_range).map_err(about(name))?
        }
    };
    let hand = hand.with_fingertips((order.measure == Measure::Grasps).then_some(GRASPED));
    let report = match (order.measure, blobs.get(2).zip(order.native_name)) {
        (Measure::Cycles, _) => Report::of_cycles(&hand),
        // The model path keeps time with our cues, which a file's trials did not follow.
        (_, None) => Report::of_grasps(&hand, order.file_name.is_none().then_some(Native::Model)),
        (_, Some((blob, name))) => {
            let read =
                Trajectories::from_csv(&bytes_of(blob, &name)?, None).map_err(about(&name))?;
            let native = if order.mirror { read.mirrored() } else { read };
            Report::of_grasps(&hand, Some(Native::Recorded(&native)))
        }
    };
    let table = blob_of(hand.to_csv().as_bytes());
    port.send(&Reply::Assessed(Box::new(report?)), &[table]);
    Ok(())
}

fn bytes_of(blob: &Blob, name: &str) -> Result<Vec<u8>, Failure> {
    let cause = "it is a folder, has been moved or changed, or is too large; choose it again";
    super::blobs::bytes_of(blob)
        .ok_or(cause)
        .map_err(about(name))
}

fn about<E: std::fmt::Display>(name: &str) -> impl Fn(E) -> Failure {
    move |problem| Failure::Other(format!("could not use {name}: {problem}"))
}
