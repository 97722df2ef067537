//! Signals made from formulas, whose units are known exactly.

use myosyn_decomposition::{Decoder, DecompositionError, Plan, Settings, Task, decompose};
use myosyn_signal::{Assessment, Channel, Grid, Montage, Recording};
use ndarray::{Array2, Axis, concatenate, s};
use rand::RngExt;
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

use crate::{Trains, accurate_count, decode, trains_of, units_of};

const CHANNEL_COUNT: usize = 20;
const UNIT_COUNT: usize = 4;

fn recording(emg: Array2<f32>, sample_rate_hz: f64) -> Recording {
    let montage = Montage::new(
        sample_rate_hz,
        Channel::numbered(emg.ncols(), ""),
        Vec::new(),
    );
    Recording::new(montage, emg).expect("the samples are finite")
}

fn noise(duration_s: f64, sample_rate_hz: f64, random: &mut Pcg32) -> Array2<f32> {
    let shape = ((duration_s * sample_rate_hz) as usize, CHANNEL_COUNT);
    Array2::from_shape_simple_fn(shape, || random.sample(StandardNormal))
}

/// Adds a biphasic wave that reaches each channel with its own size and delay.
fn add_source(emg: &mut Array2<f32>, sample_rate_hz: f64, times_s: &[f64], random: &mut Pcg32) {
    const WIDTH_S: f64 = 0.0012;
    for mut channel in emg.columns_mut() {
        let (size, delay_s) = (
            random.random_range(-12.0..12.0),
            random.random_range(0.0..0.004),
        );
        for centre_s in times_s.iter().map(|time_s| time_s + delay_s) {
            let [first, last] =
                [-5.0, 5.0].map(|widths| ((centre_s + widths * WIDTH_S) * sample_rate_hz) as usize);
            for sample in first..last {
                let phase = (sample as f64 / sample_rate_hz - centre_s) / WIDTH_S;
                channel[sample] += (size * phase * (-0.5 * phase * phase).exp()) as f32;
            }
        }
    }
}

fn times_s(duration_s: f64, mut interval_s: impl FnMut() -> f64) -> Vec<f64> {
    let times_s = std::iter::successors(Some(0.1 + interval_s()), |time_s| {
        Some(time_s + interval_s())
    });
    times_s
        .take_while(|time_s| *time_s < duration_s - 0.1)
        .collect()
}

/// Six seconds of a few units in white noise.
pub fn muscle(sample_rate_hz: f64, seed: u64) -> (Recording, Trains) {
    let random = &mut Pcg32::new(seed, 0);
    let mut emg = noise(6.0, sample_rate_hz, random);
    let mut truth = Vec::new();
    for _ in 0..UNIT_COUNT {
        let times_s = times_s(6.0, || random.random_range(0.06..0.1));
        add_source(&mut emg, sample_rate_hz, &times_s, random);
        truth.push(
            times_s
                .iter()
                .map(|time_s| (time_s * sample_rate_hz).round() as usize)
                .collect(),
        );
    }
    (recording(emg, sample_rate_hz), truth)
}

#[test]
fn every_unit_is_found_and_followed_at_any_rate() {
    for (seed, rate_hz) in (0..).zip([1000.0, 1500.0, 2000.0, 2048.0, 3000.0, 4096.0, 10_240.0]) {
        let (recording, truth) = muscle(rate_hz, seed);
        let decomposition = units_of(&recording);
        assert_eq!(decomposition.units.len(), UNIT_COUNT, "at {rate_hz} Hz");
        for found in [
            trains_of(&decomposition),
            decode(&decomposition.model, recording.emg(), 1),
        ] {
            assert_eq!(
                accurate_count(&found, &truth, rate_hz),
                UNIT_COUNT,
                "at {rate_hz} Hz"
            );
        }
    }
}

#[test]
fn the_unit_of_measurement_an_offset_and_bridged_channels_do_not_matter() {
    let (original, truth) = muscle(2048.0, 20);
    let bridged = concatenate![Axis(1), original.emg(), original.emg()];
    for emg in [&original.emg() * 1e-6, &original.emg() * 1e4 + 8e6, bridged] {
        let found = trains_of(&units_of(&recording(emg, 2048.0)));
        assert_eq!(accurate_count(&found, &truth, 2048.0), UNIT_COUNT);
    }
}

#[test]
fn noise_hum_heartbeats_and_random_artefacts_are_not_units() {
    let random = &mut Pcg32::new(30, 0);
    let random_times_s = times_s(30.0, || -0.15 * random.random_range(1e-3..1.0_f64).ln());
    let heartbeats_s = times_s(30.0, || random.random_range(0.7..0.8));
    let [hum_50_s, hum_60_s, stimuli_s] =
        [50.0, 60.0, 25.0].map(|rate_hz| times_s(30.0, || 1.0 / rate_hz));
    let cases = [
        Vec::new(),
        hum_50_s,
        hum_60_s,
        stimuli_s,
        heartbeats_s,
        random_times_s,
    ];
    for (case, times_s) in cases.iter().enumerate() {
        let mut emg = noise(30.0, 2048.0, random);
        add_source(&mut emg, 2048.0, times_s, random);
        let decomposition = units_of(&recording(emg, 2048.0));
        assert_eq!(decomposition.units, [], "case {case}");
        assert_eq!(decomposition.model.unit_count(), 0);
    }
}

#[test]
fn packets_of_any_size_give_the_same_discharges() {
    let (recording, _) = muscle(2048.0, 40);
    let model = units_of(&recording).model;
    let expected = decode(&model, recording.emg(), 128);
    for packet_samples in [1, 7, 100, 5000, 1 << 20] {
        assert_eq!(decode(&model, recording.emg(), packet_samples), expected);
    }
}

#[test]
fn the_decoder_recovers_from_samples_that_are_not_numbers() {
    let (recording, _) = muscle(2048.0, 41);
    let model = units_of(&recording).model;
    let later_discharges = |spoilt: f32| {
        let mut filtered = model.conditioning().apply(recording.emg());
        filtered.slice_mut(s![1000..1100, 3]).fill(spoilt);
        let mut discharges = Decoder::new(&model).unwrap().push(filtered.view());
        discharges.retain(|discharge| discharge.sample > 4096);
        discharges
    };
    let expected = later_discharges(0.0);
    assert!(expected.len() > 100);
    for spoilt in [f32::NAN, f32::INFINITY, 1e30, 1e5] {
        assert_eq!(later_discharges(spoilt), expected, "{spoilt}");
    }
}

#[test]
fn tasks_may_finish_in_any_order_and_a_unit_on_two_grids_counts_once() {
    let (single, truth) = muscle(2048.0, 50);
    let emg = concatenate![Axis(1), single.emg(), single.emg()];
    let grid = |first: usize| {
        Grid::new(
            "",
            None,
            vec![(first..first + CHANNEL_COUNT).map(Some).collect()],
        )
    };
    let montage = Montage::new(
        2048.0,
        Channel::numbered(emg.ncols(), ""),
        vec![grid(0), grid(CHANNEL_COUNT)],
    );
    let recording = Recording::new(montage, emg).unwrap();
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let plan = Plan::new(&recording, &assessment, &Settings::default()).unwrap();
    let results = (0..plan.task_count()).rev().map(|index| {
        let mut reports = Vec::new();
        let result = plan.task(index, &recording).run(&mut |progress| {
            reports.push((progress.fraction, progress.units.len()));
        });
        assert!(reports.is_sorted_by_key(|report| report.0));
        assert!(reports.iter().any(|report| report.0 < 0.9 && report.1 > 0));
        assert_eq!(reports.last(), Some(&(1.0, UNIT_COUNT)));
        result
    });
    let decomposition = plan.finish(results.collect());
    assert_eq!(decomposition, units_of(&recording));
    assert_eq!(decomposition.units.len(), UNIT_COUNT);
    let decoded = decode(&decomposition.model, recording.emg(), 128);
    assert_eq!(accurate_count(&decoded, &truth, 2048.0), UNIT_COUNT);
}

#[test]
fn a_task_with_unusable_samples_finds_nothing() {
    let (recording, _) = muscle(2048.0, 60);
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let task = Plan::new(&recording, &assessment, &Settings::default())
        .unwrap()
        .task(0, &recording);
    let mut cases = vec![
        &task.samples * 0.0,
        &task.samples * f32::NAN,
        &task.samples * 1e30,
    ];
    cases.extend([0, 1, 5, 300].map(|length| task.samples.slice(s![..length, ..]).to_owned()));
    cases.push(task.samples.slice(s![.., 1..]).to_owned());
    for samples in cases {
        assert_eq!(
            Task::new(task.description.clone(), samples)
                .run(&mut |_| {})
                .units(),
            []
        );
    }
}

#[test]
fn unsuitable_recordings_are_refused_by_cause() {
    let refusal = |emg: Array2<f32>, rate_hz| {
        let recording = recording(emg, rate_hz);
        let assessment = Assessment::of(recording.montage(), recording.emg());
        decompose(&recording, &assessment, &Settings::default()).unwrap_err()
    };
    let emg = noise(4.0, 2048.0, &mut Pcg32::new(70, 0));
    let narrow = emg.slice(s![.., ..8]).to_owned();
    assert!(matches!(
        refusal(narrow, 2048.0),
        DecompositionError::TooFewChannels { usable: 8, .. }
    ));
    assert!(matches!(
        refusal(emg.clone(), 200.0),
        DecompositionError::RateTooLow { .. }
    ));
    assert!(matches!(
        refusal(emg.clone(), 44_100.0),
        DecompositionError::RateTooHigh { .. }
    ));
    assert!(matches!(
        refusal(emg, 4096.0),
        DecompositionError::TooShort { .. }
    ));
}

#[test]
fn parts_that_were_searched_apart_give_each_unit_once_for_the_whole() {
    let (whole, truth) = muscle(2048.0, 80);
    let assessment = Assessment::of(whole.montage(), whole.emg());
    let plan = Plan::new(&whole, &assessment, &Settings::with_most_searches(0)).unwrap();
    let half = whole.emg().nrows() / 2;
    let initial_trains = [0, half].into_iter().flat_map(|start| {
        let part = recording(
            whole.emg().slice(s![start..start + half, ..]).to_owned(),
            2048.0,
        );
        units_of(&part)
            .units
            .into_iter()
            .map(move |unit| unit.moved(|sample| Some(start + sample)))
    });
    let initial_trains: Vec<_> = initial_trains.collect();
    assert_eq!(initial_trains.len(), 2 * UNIT_COUNT);
    let found = trains_of(&plan.finish(vec![
        plan.task(0, &whole).with_initial_trains(&initial_trains).run(&mut |_| {}),
    ]));
    assert_eq!(
        (found.len(), accurate_count(&found, &truth, 2048.0)),
        (UNIT_COUNT, UNIT_COUNT)
    );
}

#[test]
fn an_excluded_span_and_channel_leave_no_trace() {
    let (original, mut truth) = muscle(2048.0, 81);
    let (mut emg, span) = (original.emg().to_owned(), 3000..5500);
    emg.slice_mut(s![3500..4000, ..])
        .mapv_inplace(|value| 30.0 * value.abs().sqrt());
    let recording = recording(emg, 2048.0);
    let mut settings = Settings::default();
    (settings.excluded_spans, settings.excluded_channels) = (vec![span.clone()], vec![2]);
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let decomposition = decompose(&recording, &assessment, &settings).unwrap();
    let found = trains_of(&decomposition);
    truth
        .iter_mut()
        .for_each(|train| train.retain(|sample| !span.contains(sample)));
    assert_eq!(accurate_count(&found, &truth, 2048.0), UNIT_COUNT);
    assert!(found.iter().flatten().all(|sample| !span.contains(sample)));
    assert!(
        decomposition
            .model
            .channels_in_use()
            .all(|channel| channel != 2)
    );
}
