//! `myosyn replay`

use std::{collections::BTreeSet, path::PathBuf};

use anyhow::{Context, Result, ensure};
use myosyn_control::{Hold, Pipeline, Setting, Step};
use myosyn_formats::table::CsvWriter;
use myosyn_signal::Montage;
use ndarray::Axis;

use crate::{
    files::{self, Input, Output},
    mapping,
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
    /// Pattern and combined: learn from each of the recording's labels once it has ended, as from a game's cues
    #[arg(long)]
    learn_from_cues: bool,
    /// Where to write one row per control step
    #[arg(long, value_name = "COMMANDS.csv")]
    out: PathBuf,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.out, &self.input.with(&[&self.calibration]))?;
        let name = || self.calibration.display().to_string();
        let calibration = files::calibration(&self.calibration)?;
        let recording = self.input.recording()?;
        let mut pipeline = Pipeline::new(&calibration, recording.montage()).with_context(name)?;
        let cues = recording.labels().filter(|_| self.learn_from_cues);
        if self.learn_from_cues {
            ensure!(
                cues.is_some(),
                "{}: it has no motion labels to learn from; replay it without --learn-from-cues",
                self.input.name()
            );
            ensure!(
                calibration.method().has(Setting::Learning),
                "{}: only pattern and combined learn from cues; calibrate with one of those",
                name()
            );
            ensure!(
                calibration.tuning().learns,
                "{}: learning is switched off in it; calibrate without --no-learning",
                name()
            );
        }
        let (emg, length) = (recording.emg(), recording.montage().packet_samples());
        let packets = Bar::over("Replaying", emg.axis_chunks_iter(Axis(0), length));
        let matches = cues.map_or(Vec::new(), |labels| calibration.match_labels(labels));
        let doubt = cues.and_then(|labels| calibration.numbering_warning(labels));
        warn(&Vec::from_iter(doubt.map(|warning| warning.to_string())));
        let own_label = |label: u16| matches.iter().find(|each| each.0 == label)?.1;
        let mut steps = Vec::new();
        for (index, packet) in packets.enumerate() {
            pipeline.cue(cues.and_then(|labels| own_label(labels.motions[index * length])));
            steps.extend(pipeline.push(packet));
        }
        warn(&warnings(&steps, recording.montage()));
        output.write(table(&steps, self.details))?;
        if let Some(legend) = mapping::legend(&calibration) {
            eprintln!("{legend}");
        }
        Ok(())
    }
}

fn table(steps: &[Step], has_details: bool) -> String {
    let (mut csv, first) = (CsvWriter::new(), steps.first());
    csv.headings("sample,motion,motor_1,motor_2");
    if first.is_some_and(|first| first.stiffness.is_some()) {
        csv.text("stiffness");
    }
    if first.is_some_and(|first| first.fingers.is_some()) {
        csv.headings("thumb,index,middle,ring,little,thumb_opposition");
    }
    if has_details {
        csv.text("state");
        for number in 1..=first.map_or(0, |first| first.activations.len()) {
            csv.text(&format!("activation_{number}"));
        }
    }
    csv.end_row();
    for step in steps {
        csv.value(&step.sample).value(&step.motion);
        let fingers = step.fingers.iter().flatten();
        for command in step.commands.iter().chain(&step.stiffness).chain(fingers) {
            csv.value(&format_args!("{command:.4}"));
        }
        if has_details {
            csv.value(&state(step));
            for activation in &step.activations {
                csv.value(&format_args!("{activation:.4}"));
            }
        }
        csv.end_row();
    }
    csv.finish()
}

fn state(step: &Step) -> String {
    let mut state = match step.hold {
        Some(hold) => return format!("holding: {}", hold.cause()),
        None if step.is_refused => "refusing: unlike any calibrated motion".to_owned(),
        None => "following".to_owned(),
    };
    if !step.faulty_channels.is_empty() {
        state += "; channels left out:";
        state.extend((step.faulty_channels.iter()).map(|channel| format!(" {}", channel + 1)));
    }
    state
}

/// A channel is named once it has been at fault for this share of the steps.
const NOTABLE_SHARE: f64 = 0.05;
/// Brisk contractions are taken for knocks for up to this long in all, or this share of the steps.
const NOTABLE_HOLD: (f64, f64) = (0.5, 0.01);

fn warnings(steps: &[Step], montage: &Montage) -> Vec<String> {
    let time_s = |step: &Step| step.sample as f64 / montage.sample_rate_hz;
    let mut warnings = Vec::new();
    if let Some((step, mains_hz)) = steps.iter().find_map(|step| Some((step, step.mains_hz?))) {
        warnings.push(format!(
            "Mains hum at {mains_hz} Hz appeared at {:.1} s, and was filtered out from then on.",
            time_s(step)
        ));
    }
    for channel in 0..montage.channels.len() {
        let is_left_out = |step: &&Step| {
            step.dropped_channels.contains(&channel)
                || step.hold.is_none() && step.faulty_channels.contains(&channel)
        };
        let without: Vec<&Step> = steps.iter().filter(is_left_out).collect();
        if without.len() as f64 > NOTABLE_SHARE * steps.len() as f64
            || (steps.last()).is_some_and(|step| step.dropped_channels.contains(&channel))
        {
            warnings.push(format!(
                "Channel {} stopped working and was left out, first at {:.1} s and for {:.1} s in all: check its electrode.",
                channel + 1,
                time_s(without[0]),
                without.len() as f64 * myosyn_signal::PACKET_S
            ));
        }
    }
    for hold in steps
        .iter()
        .filter_map(|step| step.hold)
        .collect::<BTreeSet<_>>()
    {
        let held: Vec<&Step> = steps
            .iter()
            .filter(|step| step.hold == Some(hold))
            .collect();
        let held_s = held.len() as f64 * myosyn_signal::PACKET_S;
        let is_brief =
            held_s < NOTABLE_HOLD.0 || (held.len() as f64) < NOTABLE_HOLD.1 * steps.len() as f64;
        if hold != Hold::Knock || !is_brief {
            warnings.push(format!(
                "The hand held for {held_s:.1} s in all, first at {:.1} s: {}. {} --details gives every step's state.",
                time_s(held[0]),
                hold.cause(),
                hold.remedy()
            ));
        }
    }
    if let Some((last, found)) = steps
        .last()
        .and_then(|last| Some((last, last.placement.description()?)))
    {
        let since = steps
            .iter()
            .rev()
            .take_while(|step| step.placement == last.placement)
            .last();
        warnings.push(format!(
            "{found} That was found at {:.1} s.",
            since.map_or(0.0, time_s)
        ));
    }
    warnings
}
