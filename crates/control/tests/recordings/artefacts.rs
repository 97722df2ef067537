//! Seeded artefacts, through the decomposition, the online decoder and every controller.

use myosyn_control::{Calibration, Calibrator, Map, Method, Pipeline};
use myosyn_signal::{Recording, statistics::root_mean_square};
use myosyn_simulator::{ForearmSettings, Preset, VirtualForearm, record};
use ndarray::{Array2, Axis, s};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::support::{with_emg, with_method};

const TURN_S: f64 = 3.0;
const GRID_TURN_S: f64 = 4.0;

/// Two postures, on one grid, which is enough for some units and quick.
fn grid_take() -> Recording {
    let forearm = &mut VirtualForearm::new(&ForearmSettings::new(Preset::Grids, 5));
    let take = record(forearm, 2.0 * GRID_TURN_S, |time_s| {
        match time_s % GRID_TURN_S {
            ..0.8 => (0, 1, 0.0),
            _ => (if time_s < GRID_TURN_S { 4 } else { 7 }, 1, 0.3),
        }
    });
    with_emg(
        &take.recording,
        take.recording.emg().slice(s![.., ..64]).to_owned(),
    )
}

fn band_take() -> Recording {
    let forearm = &mut VirtualForearm::new(&ForearmSettings::new(Preset::Armband, 5));
    let take = record(forearm, 6.0 * TURN_S, |time_s| match time_s % TURN_S {
        ..1.0 => (0, 1, 0.0),
        _ => (3 + (time_s / TURN_S) as u16 % 3, 1, 0.3),
    });
    take.recording
}

/// Adds a pop, a tap, a clipped or frozen stretch or a lone spike, of any size that a file can hold.
fn spoil(emg: &mut Array2<f32>, rate_hz: f32, usual: f32, random: &mut Pcg32) {
    let (sample_count, channel_count) = emg.dim();
    let start = random.random_range(0..sample_count);
    let first = random.random_range(0..channel_count);
    let channels = match random.random_range(0..3) {
        0 => 0..channel_count,
        count => first..channel_count.min(first + count),
    };
    let exponent = if random.random_bool(0.7) {
        random.random_range(0.7..2.0)
    } else {
        random.random_range(2.0..34.0)
    };
    let size = usual * 10_f32.powf(exponent) * [1.0, -1.0][random.random_range(0..2)];
    let (kind, length_s) = (random.random_range(0..5), random.random_range(0.02..1.0));
    for (index, mut row) in emg
        .slice_mut(s![start.., channels])
        .rows_mut()
        .into_iter()
        .enumerate()
    {
        let time_s = index as f32 / rate_hz;
        row.mapv_inplace(|value| match kind {
            0 => value + size * (-time_s / 0.05).exp(),
            1 => value + size * (-time_s / 0.1).exp() * (75.0 * time_s).sin(),
            2 if time_s < length_s => size,
            3 if time_s < length_s => 0.0,
            4 if index == 0 => size,
            _ => value,
        });
    }
}

fn spoilt(take: &Recording, random: &mut Pcg32) -> Recording {
    let (mut emg, rate_hz) = (take.emg().to_owned(), take.montage().sample_rate_hz as f32);
    let usual = root_mean_square(emg.iter().copied());
    (0..random.random_range(1..5)).for_each(|_| spoil(&mut emg, rate_hz, usual, random));
    with_emg(take, emg)
}

fn calibrate(take: &Recording) -> Option<Calibration> {
    let calibrator = Calibrator::new(take, &Default::default()).ok()?;
    Some(calibrator.with_search(|tasks| tasks.iter().map(|task| task.run(&mut |_| {})).collect()))
}

/// Every method and map in turn, each for a few seconds of the same stream.
fn gives_sound_steps(calibration: &Calibration, take: &Recording, turn: usize) {
    let mut pipeline = Pipeline::new(calibration, take.montage()).expect("it is whole");
    let choices = (Method::ALL.iter()).flat_map(|&method| {
        let maps = Map::ALL
            .iter()
            .take(if method.uses_synergies() { 3 } else { 1 });
        maps.map(move |&map| (method, map))
    });
    let pieces = take.emg();
    let pieces = pieces.axis_chunks_iter(Axis(0), take.emg().nrows().div_ceil(13));
    for (piece, (method, map)) in pieces.zip(choices.cycle().skip(turn)) {
        pipeline.choose(method, map);
        for step in pipeline.push(piece) {
            let mut commands = step.commands.iter().chain(step.fingers.iter().flatten());
            assert!(
                commands.all(|share| (0.0..=1.0).contains(share)),
                "{method:?}: {step:?}"
            );
        }
    }
}

fn survives(take: &Recording, seeds: std::ops::Range<u64>) -> Calibration {
    let clean = calibrate(take).expect("a calibration");
    for seed in seeds {
        println!("seed {seed}");
        let random = &mut Pcg32::seed_from_u64(seed);
        let training = spoilt(take, random);
        // A refusal is an answer too, but what is made must open again and work.
        if let Some(calibration) = calibrate(&training) {
            let stored = serde_json::to_string(&calibration).expect("JSON");
            let opened: Calibration = serde_json::from_str(&stored).expect("only finite numbers");
            gives_sound_steps(&opened, &training, seed as usize);
        }
        gives_sound_steps(&clean, &spoilt(take, random), seed as usize);
    }
    clean
}

#[test]
#[ignore = "long"]
fn no_artefact_breaks_a_grids_units_or_any_controller() {
    assert!(survives(&grid_take(), 0..16).unit_count() > 0);
}

#[test]
#[ignore = "long"]
fn no_artefact_breaks_an_armbands_controllers() {
    survives(&band_take(), 100..140);
}

#[test]
#[ignore = "long"]
fn every_controller_recovers_from_an_artefact_of_any_size() {
    let take = band_take();
    let calibration = calibrate(&take).expect("a calibration");
    let usual = root_mean_square(take.emg().iter().copied());
    for (seed, &method) in (0..45).zip(Method::ALL[1..].iter().cycle()) {
        let mut start = take.emg().slice(s![..600, ..]).to_owned();
        spoil(&mut start, 200.0, usual, &mut Pcg32::seed_from_u64(seed));
        let calibration = with_method(&calibration, method);
        let [clean, disturbed] = [take.emg().slice(s![..600, ..]), start.view()].map(|start| {
            let mut pipeline = Pipeline::new(&calibration, take.montage()).unwrap();
            pipeline.push(start);
            pipeline.push(take.emg());
            pipeline
                .push(take.emg())
                .iter()
                .map(|step| step.motion)
                .collect::<Vec<_>>()
        });
        let same = clean
            .iter()
            .zip(&disturbed)
            .filter(|(one, other)| one == other);
        assert!(
            same.count() * 100 >= 95 * clean.len(),
            "seed {seed}, {method:?}"
        );
    }
}

#[test]
fn a_pop_in_a_calibration_is_named_with_its_time_and_motion() {
    let take = grid_take();
    let mut emg = take.emg().to_owned();
    let size = 30.0 * root_mean_square(emg.column(6).iter().copied());
    for (index, value) in emg.slice_mut(s![4096.., 6]).iter_mut().enumerate() {
        *value += size * (-(index as f32) / 100.0).exp();
    }
    let popped = with_emg(&take, emg);
    let calibration = Calibrator::new(&popped, &Default::default())
        .unwrap()
        .muscles_only();
    let said = calibration.warnings().join(" ");
    assert!(
        said.contains("at 2.0 to 2.") && said.contains("a pop on channel 7, during Motion 4"),
        "{said}"
    );
}
