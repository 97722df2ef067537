//! `myosyn replay`

use std::{collections::BTreeSet, fmt::Write, path::PathBuf};

use anyhow::{Context, Result};
use myosyn_control::{Pipeline, Step};
use ndarray::Axis;

use crate::{
    files::{self, Input, Output},
    progress::Bar,
    warn,
};

#[derive(clap::Args)]
pub struct Arguments {
    /// The result of `myosyn calibrate`, or a calibration saved by the app
    #[arg(value_name = "CALIBRATION.json")]
    calibration: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Add the state at each step, and each activation
    #[arg(long)]
    details: bool,
    /// Where to write one row per control step
    #[arg(long, value_name = "COMMANDS.csv")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.out, &[&self.calibration, &self.input.file])?;
        let name = || self.calibration.display().to_string();
        let calibration = files::calibration(&self.calibration)?;
        let recording = self.input.recording()?;
        let mut pipeline = Pipeline::new(&calibration, recording.montage()).with_context(name)?;
        let (emg, length) = (recording.emg(), recording.montage().packet_samples());
        let packets = Bar::over("Replaying", emg.axis_chunks_iter(Axis(0), length));
        let steps: Vec<_> = packets.flat_map(|packet| pipeline.push(packet)).collect();
        warn(&warnings(&steps, recording.montage().sample_rate_hz));
        output.write(table(&steps, self.details)?)
    }
}

fn table(steps: &[Step], has_details: bool) -> Result<String> {
    let mut text = String::from("sample,motion,motor_1,motor_2");
    if let Some(first) = steps.first() {
        text.extend(first.stiffness.map(|_| ",stiffness"));
        text.extend(
            first
                .fingers
                .map(|_| ",thumb,index,middle,ring,little,thumb_opposition"),
        );
    }
    if has_details {
        let count = steps.first().map_or(0, |first| first.activations.len());
        text.push_str(",state");
        text.extend((1..=count).map(|number| format!(",activation_{number}")));
    }
    for step in steps {
        write!(text, "\n{},{}", step.sample, step.motion)?;
        let fingers = step.fingers.iter().flatten();
        for command in step.commands.iter().chain(&step.stiffness).chain(fingers) {
            write!(text, ",{command:.4}")?;
        }
        if has_details {
            match step.hold {
                Some(hold) => write!(text, ",holding: {}", hold.cause())?,
                None => text.push_str(",following"),
            }
            for activation in &step.activations {
                write!(text, ",{activation:.4}")?;
            }
        }
    }
    Ok(text + "\n")
}

fn warnings(steps: &[Step], sample_rate_hz: f64) -> Vec<String> {
    let dropped: BTreeSet<_> = steps
        .iter()
        .flat_map(|step| &step.dropped_channels)
        .collect();
    let holds: BTreeSet<_> = steps.iter().filter_map(|step| step.hold).collect();
    let of_channel = |channel| {
        format!(
            "Channel {} stopped working and was left out: check its electrode.",
            channel + 1
        )
    };
    let of_hold = |hold| {
        let held: Vec<&Step> = steps
            .iter()
            .filter(|step| step.hold == Some(hold))
            .collect();
        format!(
            "The hand held for {:.1} s in all, first at {:.1} s: {}. --details gives every step's state.",
            held.len() as f64 * myosyn_signal::PACKET_S,
            held[0].sample as f64 / sample_rate_hz,
            hold.cause()
        )
    };
    let channels = dropped.into_iter().map(of_channel);
    channels.chain(holds.into_iter().map(of_hold)).collect()
}
