//! Trials from the commands of a replay, cut by the recording's cues.

use myosyn_formats::table::{Table, key};
use myosyn_messages::english;
use myosyn_signal::{Cue, Recording};

use super::check_order;
use crate::{Grasps, ImportError, Origin, Trajectories, Trial, leading_motor, warning::Warning};

const LAYOUT: &str = english!("header-remedy-commands");
/// A replay's last step is within a packet of its recording's end.
const LONGEST_TAIL_S: f64 = 1.0;

impl Trajectories {
    /// Lets the virtual hand follow the commands that `myosyn replay` made of `recording`. Each cue
    /// for one of `motions`, or without any for anything but rest, is a trial.
    ///
    /// # Errors
    /// Where the table is something else or of another recording, or there are no such cues.
    pub fn from_commands(
        bytes: &[u8],
        recording: &Recording,
        motions: &[u16],
    ) -> Result<Self, ImportError> {
        let cues = cues(recording, motions)?;
        let rate_hz = recording.montage().sample_rate_hz;
        let (samples, positions) = follow(bytes, rate_hz)?;
        let (last, length) = (samples[samples.len() - 1], recording.emg().nrows());
        if !(1.0..=LONGEST_TAIL_S * rate_hz).contains(&(length as f64 - last)) {
            return Err(ImportError::OtherRecording(last, length));
        }
        let mut trials = Vec::new();
        for (number, cue) in (1..).zip(&cues) {
            let [start, end] = [cue.samples.start, cue.samples.end].map(|sample| sample as f64);
            let [first, after] = [start, end].map(|at| samples.partition_point(|&each| each < at));
            let name = (recording.labels()).and_then(|labels| labels.names.get(cue.motion));
            let name = name.map_or_else(|| format!("motion {}", cue.motion), String::from);
            let mut trial = Trial::new(format!("{number}"), name);
            trial.push(0.0, positions[first.saturating_sub(1)]);
            for step in first..after {
                trial.push((samples[step] - start) / rate_hz, positions[step]);
            }
            trials.extend((trial.times_s.len() > 1).then_some(trial));
        }
        let short_count = cues.len() - trials.len();
        let mut all = Self::new(Origin::Virtual, recording.is_simulated(), trials);
        let left_out = Warning::ShortCues { short_count }.into();
        all.warn((short_count > 0).then_some(left_out));
        Ok(all)
    }
}

fn cues(recording: &Recording, motions: &[u16]) -> Result<Vec<Cue>, ImportError> {
    let mut cues = recording.labels().ok_or(ImportError::NoCues)?.cues();
    let is_missing = |&&motion: &&u16| cues.iter().all(|cue| cue.motion != motion);
    if let Some(&motion) = motions.iter().find(is_missing) {
        return Err(ImportError::UnknownMotion(motion));
    }
    cues.retain(|cue| motions.contains(&cue.motion) || (motions.is_empty() && cue.motion != 0));
    if cues.is_empty() {
        return Err(ImportError::NoCues);
    }
    Ok(cues)
}

/// The sample of each step, and where the motor is when that step's command comes.
fn follow(bytes: &[u8], rate_hz: f64) -> Result<(Vec<f64>, Vec<f32>), ImportError> {
    let named = |cells: &[String], name| cells.iter().position(|cell| key(cell) == name);
    let is_header = |cells: &[String]| named(cells, "sample").and(named(cells, "motor1")).is_some();
    let table = Table::read(bytes, is_header, LAYOUT)?;
    let (headings, lines) = (table.headings(), table.lines());
    let is_motor = |&column: &usize| {
        (key(&headings[column]).strip_prefix("motor")).is_some_and(|n| n.parse::<u8>().is_ok())
    };
    let stiffness_column = named(headings, "stiffness");
    let columns: Vec<usize> = (named(headings, "sample").into_iter())
        .chain((0..headings.len()).filter(is_motor))
        .chain(stiffness_column)
        .collect();
    let mut motors = table.numbers(&columns)?;
    let (samples, stiffness) = (
        motors.remove(0),
        stiffness_column.and_then(|_| motors.pop()),
    );
    check_order(&samples, |row| lines[row], "sample")?;

    let (mut motor, mut before) = (Grasps::virtual_motor(), 0.0);
    let mut positions = Vec::new();
    for (row, &sample) in samples.iter().enumerate() {
        let commands: Vec<f32> = motors.iter().map(|column| column[row] as f32).collect();
        let stiffness = stiffness.as_ref().map_or(f32::NAN, |all| all[row] as f32);
        let is_share = |value: &f32| (0.0..=1.0).contains(value);
        if !(commands.iter().all(is_share) && (stiffness.is_nan() || is_share(&stiffness))) {
            return Err(ImportError::CommandOutside(lines[row]));
        }
        motor.advance(((sample - before) / rate_hz) as f32);
        positions.push(motor.position());
        motor.command(leading_motor(&commands), stiffness);
        before = sample;
    }
    Ok((samples, positions))
}
