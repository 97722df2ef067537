//! Whether a recording is the one that saved units are from.
//!
//! The evidence is what every file of units holds, its discharges and its decoder. No measure
//! depends on the unit of the samples, so a recording passes in whatever format it was saved.

use myosyn_signal::{Recording, statistics::median};
use ndarray::Axis;

use crate::{
    Decomposition, EditingError, SavedUnits, TaskDescription, Unit,
    learning::mixture::Mixture,
    numeric::parallel::Parallel,
    numeric::{
        layout::nearest_row,
        linear::{add_scaled, dot, product, rows, transposed},
    },
    online::model::GroupModel,
    preprocessing::excerpt::{self, Excerpt, LONGEST_S, PIECE_S},
};

/// A source peaks at a discharge if it is lower at all of this many steps to either side.
const PEAK_STEPS: usize = 20;
const PEAK_STEP_S: f64 = 0.0005;
/// Sources peak at up to 0.06 of the discharges in another recording or one sample off, and in their
/// own at 0.27 even where edits have left only a small unit among large ones.
const LEAST_PEAK_SHARE: f32 = 0.15;
/// Whole decompositions and decoded files reach 0.52 or more.
const CLEAR_PEAK_SHARE: f32 = 0.4;
/// A share between those two is of small units, whose worst pair of channels still correlates
/// positively, or of channels all moved by an electrode, which give -0.49 or less.
const MOVED_CORRELATION: f32 = -0.2;
/// Two exchanged channels that show the units give -0.76 or less. Decoding another person, whose
/// action potentials are least like the stored ones, gives -0.36.
const EXCHANGED_CORRELATION: f32 = -0.7;
/// With fewer units, of so many discharges each, some pair of channels reaches that by chance.
const FEWEST_UNITS: usize = 4;
const FEWEST_DISCHARGES: usize = 10;
/// The median [`energy_ratio`] is 0.95 to 1.07 in an unrelated recording, and from 2.4 up in the trains' own. It is
/// set low because a single faint candidate may reach only 1.4.
const LEAST_ENERGY_RATIO: f32 = 1.3;
/// A train of fewer than the first number says too little, and more discharges than the second only cost time.
const AVERAGED_COUNTS: [usize; 2] = [20, 200];

impl SavedUnits {
    /// Checks that these units are from this recording, in whatever format or unit it was saved.
    ///
    /// Without accepted units there is no decoder, and the candidates alone cannot tell the order of
    /// the channels or a shift of a few milliseconds. Without those either, the shape and the rate
    /// decide.
    ///
    /// # Errors
    /// Where it has another shape or rate, or does not show the units at their discharges.
    pub fn check_origin(&self, recording: &Recording) -> Result<(), EditingError> {
        Self::check_recording(&self.to_curation(), recording)?;
        let (montage, wanted_hz) = (recording.montage(), self.decomposition.sample_rate_hz);
        if !montage.runs_at(wanted_hz) {
            return Err(EditingError::OtherRate {
                wanted_hz,
                found_hz: montage.sample_rate_hz,
            });
        }
        let Decomposition { model, units, .. } = &self.decomposition;
        // A damaged decoder is no evidence, and editing learns a new one.
        let is_damaged = model.check().is_err() || model.channel_count != recording.emg().ncols();
        let is_shown = if is_damaged {
            true
        } else if !units.is_empty() && units.len() == model.unit_count() {
            decoder_agrees(&self.decomposition, recording)
        } else {
            trains_agree(&self.decomposition, recording)
        };
        is_shown.then_some(()).ok_or(EditingError::OtherSignal)
    }
}

fn description(decomposition: &Decomposition, channels: Vec<usize>) -> TaskDescription {
    TaskDescription {
        index: 0,
        channels,
        conditioning: decomposition.model.conditioning,
        settings: decomposition.settings.clone(),
    }
}

/// Whether every grid shows its stored filters and action potentials at the discharges.
fn decoder_agrees(decomposition: &Decomposition, recording: &Recording) -> bool {
    let mut units = decomposition.units.iter();
    let mut grids: Vec<GridEvidence<'_>> = (decomposition.model.groups.iter())
        .map(|group| GridEvidence::new(group, &mut units))
        .collect();
    let emg = recording.emg();
    let description = description(decomposition, (0..emg.ncols()).collect());
    let piece_rows = description.layout().samples_in(PIECE_S);
    let piece_count = emg
        .nrows()
        .div_ceil(piece_rows * description.layout().thinning);
    for (index, piece) in excerpt::pieces(emg, &description, 0..piece_count).enumerate() {
        for grid in &mut grids {
            grid.observe(&piece, emg.ncols(), index * piece_rows);
        }
    }
    grids.iter().all(GridEvidence::agrees)
}

/// What a recording shows at the discharges of one grid's units.
struct GridEvidence<'a> {
    model: &'a GroupModel,
    units: Vec<UnitEvidence<'a>>,
    discharge_count: usize,
    /// At how many of those the unit's source peaks.
    peak_count: usize,
}

struct UnitEvidence<'a> {
    discharges: &'a [usize],
    filter: Vec<f32>,
    /// The stored action potential, samples by components.
    waveform: Vec<f32>,
    /// The spike-triggered sum, samples by the grid's channels, of `count` discharges.
    sum: Vec<f32>,
    count: usize,
}

impl<'a> GridEvidence<'a> {
    /// Takes one of `units` for each that the model reports.
    fn new(model: &'a GroupModel, units: impl Iterator<Item = &'a Unit>) -> Self {
        let reported = model.units.iter().filter(|unit| unit.reported);
        let units = reported.zip(units).map(|(stored, unit)| UnitEvidence {
            discharges: &unit.discharges,
            filter: stored.filter.values().collect(),
            waveform: stored.waveform.values().collect(),
            sum: vec![0.0; model.layout.waveform_length * model.channels.len()],
            count: 0,
        });
        Self {
            model,
            units: units.collect(),
            discharge_count: 0,
            peak_count: 0,
        }
    }

    /// Takes filtered working samples (by all channels), less the discharges near their ends.
    fn observe(&mut self, piece: &[f32], channel_count: usize, first_row: usize) {
        let (layout, channels, width) =
            (&self.model.layout, &self.model.channels, self.model.width());
        let samples: Vec<f32> = (piece.chunks_exact(channel_count))
            .flat_map(|sample| channels.iter().map(|&channel| sample[channel]))
            .collect();
        let basis = rows(&self.model.basis, width);
        let components = product(rows(&samples, channels.len()), basis);
        let step = layout.samples_in(PEAK_STEP_S).max(1);
        let margin = (PEAK_STEPS * step + layout.filter_reach()).max(layout.waveform_length);
        let inside = margin..(samples.len() / channels.len()).saturating_sub(margin);
        let row_of = |sample: &usize| {
            let row = sample.checked_add(layout.thinning / 2)? / layout.thinning;
            row.checked_sub(first_row)
                .filter(|row| inside.contains(row))
        };
        for unit in &mut self.units {
            let source = |row: usize| -> f32 {
                let taps = layout.taps(&components, width, row);
                (taps.zip(unit.filter.chunks_exact(width)))
                    .map(|(tap, weights)| dot(tap, weights))
                    .sum()
            };
            for row in unit.discharges.iter().filter_map(row_of) {
                let height = source(row);
                let mut others = (1..=PEAK_STEPS).flat_map(|n| [row - n * step, row + n * step]);
                self.peak_count += usize::from(others.all(|other| source(other) < height));
                self.discharge_count += 1;
                let start = (row - layout.waveform_before) * channels.len();
                add_scaled(&mut unit.sum, 1.0, &samples[start..]);
                unit.count += 1;
            }
        }
    }

    fn agrees(&self) -> bool {
        // A share may fall short by two standard errors, so that a few discharges refuse nothing.
        let reaches = |share: f32| {
            let expected = share * self.discharge_count as f32;
            self.peak_count as f32 >= expected - 2.0 * (expected * (1.0 - share)).sqrt()
        };
        let firing = (self.units.iter()).filter(|unit| unit.count >= FEWEST_DISCHARGES);
        if reaches(CLEAR_PEAK_SHARE) {
            firing.count() < FEWEST_UNITS
                || self.least_difference_correlation() > EXCHANGED_CORRELATION
        } else {
            reaches(LEAST_PEAK_SHARE) && self.least_difference_correlation() > MOVED_CORRELATION
        }
    }

    /// How the difference between two channels' spike-triggered sums correlates with that between
    /// their stored action potentials, for the worst pair. Exchanging the two reverses its sign.
    fn least_difference_correlation(&self) -> f32 {
        let (channel_count, width) = (self.model.channels.len(), self.model.width());
        // The basis has orthogonal columns, so each is inverted by its own squared length.
        let mut inverse = transposed(&self.model.basis, width);
        for component in inverse.chunks_exact_mut(channel_count) {
            let energy = dot(component, component);
            component.iter_mut().for_each(|weight| *weight /= energy);
        }
        let (mut stored, mut found) = (Vec::new(), Vec::new());
        for unit in &self.units {
            let potential = product(rows(&unit.waveform, width), rows(&inverse, channel_count));
            // A unit counts by its discharges and not its size, so that no single one decides.
            let weight = (unit.count as f32 / dot(&potential, &potential)).sqrt();
            let mean_weight = weight / unit.count.max(1) as f32;
            stored.extend(potential.iter().map(|value| value * weight));
            found.extend(unit.sum.iter().map(|value| value * mean_weight));
        }
        let length = stored.len() / channel_count;
        let [stored, found] = [stored, found].map(|values| transposed(&values, channel_count));
        let difference = |values: &[f32], first: usize, second: usize| {
            let mut difference = values[first * length..][..length].to_vec();
            add_scaled(&mut difference, -1.0, &values[second * length..]);
            difference
        };
        let pairs = (0..channel_count).flat_map(|a| (0..a).map(move |b| (a, b)));
        let correlations = pairs.map(|(first, second)| {
            let [a, b] = [&stored, &found].map(|values| difference(values, first, second));
            dot(&a, &b) / (dot(&a, &a).sqrt() * dot(&b, &b).sqrt())
        });
        correlations
            .filter(|each| each.is_finite())
            .fold(1.0, f32::min)
    }
}

/// Whether the typical train has an action potential at all, on any grid: a format may have lost
/// their layout.
fn trains_agree(decomposition: &Decomposition, recording: &Recording) -> bool {
    let candidates = decomposition.candidates.iter().map(|each| &each.unit);
    let trains: Vec<&Unit> = (decomposition.units.iter().chain(candidates))
        .filter(|train| train.discharges.len() >= AVERAGED_COUNTS[0])
        .collect();
    if trains.is_empty() {
        return true;
    }
    let mut ratios = vec![0.0_f32; trains.len()];
    for channels in recording.montage().groups() {
        let emg = recording.emg().select(Axis(1), &channels);
        let description = description(decomposition, channels);
        let layout = description.layout();
        let Some(excerpt) = Excerpt::new(
            emg.view(),
            &description,
            Some(LONGEST_S),
            &Parallel::default(),
        ) else {
            continue;
        };
        let mixture = Mixture::new(excerpt, layout, Parallel::default());
        let Some(whitener) = mixture.background(1.0).whitener() else {
            continue;
        };
        let excerpt = &mixture.excerpt;
        for (train, ratio) in trains.iter().zip(&mut ratios) {
            let mut ticks = excerpt.ticks_of(&train.discharges, &layout);
            ticks.retain(|&tick| layout.has_room(tick, mixture.row_count()));
            let mut patterns: Vec<f32> = (ticks.iter().take(AVERAGED_COUNTS[1]))
                .flat_map(|&tick| layout.taps(&excerpt.samples, excerpt.width, nearest_row(tick)))
                .flatten()
                .copied()
                .collect();
            whitener.whiten(&mut patterns);
            *ratio = ratio.max(energy_ratio(&patterns, whitener.size()));
        }
    }
    median(ratios) >= LEAST_ENERGY_RATIO
}

/// The energy of the sum of `patterns`, each scaled to a length of 1, over their number: about 1
/// where they have nothing in common.
fn energy_ratio(patterns: &[f32], size: usize) -> f32 {
    let mut sum = vec![0.0; size];
    for pattern in patterns.chunks_exact(size) {
        let energy = dot(pattern, pattern).max(f32::MIN_POSITIVE);
        add_scaled(&mut sum, energy.sqrt().recip(), pattern);
    }
    dot(&sum, &sum) / (patterns.len() / size).max(1) as f32
}
