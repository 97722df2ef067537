//! BioPatRec's `recSession` (Ortiz-Catalan et al. 2013).
//!
//! `tdata` is samples by channels by movements. Each movement is `nR` times a contraction of `cT`
//! seconds and then a rest of `rT`. The movements are joined end to end and numbered from 1,
//! and `mov` has their names.

use myosyn_messages::english;
use myosyn_signal::Meaning;

use super::variables::Scope;
use crate::{
    ReadError, Role,
    column::Column,
    interpret::{Event, Sheet},
    limits,
    listed_names::ListedNames,
    matrix::{self, Matrix, Part},
    warning::Warning,
};

const RUN_SAMPLES: usize = 4096;
const MOST_REPETITIONS: f64 = 1000.0;

pub(super) fn sheet<'a>(scope: Scope<'a, '_>, tdata: &Matrix) -> Result<Sheet<'a>, ReadError> {
    let number = |name: &'static str, least: f64| {
        let value = scope
            .scalar(name)?
            .filter(|value| (least..1e7).contains(value));
        value.ok_or(ReadError::BadVariable {
            name,
            expected: english!("expected-number"),
        })
    };
    let (rate_hz, contraction_s) = (number("sF", 1.0)?, number("cT", 1e-3)?);
    let (rest_s, repetition_count) = (number("rT", 0.0)?, number("nR", 1.0)?);
    let (trial_samples, channel_count) = (tdata.dimensions[0], tdata.dimensions[1]);
    let movement_count: usize = tdata.dimensions[2..].iter().product();
    // Some versions list the channels in `nCh`, and others count them.
    let channels = scope.list("nCh")?;
    let is_sound = (channels.len() <= 1 || channels.len() == channel_count)
        && (scope.scalar("nM")?).is_none_or(|count| count == movement_count as f64)
        && repetition_count <= MOST_REPETITIONS
        && (1..=1000).contains(&movement_count)
        && trial_samples > 0;
    if !is_sound {
        return Err(ReadError::BadVariable {
            name: "tdata",
            expected: english!("expected-movements"),
        });
    }
    limits::check_columns(channel_count)?;
    let sample_count = trial_samples * movement_count;
    let mut columns = vec![Column::new("", "", sample_count).with_role(Role::Emg); channel_count];
    columns.push(Column::new("movement", "", sample_count).with_role(Role::Label));
    columns.push(Column::new("repetition", "", sample_count).with_role(Role::Repetition));
    (columns.iter_mut()).for_each(|column| column.sample_rate_hz = Some(rate_hz));

    let names = scope.strings("mov");
    let is_rest = |movement| {
        names
            .get(movement)
            .is_some_and(|name: &String| Meaning::is_rest(name))
    };
    let label = |movement| if is_rest(movement) { 0 } else { movement + 1 };
    let labels: Vec<usize> = (0..movement_count).map(label).collect();
    columns[channel_count].listed_names = ListedNames {
        names: names.to_vec(),
        numbers: labels.iter().map(|&label| label as u16).collect(),
    };
    let period = rate_hz * (contraction_s + rest_s);
    let cue = move |sample: usize| {
        // The middle of a sample is never on a boundary.
        let within = (sample % trial_samples) as f64 + 0.5;
        let (repetition, label) = ((within / period).floor(), labels[sample / trial_samples]);
        let is_cued = within % period < rate_hz * contraction_s && repetition < repetition_count;
        [label as f64, repetition + 1.0].map(|value| value * f64::from(is_cued && label > 0))
    };
    let part = Part::new(tdata, false, 0..channel_count);
    let samples = matrix::read_samples(scope.variables.source, vec![part]);
    let mut sheet = Sheet::new("BioPatRec session", columns, move |sink| {
        samples(sink)?;
        for first in (0..sample_count).step_by(RUN_SAMPLES) {
            let cues = (first..sample_count.min(first + RUN_SAMPLES)).map(&cue);
            let (labels, repetitions): (Vec<_>, Vec<_>) = cues.map(<(f64, f64)>::from).unzip();
            sink.take(channel_count, first, &labels);
            sink.take(channel_count + 1, first, &repetitions);
        }
        Ok(())
    });
    let trial_s = trial_samples as f64 / rate_hz;
    let event = |(movement, name): (usize, &String)| Event {
        time_s: movement as f64 * trial_s,
        duration_s: Some(trial_s),
        text: name.clone(),
    };
    sheet.events = (names.iter().take(movement_count).enumerate().map(event)).collect();
    let planned_s = repetition_count * (contraction_s + rest_s);
    if (trial_s - planned_s).abs() > 0.01 * planned_s {
        sheet
            .warnings
            .push(Warning::MovementLength { trial_s, planned_s }.into());
    }
    Ok(sheet)
}
