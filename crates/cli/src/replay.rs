//! `myosyn replay`

use std::{collections::BTreeSet, fmt::Write, path::PathBuf};

use anyhow::{Context, Result};
use myosyn_control::Pipeline;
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
        let mut text = String::from("sample,motion,motor_1,motor_2");
        if let Some(first) = steps.first() {
            text.extend(first.stiffness.map(|_| ",stiffness"));
            text.extend(
                first
                    .fingers
                    .map(|_| ",thumb,index,middle,ring,little,thumb_opposition"),
            );
        }
        for step in &steps {
            write!(text, "\n{},{}", step.sample, step.motion)?;
            for command in step
                .commands
                .iter()
                .chain(&step.stiffness)
                .chain(step.fingers.iter().flatten())
            {
                write!(text, ",{command:.4}")?;
            }
        }
        text.push('\n');
        let dropped: BTreeSet<usize> = steps
            .iter()
            .flat_map(|step| step.dropped_channels.clone())
            .collect();
        let warning = |channel| {
            format!(
                "Channel {} stopped working and was left out: check its electrode.",
                channel + 1
            )
        };
        warn(&dropped.into_iter().map(warning).collect::<Vec<_>>());
        output.write(text)
    }
}
