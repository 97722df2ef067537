//! What is noted of a column as its values go by.

use super::labels::MOST_STRAYS;
use super::waveform::Waveform;
use crate::{Role, limits::MOST_ANNOTATIONS};

/// Fewer samples show nothing of what a column is.
const FEWEST_TELLING: usize = 8;
const SHORTEST_CUE_SAMPLES: usize = 20;
const SHORTEST_TRIAL_RISES: usize = 40;
const OUTLINE_POINTS: usize = 160;

#[derive(Default)]
pub(super) struct ColumnStatistics {
    pub length: usize,
    pub sum: f64,
    pub missing_count: usize,
    pub first_missing: Option<usize>,
    pub steps: Option<StepPattern>,
    pub outline: Option<Outline>,
    pub waveform: Waveform,
}

/// How a column that may be no signal goes from value to value.
#[derive(Default)]
pub(super) struct StepPattern {
    /// Only while they may be times.
    pub stamps: Option<Vec<f64>>,
    /// The sample, and the values before and at it: every change of an annotation, and every one of
    /// a counter that is not up by one.
    pub jumps: Vec<(usize, f64, f64)>,
    role: Option<Role>,
    last: Option<f64>,
    range: Option<(f64, f64)>,
    rise_count: usize,
    step_count: usize,
    fall_count: usize,
    has_fractions: bool,
    /// How many values no label can be.
    misfit_count: usize,
}

pub(super) struct Outline {
    stretch_samples: usize,
    origin: Option<f64>,
    pub points: Vec<[f32; 2]>,
}

impl StepPattern {
    /// Without a role, it watches for any.
    pub fn new(role: Option<Role>, keeps_stamps: bool) -> Self {
        Self {
            stamps: keeps_stamps.then(Vec::new),
            role,
            ..Self::default()
        }
    }

    fn take(&mut self, first: usize, values: &[f64]) {
        let is_annotation = self.role == Some(Role::Annotation);
        let keeps_jumps = is_annotation || matches!(self.role, None | Some(Role::Counter));
        for (sample, &value) in (first..).zip(values) {
            // An empty cell between two equal remarks makes them two events.
            let value = if is_annotation && value.is_nan() {
                0.0
            } else {
                value
            };
            if !value.is_finite() {
                continue;
            }
            let (lowest, highest) = self.range.unwrap_or((value, value));
            self.range = Some((lowest.min(value), highest.max(value)));
            self.has_fractions |= value != (value as i64) as f64;
            // An annotation is 0 before the recording, so that one at its first sample is a change.
            let before =
                self.last
                    .replace(value)
                    .unwrap_or(if is_annotation { 0.0 } else { value });
            self.misfit_count += usize::from(value != f64::from(value as u16));

            let is_step = value - before == 1.0;
            self.rise_count += usize::from(value > before);
            self.fall_count += usize::from(value < before);
            self.step_count += usize::from(is_step);
            let is_jump = value != before && (is_annotation || !(is_step || self.has_fractions));
            if keeps_jumps && is_jump && self.jumps.len() < MOST_ANNOTATIONS {
                self.jumps.push((sample, before, value));
            }
        }
        // A time may start again with each trial.
        if self.role.is_none() && self.fall_count * SHORTEST_TRIAL_RISES > self.rise_count {
            self.stamps = None;
        }
        if let Some(stamps) = &mut self.stamps {
            stamps.extend_from_slice(values);
        }
    }
}

impl Outline {
    pub fn new(sample_count: usize) -> Self {
        Self {
            stretch_samples: sample_count.div_ceil(OUTLINE_POINTS).max(1),
            origin: None,
            points: Vec::new(),
        }
    }

    fn take(&mut self, mut first: usize, mut values: &[f64]) {
        // Time stamps are too large for their steps to show in single precision.
        self.origin =
            (self.origin).or_else(|| values.iter().copied().find(|each| each.is_finite()));
        while !values.is_empty() {
            let (point, within) = (first / self.stretch_samples, first % self.stretch_samples);
            let (stretch, rest) = values.split_at(values.len().min(self.stretch_samples - within));
            (self.points).resize(self.points.len().max(point + 1), [f32::MAX, f32::MIN]);
            let [lowest, highest] = &mut self.points[point];
            for value in stretch.iter().filter(|value| value.is_finite()) {
                let value = (value - self.origin.unwrap_or(0.0)) as f32;
                (*lowest, *highest) = (lowest.min(value), highest.max(value));
            }
            (first, values) = (first + stretch.len(), rest);
        }
    }
}

/// Whether values rise about evenly, and fall only to start again.
pub(super) fn rise_evenly(values: &[f64]) -> bool {
    let is_even = |run: &[f64]| {
        let mut finite = run.iter().filter(|value| value.is_finite());
        let middle = run[run.len() / 2..].iter().find(|value| value.is_finite());
        let ends = finite.next().zip(finite.next_back()).zip(middle);
        ends.is_some_and(|((first, last), middle)| {
            ((middle - first) / (last - first) - 0.5).abs() < 0.25
        })
    };
    let runs =
        || values.chunk_by(|one, next| one.partial_cmp(next) != Some(std::cmp::Ordering::Greater));
    let even_count: usize = runs().filter(|run| is_even(run)).map(<[_]>::len).sum();
    let run_count = runs().count();
    10 * even_count > 9 * values.len()
        && (run_count == 1 || run_count * SHORTEST_TRIAL_RISES <= values.len())
}

impl ColumnStatistics {
    pub fn take(&mut self, first: usize, values: &[f64]) {
        self.length = self.length.max(first + values.len());
        // Eight sums at once, which the processor need not take in turn.
        let (eights, rest) = values.as_chunks::<8>();
        let add = |sums: [f64; 8], eight: &[f64; 8]| std::array::from_fn(|at| sums[at] + eight[at]);
        let sum: f64 = eights.iter().fold([0.0; 8], add).iter().chain(rest).sum();
        if sum.is_finite() {
            self.sum += sum;
        } else {
            for (sample, value) in (first..).zip(values) {
                if value.is_finite() {
                    self.sum += value;
                } else {
                    self.missing_count += 1;
                    self.first_missing.get_or_insert(sample);
                }
            }
        }
        self.waveform.take(first, values);
        if let Some(outline) = &mut self.outline {
            outline.take(first, values);
        }
        if let Some(steps) = &mut self.steps {
            steps.take(first, values);
            // It is plainly a signal, and watching costs more than all the rest.
            if steps.role.is_none() && steps.fall_count > 64 + self.length / FEWEST_TELLING {
                self.steps = None;
            }
        }
    }

    pub fn holds_labels(&self) -> bool {
        let most = MOST_STRAYS.min(self.length / SHORTEST_CUE_SAMPLES);
        (self.steps.as_ref()).is_some_and(|steps| steps.misfit_count <= most)
    }

    /// Whether it falls as often as a signal does.
    pub fn fluctuates(&self) -> bool {
        let falls = |steps: &StepPattern| {
            steps.fall_count > FEWEST_TELLING + steps.step_count.max(self.length / 3)
        };
        self.steps.as_ref().is_some_and(falls)
    }

    /// What its values show it to be, unless that is a signal.
    pub fn apparent_role(&self) -> Option<Role> {
        let steps = self
            .steps
            .as_ref()
            .filter(|_| self.length >= FEWEST_TELLING)?;
        let change_count = steps.rise_count + steps.fall_count;

        let is_small = steps.range.is_some_and(|(_, highest)| highest < 100.0);
        if !steps.has_fractions && 10 * steps.step_count >= 9 * (self.length - 1) {
            Some(Role::Counter)
        } else if self.holds_labels()
            && is_small
            && change_count * SHORTEST_CUE_SAMPLES <= self.length
        {
            (change_count > 0).then_some(Role::Label)
        } else {
            let rises = steps.rise_count + 1 >= FEWEST_TELLING;
            (rises && steps.stamps.as_deref().is_some_and(rise_evenly)).then_some(Role::Time)
        }
    }

    /// Where a counter skips: the sample after each skip, and how many counts are missing.
    pub fn skips(&self) -> Vec<(usize, f64)> {
        let Some(steps) = self.steps.as_ref() else {
            return Vec::new();
        };
        let (lowest, highest) = steps.range.unwrap_or_default();
        let missing = |&(sample, before, after): &(usize, f64, f64)| {
            let count = (after - before - 1.0).rem_euclid(highest - lowest + 1.0);
            (count > 0.0).then_some((sample, count))
        };
        // One that seldom goes up by one counts something other than samples.
        let counts_samples = steps.step_count >= steps.jumps.len();
        let jumps = steps.jumps.iter().filter(|_| counts_samples);
        jumps.filter_map(missing).collect()
    }
}
