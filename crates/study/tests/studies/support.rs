//! Recordings with a known make-up.

use myosyn_signal::{Channel, Labels, Montage, Recording};
use myosyn_study::{Kind, Person, Pooling, Rule, Settings, Study, StudyError};
use myosyn_synergy::similarity::{best_matches, cosine, pairwise};
use ndarray::{Array1, Array2};
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

pub fn recording(emg: Array2<f32>, rate_hz: f64) -> Recording {
    Recording::new(
        Montage::new(rate_hz, Channel::numbered(emg.ncols(), "uV"), Vec::new()),
        emg,
    )
    .expect("finite samples")
}

pub fn matrix(rows: &[Vec<f32>]) -> Array2<f32> {
    Array2::from_shape_vec((rows.len(), rows[0].len()), rows.concat()).expect("even rows")
}

/// Few restarts, so that the tests are quick.
pub fn settings(kind: Kind, rule: Rule) -> Settings {
    let mut settings = Settings::new(kind);
    (settings.rule, settings.restarts) = (rule, Some(5));
    settings
}

pub fn analyse(recording: &Recording, settings: &Settings) -> Result<Person, StudyError> {
    Person::analyse("one.mat", recording, settings, &mut |_| {})
}

/// Its people are named S1, S2 and so on.
pub fn study(
    recordings: impl IntoIterator<Item = Recording>,
    settings: &Settings,
    pooling: Pooling,
) -> Study {
    let person = |(number, recording)| {
        Person::analyse(
            &format!("S{number}_A1.mat"),
            &recording,
            settings,
            &mut |_| {},
        )
        .expect("a finding")
    };
    Study::pool(
        settings.clone(),
        pooling,
        (1..).zip(recordings).map(person).collect(),
        Vec::new(),
        &mut |_| {},
    )
}

/// The cosine of each true row with its match.
pub fn likenesses(truth: &Array2<f32>, found: &Array2<f32>) -> Vec<f32> {
    best_matches(pairwise(truth.view(), found.view(), cosine).view())
        .into_iter()
        .map(|(.., likeness)| likeness)
        .collect()
}

/// Synergies by twelve channels: each is strong on channels of its own, and leaks into the rest.
pub fn synergies(count: usize, seed: u64) -> Array2<f32> {
    let mut random = Pcg32::seed_from_u64(seed);
    Array2::from_shape_fn((count, 12), |(synergy, channel)| {
        if channel % count == synergy {
            random.random_range(0.6..1.0)
        } else {
            random.random_range(0.0..0.08)
        }
    })
}

/// Three repetitions of each movement, which `drives` gives as the synergy that it activates, with
/// rest between. Envelopes are at 100 Hz, and raw EMG is noise of that size at 1000 Hz.
pub fn moving(weights: &Array2<f32>, drives: &[usize], is_raw: bool, seed: u64) -> Recording {
    let (mut random, rate_hz) = (Pcg32::seed_from_u64(seed), if is_raw { 1000 } else { 100 });
    let (mut emg, mut motions) = (Array2::zeros((0, weights.ncols())), Vec::new());
    for (label, &synergy) in (0..3).flat_map(|_| (1..).zip(drives)) {
        let effort: f32 = random.random_range(0.8..1.2);
        for sample in 0..3 * rate_hz {
            let phase = (sample as f32 / rate_hz as f32 - 0.5) / 2.0;
            let is_moving = (0.0..1.0).contains(&phase);
            let level = if is_moving {
                effort * (std::f32::consts::PI * phase).sin()
            } else {
                0.0
            };
            let values: Array1<f32> = weights.row(synergy).mapv(|weight| {
                let noise: f32 = random.sample(StandardNormal);
                (100.0 * level * weight + 1.0) * if is_raw { noise } else { 1.0 + 0.05 * noise }
            });
            emg.push_row(values.view()).expect("as many channels");
            motions.push(if is_moving { label } else { 0 });
        }
    }
    recording(emg, rate_hz.into())
        .with_labels(Labels::new(motions, Vec::new()))
        .expect("a label each")
}
