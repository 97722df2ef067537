//! A real recording, made worse in one way at a time.

use myosyn_decomposition::{Decomposition, Plan, Settings, scoring};
use myosyn_signal::{Assessment, Montage, Recording, statistics::quantile};
use ndarray::{Array2, Axis, s};
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

use crate::{recordings::vastus_lateralis, trains_of, units_of};

fn with_samples(recording: &Recording, emg: Array2<f32>) -> Recording {
    let own = recording.montage();
    let montage = Montage::new(
        own.sample_rate_hz,
        own.channels[..emg.ncols()].to_vec(),
        Vec::new(),
    );
    Recording::new(montage, emg).expect("it has a column for each channel")
}

/// The ratio is to the power of all channels over the whole recording.
fn with_white_noise(recording: &Recording, ratio_db: f32, seed: u64) -> Recording {
    let (emg, mut random) = (recording.emg(), Pcg32::seed_from_u64(seed));
    let power = emg.var_axis(Axis(0), 0.0).mean().expect("it has channels");
    let deviation = power.sqrt() * 10_f32.powf(-ratio_db / 20.0);
    let noisy = emg.mapv(|value| value + deviation * random.sample::<f32, _>(StandardNormal));
    with_samples(recording, noisy)
}

/// How many of the units agree with one of the `clean` recording's at 0.85, and how many do not.
fn agreement(found: &Decomposition, clean: &Decomposition) -> [usize; 2] {
    let pairs = scoring::pair(&trains_of(found), &trains_of(clean), found.sample_rate_hz);
    let count = pairs.iter().filter(|pair| pair.agreement >= 0.85).count();
    [count, found.units.len() - count]
}

fn causes(recording: &Recording, unit_count: usize) -> Vec<String> {
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let plan =
        Plan::new(recording, &assessment, &Settings::default()).expect("it can be decomposed");
    let warnings = plan.yield_warnings(recording, unit_count);
    warnings.iter().map(ToString::to_string).collect()
}

#[test]
fn white_noise_at_20_db_leaves_fifteen_units_and_no_false_one() {
    let Some((recording, _)) = vastus_lateralis() else {
        return;
    };
    let noisy = units_of(&with_white_noise(&recording, 20.0, 1));
    let [agreeing, others] = agreement(&noisy, &units_of(&recording));
    assert!(agreeing >= 15 && others == 0, "{agreeing} and {others}");
}

#[test]
#[ignore = "long"]
fn units_are_lost_to_noise_gradually() {
    let Some((recording, _)) = vastus_lateralis() else {
        return;
    };
    let clean = units_of(&recording);
    for (ratio_db, wanted) in [(30.0, 30), (25.0, 24), (20.0, 15), (15.0, 1)] {
        let of = |seed| {
            agreement(
                &units_of(&with_white_noise(&recording, ratio_db, seed)),
                &clean,
            )
        };
        let mut counts: Vec<[usize; 2]> = (11..16).map(of).collect();
        counts.sort_unstable();
        println!("vastus at {ratio_db} dB, units that agree and others: {counts:?}");
        assert!(counts[2][0] >= wanted && counts.iter().all(|[_, others]| *others <= 2));
    }
}

#[test]
fn few_units_are_put_down_to_the_one_thing_that_is_wrong() {
    let Some((recording, _)) = vastus_lateralis() else {
        return;
    };
    let emg = recording.emg();
    let limit = quantile(emg.iter().step_by(101).map(|value| value.abs()), 0.99);
    let part = |emg: ndarray::ArrayView2<'_, f32>| with_samples(&recording, emg.to_owned());
    for (worse, start) in [
        (with_white_noise(&recording, 18.0, 1), "Noise limits"),
        (
            part(emg.mapv(|value| value.clamp(-limit, limit)).view()),
            "Clipping limits",
        ),
        (part(emg.slice(s![.., ..24])), "The number of channels"),
        (
            part(emg.slice(s![20_000..32_000, ..])),
            "The short contraction",
        ),
        (part(emg), "Few motor units were found, although"),
    ] {
        let causes = causes(&worse, 5);
        assert!(
            causes.len() == 1 && causes[0].starts_with(start),
            "{start}: {causes:?}"
        );
    }
    assert!(causes(&with_white_noise(&recording, 18.0, 1), 20).is_empty());
}
