//! Each paper's filters, from a recording to envelopes at 100 Hz.

use myosyn_messages::Text;
use myosyn_signal::{
    Assessment, Butterworth, Conditioning, Cue, Labels, Recording, SignalKind,
    statistics::{mean, quantile},
};
use ndarray::{Array2, ArrayView1, Axis, s};
use rustfft::{
    Fft, FftDirection,
    algorithm::{BluesteinsAlgorithm, Radix4},
    num_complex::Complex,
};

use crate::{Rule, Settings, Signal, StudyError, rows::interpolated, warning::Warning};

const ENVELOPE_RATE_HZ: f64 = 100.0;
/// A corner nearer than this to half the rate is left out.
const HIGHEST_CORNER_SHARE: f64 = 0.45;
/// So many channels are filtered at a time, which bounds the memory that it takes.
const BATCH_CHANNELS: usize = 8;
const SHORTEST_S: f64 = 0.5;
const FEWEST_STEPS: usize = 8;
/// Raw EMG drifts if its means over this long hold this share of its variance.
const DRIFT: (f64, f32) = (0.2, 0.1);
/// Larger values overflow when they are squared and added up.
const LARGEST_VALUE: f32 = 1e15;

/// The smoothed activity of some channels of a recording.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Envelopes {
    /// Steps by channels, in the recording's unit and never negative.
    pub values: Array2<f32>,
    /// Steps per second.
    pub rate_hz: f64,
    /// The index of each channel in the recording.
    pub channels: Vec<usize>,
    /// What the samples were taken for.
    pub signal: Signal,
    /// The repetitions of the chosen movements, in steps. There are none without labels.
    pub cues: Vec<Cue>,
    /// What had to be assumed or mended, a sentence each.
    pub warnings: Vec<String>,
    pub(crate) warning_texts: Vec<Text>,
}

impl Envelopes {
    /// Its warnings, to be worded in any language.
    pub fn warning_texts(&self) -> Vec<Text> {
        Text::behind(&self.warnings, &self.warning_texts)
    }

    /// By the recipe and for the channels and movements of `settings`. Flat channels are left out.
    ///
    /// # Errors
    /// Where those channels or movements are missing, or too little is left.
    pub fn of(recording: &Recording, settings: &Settings) -> Result<Self, StudyError> {
        let (emg, rate_hz) = (recording.emg(), recording.montage().sample_rate_hz);
        let (channels, mut warnings) = varying_channels(recording, &settings.channels)?;
        let assessment = Assessment::of(recording.montage(), emg);
        let columns = || channels.iter().map(|&channel| emg.column(channel));
        let is_envelope = || {
            assessment.conditioning.kind == SignalKind::Envelope
                || 2 * columns().filter(is_one_sided).count() > channels.len()
        };
        let signal = (settings.signal).unwrap_or_else(|| {
            if is_envelope() {
                Signal::Envelope
            } else {
                Signal::Raw
            }
        });
        let (rule, mains_hz) = (settings.recipe(), assessment.conditioning.mains_hz);
        let is_banded = matches!(rule, Rule::R2 | Rule::Mse);
        let is_unclean = signal == Signal::Raw
            && !is_banded
            && (mains_hz.is_some() || columns().any(|column| drifts(column, rate_hz)));
        if is_unclean {
            warnings.push(Warning::Unclean.into());
        }
        warnings.extend(fault_warning(&assessment, &channels).filter(|_| signal == Signal::Raw));
        let chain = Chain {
            rule,
            signal,
            rate_hz,
            cleaning: (is_banded || is_unclean).then(|| Conditioning::raw(rate_hz, mains_hz)),
        };
        let stride = if signal == Signal::Ready {
            1.0
        } else {
            (rate_hz / ENVELOPE_RATE_HZ).max(1.0)
        };
        let step_count = ((emg.nrows() - 1) as f64 / stride) as usize + 1;
        let mut values = Array2::zeros((step_count, channels.len()));
        let batches = channels
            .chunks(BATCH_CHANNELS)
            .zip(values.axis_chunks_iter_mut(Axis(1), BATCH_CHANNELS));
        for (batch, mut part) in batches {
            let samples = Array2::from_shape_fn((emg.nrows(), batch.len()), |(sample, place)| {
                emg[[sample, batch[place]]]
            });
            part.assign(&interpolated(
                chain.apply(samples).view(),
                step_count,
                |step| step as f64 * stride,
            ));
        }
        if !values.iter().all(|value| value.abs() < LARGEST_VALUE) {
            return Err(StudyError::Overflow);
        }
        if signal == Signal::Ready && values.iter().any(|&value| value < 0.0) {
            warnings.push(Warning::Negative.into());
        }
        values.mapv_inplace(|value| value.max(0.0));
        let envelopes = Self {
            cues: chosen_cues(recording, &settings.movements, step_count, stride)?,
            rate_hz: rate_hz / stride,
            values,
            channels,
            signal,
            warnings: Text::all_in_english(&warnings),
            warning_texts: warnings,
        };
        let moving_count = envelopes.moving_steps().len();
        let is_short =
            moving_count < FEWEST_STEPS || (moving_count as f64) < SHORTEST_S * envelopes.rate_hz;
        // The rate of what is ready is arbitrary: it is often normalised to a cycle.
        if is_short && (signal != Signal::Ready || moving_count < FEWEST_STEPS) {
            return Err(StudyError::TooShort);
        }
        Ok(envelopes)
    }

    /// The steps of the cues, or all where there are none.
    pub(crate) fn moving_steps(&self) -> Vec<usize> {
        match &self.cues[..] {
            [] => (0..self.values.nrows()).collect(),
            cues => cues.iter().flat_map(|cue| cue.samples.clone()).collect(),
        }
    }

    /// The labels of the movements, ascending.
    pub(crate) fn movements(&self) -> Vec<u16> {
        let labels: std::collections::BTreeSet<u16> =
            self.cues.iter().map(|cue| cue.motion).collect();
        labels.into_iter().collect()
    }
}

struct Chain {
    rule: Rule,
    signal: Signal,
    rate_hz: f64,
    cleaning: Option<Conditioning>,
}

impl Chain {
    fn apply(&self, mut samples: Array2<f32>) -> Array2<f32> {
        let (rate_hz, rule) = (self.rate_hz, self.rule);
        let fits = |corner_hz: f64| corner_hz < HIGHEST_CORNER_SHARE * rate_hz;
        if self.signal == Signal::Raw {
            if let Some(cleaning) = &self.cleaning {
                samples = cleaning.apply(samples.view());
            } else {
                for mut column in samples.columns_mut() {
                    column -= mean(column.iter().copied());
                }
            }
            if rule == Rule::VafGain && fits(50.0) {
                samples = Butterworth::high_pass(7, 50.0, rate_hz).zero_lag(samples.view());
            }
            samples.mapv_inplace(f32::abs);
            if rule == Rule::VafGain {
                take_analytic_magnitude(&mut samples);
            }
        }
        match rule {
            _ if self.signal == Signal::Ready => samples,
            Rule::CrossValidated => Butterworth::low_pass(4, 3.0, rate_hz).zero_lag(samples.view()),
            Rule::VafGain if fits(10.0) => Butterworth::low_pass(7, 10.0, rate_hz).forward(samples),
            Rule::VafGain => samples,
            Rule::R2 | Rule::Mse => Butterworth::low_pass(4, 2.5, rate_hz).forward(samples),
        }
    }
}

/// Replaces each channel by its Hilbert envelope.
fn take_analytic_magnitude(samples: &mut Array2<f32>) {
    let length = samples.nrows().max(1);
    // This one algorithm takes any length, and the planner's many would add to the site's download.
    // One transform serves both ways, since conjugating turns it into its inverse.
    let padded = Radix4::new((2 * length - 1).next_power_of_two(), FftDirection::Forward);
    let transform = BluesteinsAlgorithm::new(length, std::sync::Arc::new(padded));
    for mut column in samples.columns_mut() {
        let mut bins: Vec<Complex<f32>> = column.iter().map(Complex::from).collect();
        transform.process(&mut bins);
        for (index, bin) in bins.iter_mut().enumerate() {
            let gain = match 2 * index {
                twice if twice == 0 || twice == length => 1.0,
                twice if twice < length => 2.0,
                _ => 0.0,
            };
            *bin = bin.conj() * (gain / length as f32);
        }
        transform.process(&mut bins);
        (column.iter_mut().zip(bins)).for_each(|(value, bin)| *value = bin.norm_sqr().sqrt());
    }
}

/// The indices of the channels with these numbers, or of all.
pub(crate) fn chosen_channels(
    recording: &Recording,
    numbers: &[u16],
) -> Result<Vec<usize>, StudyError> {
    let count = recording.emg().ncols();
    let index = |&number: &u16| match usize::from(number) {
        number if (1..=count).contains(&number) => Ok(number - 1),
        number => Err(StudyError::NoSuchChannel { number, count }),
    };
    if numbers.is_empty() {
        Ok((0..count).collect())
    } else {
        numbers.iter().map(index).collect()
    }
}

/// The same without the flat ones, and a warning that names those.
fn varying_channels(
    recording: &Recording,
    numbers: &[u16],
) -> Result<(Vec<usize>, Vec<Text>), StudyError> {
    let emg = recording.emg();
    let is_lively = |&index: &usize| {
        emg.column(index)
            .iter()
            .any(|&value| value != emg[[0, index]])
    };
    let (lively, flat): (Vec<usize>, Vec<usize>) = chosen_channels(recording, numbers)?
        .into_iter()
        .partition(is_lively);
    if lively.is_empty() {
        return Err(StudyError::Flat);
    }
    let warning = (!flat.is_empty()).then(|| {
        Warning::FlatChannels {
            numbers: numbered(&flat),
        }
        .into()
    });
    Ok((lively, warning.into_iter().collect()))
}

fn numbered(indices: &[usize]) -> String {
    let numbers: Vec<u16> = indices.iter().map(|&index| (index + 1) as u16).collect();
    crate::settings::spell_numbers(&numbers)
}

fn fault_warning(assessment: &Assessment, channels: &[usize]) -> Option<Text> {
    let faulty: Vec<usize> = channels
        .iter()
        .copied()
        .filter(|&index| !assessment.is_usable(index))
        .collect();
    (!faulty.is_empty()).then(|| {
        Warning::FaultyChannels {
            numbers: numbered(&faulty),
        }
        .into()
    })
}

/// Rectified signals stand on zero and reach only upward, even where smoothing has undershot.
fn is_one_sided(channel: &ArrayView1<'_, f32>) -> bool {
    let [low, middle, high] =
        [0.01, 0.5, 0.99].map(|share| quantile(channel.iter().copied(), share));
    low > -0.05 * high && low < high - low && high - middle > 2.0 * (middle - low)
}

fn drifts(channel: ArrayView1<'_, f32>, rate_hz: f64) -> bool {
    let level = mean(channel.iter().copied());
    let parts = channel
        .exact_chunks(((DRIFT.0 * rate_hz) as usize).max(2))
        .into_iter();
    let slow = mean(parts.map(|part| (mean(part.iter().copied()) - level).powi(2)));
    slow > DRIFT.1 * mean(channel.iter().map(|value| (value - level).powi(2)))
}

fn chosen_cues(
    recording: &Recording,
    movements: &[u16],
    step_count: usize,
    stride: f64,
) -> Result<Vec<Cue>, StudyError> {
    let thinned = |labels: &[u16]| {
        let at = |step: usize| labels.get((step as f64 * stride).round() as usize).copied();
        (0..step_count).map_while(at).collect()
    };
    let mut cues = recording.labels().map_or(Vec::new(), |labels| {
        Labels::new(thinned(&labels.motions), thinned(&labels.repetitions)).cues()
    });
    cues.retain(|cue| cue.motion != 0 && (movements.is_empty() || movements.contains(&cue.motion)));
    if cues.is_empty() && !movements.is_empty() {
        return Err(StudyError::NoMovements);
    }
    Ok(cues)
}

/// The steps of one repetition, stretched or squeezed to `count`.
pub(crate) fn over_phase(envelopes: &Envelopes, cue: &Cue, count: usize) -> Array2<f32> {
    let pace = (cue.samples.len() - 1) as f64 / (count - 1) as f64;
    interpolated(
        envelopes.values.slice(s![cue.samples.clone(), ..]),
        count,
        |point| point as f64 * pace,
    )
}
