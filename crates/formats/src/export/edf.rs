//! Writing continuous EDF+ and BDF+.

use std::io::Write;

use myosyn_signal::Channel;

use super::{
    edf_labels::{ascii, labels},
    edf_losses::Written,
};
use crate::{
    Import, WriteError,
    edf::{BDF_SIGNATURE, PADDING, PART_BYTES, SIGNAL_WIDTHS, SIMULATED, TRANSDUCERS},
    error::Cause,
    export::events_and_cues,
    table::some_names,
};

const NUMBER_WIDTH: usize = 8;
const MOST_SIGNALS: usize = 4095;
/// EDFlib, which pyedflib wraps, refuses records of more than 10 MB.
const MOST_RECORD_VALUES: usize = 2_000_000;

/// The nearest number that fits a field, rounded by `round`.
fn fitted(value: f64, round: fn(f64) -> f64) -> Option<(String, f64)> {
    let texts = (0..NUMBER_WIDTH - 1).rev().map(|decimals| {
        let scale = 10_f64.powi(decimals as i32);
        format!("{:.decimals$}", round(value * scale) / scale + 0.0)
    });
    let text = texts.into_iter().find(|text| text.len() <= NUMBER_WIDTH)?;
    let text = if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.')
    } else {
        &text
    };
    Some((text.into(), text.parse().ok()?))
}

/// The samples in a record, and its duration as written. The rate must come out right; next, the
/// samples should fill whole records; next, a record should last about a second.
fn record_size(
    sample_count: usize,
    rate_hz: f64,
    signal_count: usize,
) -> Option<(usize, String, f64)> {
    let longest = ((10.0 * rate_hz) as usize).min(MOST_RECORD_VALUES / signal_count);
    let shortest = ((rate_hz / 100.0) as usize).clamp(1, longest.min(sample_count).max(1));
    let duration = |samples: usize| fitted(samples as f64 / rate_hz, f64::round);
    let cost = |samples: usize| {
        let exact_us = samples as f64 / rate_hz * 1e6;
        let error = (exact_us.round() / exact_us - 1.0).abs();
        let padding = sample_count.next_multiple_of(samples) - sample_count;
        let is_wrong = error > 1e-12;
        let distance = (exact_us / 1e6).ln().abs();
        (
            is_wrong,
            if is_wrong { (error * 1e9) as u64 } else { 0 },
            padding > 0,
            (distance * 1e6) as u64,
        )
    };
    let samples = (shortest..=longest).min_by_key(|&samples| cost(samples))?;
    duration(samples).map(|(text, duration_s)| (samples, text, duration_s))
}

/// How one channel is stored.
struct Scale {
    unit: String,
    range: [String; 2],
    lowest: f64,
    /// What one step of the stored number is worth.
    step: f64,
}

impl Scale {
    fn new(
        channel: &Channel,
        [lowest, highest]: [f32; 2],
        step_count: f64,
    ) -> Result<Self, WriteError> {
        let (mut lowest, mut highest) = match lowest <= highest {
            true => (f64::from(lowest), f64::from(highest)),
            false => (0.0, 0.0),
        };
        // Whole numbers then stay whole, and a flat channel has a range.
        if highest == lowest
            || (lowest.fract() == 0.0 && highest.fract() == 0.0 && highest - lowest >= 2.0)
        {
            let factor = (step_count / (highest - lowest).max(1.0)).floor();
            let mut spans = (1..=factor.min(4096.0) as u32)
                .rev()
                .map(|parts| step_count / f64::from(parts));
            let fits =
                |span: &f64| span.fract() == 0.0 && fitted(lowest + span, f64::ceil).is_some();
            highest = spans
                .find(fits)
                .map_or(highest.max(lowest + 1.0), |span| lowest + span);
        }
        let unfit = || {
            WriteError::Unfit(
                Cause::EdfDigits {
                    names: some_names([&channel.name]),
                }
                .to_string(),
            )
        };
        let (low_text, high_text);
        (low_text, lowest) = fitted(lowest, f64::floor).ok_or_else(unfit)?;
        (high_text, highest) = fitted(highest, f64::ceil).ok_or_else(unfit)?;
        Ok(Self {
            unit: ascii(&channel.unit),
            range: [low_text, high_text],
            lowest,
            step: (highest - lowest) / step_count,
        })
    }

    /// The nearest step, which raises `worst_error` if it is further off than that.
    fn steps(&self, value: f32, step_count: f64, worst_error: &mut f64) -> i32 {
        /// Less is the error of this arithmetic, and not of the file.
        const EXACT_STEPS: f64 = 1e-6;
        let exact = (f64::from(value) - self.lowest) / self.step;
        let steps = (exact + 0.5).clamp(0.0, step_count) as i32;
        let error = (exact - f64::from(steps)).abs();
        if error > EXACT_STEPS && value.is_finite() {
            *worst_error = worst_error.max(error * self.step);
        }
        steps
    }
}

/// The annotations of each record. They are dealt out evenly, so that no record needs much room.
fn annotation_lists(
    import: &Import,
    record_count: usize,
    record_s: f64,
    end_s: Option<f64>,
) -> Vec<Vec<u8>> {
    let seconds = |time_s: f64| {
        format!("{time_s:.7}")
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned()
    };
    let list = |onset_s: f64, duration_s: Option<f64>, text: &str| {
        let duration = duration_s
            .filter(|&duration_s| duration_s >= 0.0)
            .map(seconds);
        let duration = duration
            .map(|duration| format!("\u{15}{duration}"))
            .unwrap_or_default();
        format!(
            "+{}{duration}\u{14}{}\u{14}\0",
            seconds(onset_s),
            text.replace(char::is_control, " ")
        )
    };
    let events = events_and_cues(import);
    let mut events: Vec<String> = events
        .iter()
        .map(|event| list(event.onset_s, event.duration_s, &event.text))
        .collect();
    events.extend(
        end_s.map(|end_s| list(end_s, Some(record_count as f64 * record_s - end_s), PADDING)),
    );
    let mut shares = events.chunks(events.len().div_ceil(record_count).max(1));
    let record = |record: usize| {
        list(record as f64 * record_s, None, "") + &shares.next().unwrap_or_default().concat()
    };
    (0..record_count)
        .map(record)
        .map(String::into_bytes)
        .collect()
}

fn ranges(import: &Import) -> Vec<[f32; 2]> {
    let widen = |[lowest, highest]: [f32; 2], value: &f32| match value.is_finite() {
        true => [lowest.min(*value), highest.max(*value)],
        false => [lowest, highest],
    };
    let (emg, empty) = (import.recording.emg(), [f32::MAX, f32::MIN]);
    let mut ranges = vec![empty; emg.ncols()];
    for row in emg.rows() {
        (ranges.iter_mut().zip(row)).for_each(|(range, value)| *range = widen(*range, value));
    }
    ranges.extend((import.auxiliary.iter()).map(|(_, values)| values.iter().fold(empty, widen)));
    ranges
}

/// The kind of channel, and its name where the label does not hold that.
fn transducer(channel: &Channel, label: &str, is_emg: bool) -> String {
    let (name, kind) = (ascii(&channel.name), TRANSDUCERS[usize::from(!is_emg)].0);
    // The end of a long name has the electrode's number.
    let ending = &name[name.len().saturating_sub(SIGNAL_WIDTHS[1] - kind.len() - 2)..];
    if label == name {
        kind.into()
    } else {
        format!("{kind}: {ending}")
    }
}

/// `signals` has the fields of each signal. No date or person is known, which EDF+ writes as X.
fn header(
    import: &Import,
    width: usize,
    record_count: usize,
    duration: &str,
    signals: &[[String; 10]],
) -> Vec<u8> {
    let mut header = if width == 3 {
        BDF_SIGNATURE.to_vec()
    } else {
        b"0       ".to_vec()
    };
    let mut put = |text: &str, width: usize| header.extend(format!("{text:width$.width$}").bytes());
    let equipment = if import.recording.is_simulated() {
        SIMULATED
    } else {
        "Myosyn"
    };
    put("X X X X", 80);
    put(&format!("Startdate X X X {equipment}"), 80);
    put("01.01.8500.00.00", 16);
    put(&(PART_BYTES * (signals.len() + 1)).to_string(), 8);
    put(if width == 3 { "BDF+C" } else { "EDF+C" }, 44);
    put(&record_count.to_string(), 8);
    put(duration, 8);
    put(&signals.len().to_string(), 4);
    for (place, width) in SIGNAL_WIDTHS.into_iter().enumerate() {
        signals.iter().for_each(|fields| put(&fields[place], width));
    }
    header
}

/// `width` is the bytes of a sample: 2 for EDF and 3 for BDF. Returns what could not be kept.
pub(crate) fn write(
    import: &Import,
    width: usize,
    out: &mut dyn Write,
) -> Result<Vec<String>, WriteError> {
    let (montage, emg) = (import.recording.montage(), import.recording.emg());
    let channels: Vec<&Channel> = (montage.channels.iter())
        .chain(import.auxiliary.iter().map(|(channel, _)| channel))
        .collect();
    let size = record_size(emg.nrows(), montage.sample_rate_hz, channels.len());
    let (record_samples, duration, record_s) = size
        .filter(|_| channels.len() <= MOST_SIGNALS)
        .ok_or_else(|| WriteError::Unfit(Cause::EdfChannels.to_string()))?;
    let record_count = emg.nrows().div_ceil(record_samples);
    let padding = record_count * record_samples - emg.nrows();
    let end_s = (padding > 0).then(|| emg.nrows() as f64 / record_samples as f64 * record_s);
    let lists = annotation_lists(import, record_count, record_s, end_s);
    let list_samples = lists
        .iter()
        .map(Vec::len)
        .max()
        .unwrap_or(0)
        .div_ceil(width);
    let most = (1_i32 << (8 * width - 1)) - 1;
    let step_count = 2.0 * f64::from(most) + 1.0;
    let scales = (channels.iter().zip(ranges(import)))
        .map(|(channel, range)| Scale::new(channel, range, step_count));
    let scales: Vec<Scale> = scales.collect::<Result<_, _>>()?;

    let fields = |label, transducer, unit: &str, [lowest, highest]: [String; 2], samples: usize| {
        let [least, most, samples] = [
            (-most - 1).to_string(),
            most.to_string(),
            samples.to_string(),
        ];
        [
            label,
            transducer,
            unit.into(),
            lowest,
            highest,
            least,
            most,
            String::new(),
            samples,
            String::new(),
        ]
    };
    let (labels, mut signals) = (labels(import), Vec::new());
    for (index, label) in labels.iter().cloned().enumerate() {
        let transducer = transducer(channels[index], &label, index < emg.ncols());
        let Scale { unit, range, .. } = &scales[index];
        signals.push(fields(
            label,
            transducer,
            unit,
            range.clone(),
            record_samples,
        ));
    }
    let label = format!("{}DF Annotations", if width == 3 { 'B' } else { 'E' });
    signals.push(fields(
        label,
        String::new(),
        "",
        ["-1".into(), "1".into()],
        list_samples,
    ));
    out.write_all(&header(import, width, record_count, &duration, &signals))?;

    let (mut record, mut errors) = (Vec::new(), vec![0.0; channels.len()]);
    for (index, list) in lists.iter().enumerate() {
        record.clear();
        for (channel, scale) in scales.iter().enumerate() {
            for sample in (index * record_samples..)
                .take(record_samples)
                .map(|at| at.min(emg.nrows() - 1))
            {
                let value = match channel.checked_sub(emg.ncols()) {
                    None => emg[[sample, channel]],
                    Some(other) => import.auxiliary[other]
                        .1
                        .get(sample)
                        .copied()
                        .unwrap_or(f32::NAN),
                };
                let steps = scale.steps(value, step_count, &mut errors[channel]);
                record.extend_from_slice(&(steps - most - 1).to_le_bytes()[..width]);
            }
        }
        record.extend(list);
        record.resize(record.len() + list_samples * width - list.len(), 0);
        out.write_all(&record)?;
    }
    let written = Written {
        channels: &channels,
        labels: &labels,
        errors: &errors,
        bits: 8 * width,
        padding,
        rate_hz: record_samples as f64 / record_s,
    };
    Ok(written.losses(import))
}
