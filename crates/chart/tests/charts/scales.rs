//! Ticks, their labels, and where values are placed.

use myosyn_chart::{Frame, Scale, round_limit, round_step, svg_points};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

const CASE_COUNT: usize = 20_000;

fn labels(scale: Scale) -> Vec<String> {
    scale.ticks().into_iter().map(|tick| tick.label).collect()
}

#[test]
fn ticks_are_round_and_cover_the_values() {
    let ticks = |values: &[f32]| labels(Scale::covering(values, 5.0));
    assert_eq!(ticks(&[69.4, 100.0]), ["60", "70", "80", "90", "100"]);
    assert_eq!(
        ticks(&[-0.03, 0.21]),
        ["-0.05", "0.00", "0.05", "0.10", "0.15", "0.20", "0.25"]
    );
    assert_eq!(ticks(&[6.0, 6.0]), ["5", "6", "7"]);
    assert_eq!(ticks(&[f32::NAN]), ["-1", "0", "1"]);
    assert_eq!(ticks(&[]), ["-1", "0", "1"]);
    assert_eq!(ticks(&[2.0, 3.0, f32::INFINITY]), ["2", "3"]);
    assert_eq!(ticks(&[0.0, 3e-9]), ["0", "1e-9", "2e-9", "3e-9"]);
    assert_eq!(
        ticks(&[f32::MIN, f32::MAX]),
        ["-4e38", "-2e38", "0", "2e38", "4e38"]
    );
}

#[test]
fn a_scale_can_include_zero() {
    let ticks = |values: &[f32]| labels(Scale::including_zero(values));
    assert_eq!(ticks(&[35.0, 100.0]), ["0", "20", "40", "60", "80", "100"]);
    assert_eq!(ticks(&[-14.0, -3.0]), ["-15", "-10", "-5", "0"]);
    assert_eq!(ticks(&[0.3]), ["0.0", "0.1", "0.2", "0.3"]);
    assert_eq!(ticks(&[]), ["0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]);
}

#[test]
fn given_ends_are_kept() {
    let scale = Scale::within([-1.7, 0.0], 0.3);
    assert_eq!(scale.ends(), [-1.7, 0.0]);
    assert_eq!(labels(scale), ["-1.5", "-1.0", "-0.5", "0.0"]);
    assert_eq!(Scale::within([2.0, 2.0], 1.0).share(2.0), 0.5);
    for ends in [[f64::NAN, 1.0], [0.0, f64::INFINITY], [5.0, 1.0]] {
        assert_eq!(Scale::within(ends, 1.0).ticks(), []);
    }
    for step in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(Scale::within([0.0, 1e200], step).ticks().len() <= 101);
    }
}

#[test]
fn things_are_counted_from_one() {
    assert_eq!(labels(Scale::counting(3, 10)), ["1", "2", "3"]);
    assert_eq!(labels(Scale::counting(10, 4)), ["1", "4", "7", "10"]);
    assert_eq!(labels(Scale::counting(10, 0)), ["1"]);
    assert_eq!(Scale::counting(0, 4).ticks(), []);
}

#[test]
fn scales_are_round_numbers() {
    let steps = [0.03, 1.0, 1.1, 20.0, 51.0].map(round_step);
    assert_eq!(steps, [0.05, 1.0, 2.0, 20.0, 100.0]);
    let limits = [0.27, 1.0, 1.1, 43.0, 51.0].map(|peak| round_limit(peak).to_string());
    assert_eq!(limits, ["0.3", "1", "1.2", "45", "60"]);
    assert!(round_limit(0.0) > 0.0 && round_limit(f64::NAN) > 0.0);
}

#[test]
fn a_frame_places_values_with_up_at_the_top() {
    let frame = Frame {
        top_left: [10.0, 20.0],
        bottom_right: [110.0, 70.0],
        scales: [Scale::new([-1.0, 1.0]), Scale::covering(&[0.0, 2.0], 2.0)],
    };
    let points = [[-1.0, 0.0], [0.5, 1.0], [3.0, 2.0]].map(|point| frame.place(point));
    assert_eq!(svg_points(&points, 1), "10.0,70.0 85.0,45.0 210.0,20.0");
    let ticks = [(70.0, "0"), (45.0, "1"), (20.0, "2")].map(|(y, label)| (y, label.into()));
    assert_eq!(frame.ticks(1), ticks);
}

/// Up to five values of any size, far apart or all but equal, and now and then an odd one.
fn any_values(random: &mut Pcg64) -> Vec<f32> {
    const ODD: [f32; 6] = [f32::NAN, f32::INFINITY, f32::MAX, f32::MIN, 1e-45, -0.0];
    let size = 10_f32.powf(random.random_range(-40.0..38.0) * random.random::<f32>().powi(3));
    let centre = size * random.random_range(-1.0..1.0);
    let spread = size * 10_f32.powf(random.random_range(-8.0..0.5));
    (0..random.random_range(0..6))
        .map(|_| match ODD.get(random.random_range(0..60)) {
            Some(&odd) => odd,
            None => centre + spread * random.random_range(-1.0..1.0),
        })
        .collect()
}

/// Ticks lie on the scale, at the multiples of a round step, and their labels say just where.
fn check_ticks(scale: Scale) {
    let ticks = scale.ticks();
    for pair in ticks.windows(2) {
        let step = pair[1].value - pair[0].value;
        let digit = step / 10_f64.powf((1.01 * step).log10().floor());
        let is_near = |a: f64, b: f64| (a - b).abs() < 2e-3;
        let multiple = pair[0].value / (ticks[1].value - ticks[0].value);
        assert!(
            [1.0, 2.0, 5.0].iter().any(|&each| is_near(digit, each)),
            "{scale:?}"
        );
        assert!(
            multiple.abs() > 1e6 || is_near(multiple, multiple.round()),
            "{scale:?}"
        );
        assert_ne!(pair[0].label, pair[1].label);
    }
    for tick in &ticks {
        let read: f64 = tick.label.parse().expect("a number");
        assert!((read - tick.value).abs() <= 1e-14 * read.abs(), "{tick:?}");
        assert!(read != 0.0 || !tick.label.starts_with('-'));
    }
}

#[test]
fn any_values_get_round_distinct_ticks_that_cover_them() {
    let mut random = Pcg64::seed_from_u64(1);
    for _ in 0..CASE_COUNT {
        let (values, step_count) = (any_values(&mut random), random.random_range(1.0..16.0));
        let with_zero = Scale::including_zero(&values);
        assert!(with_zero.contains(0.0));
        for (scale, step_count) in [
            (Scale::covering(&values, step_count), step_count),
            (with_zero, 5.0),
        ] {
            check_ticks(scale);
            let ticks = scale.ticks();
            assert!((2..=step_count as usize + 3).contains(&ticks.len()));
            assert_eq!([ticks[0].value, ticks[ticks.len() - 1].value], scale.ends());
            for &value in values.iter().filter(|value| value.is_finite()) {
                let share = scale.share(value.into());
                assert!((-1e-3..=1.001).contains(&share), "{values:?}: {scale:?}");
                assert!(scale.padded().contains(value.into()));
            }
        }
    }
}

#[test]
fn any_ends_get_round_distinct_ticks_between_them() {
    let mut random = Pcg64::seed_from_u64(2);
    for _ in 0..CASE_COUNT {
        let start = 10_f64.powf(random.random_range(-20.0..20.0)) * random.random_range(-1.0..1.0);
        let span = start.abs() * 10_f64.powf(random.random_range(-9.0..3.0));
        let step_count = random.random_range(3.0..40.0);
        let scale = Scale::within([start, start + span], span / step_count);
        check_ticks(scale);
        let ticks = scale.ticks();
        assert!((1..=step_count as usize + 2).contains(&ticks.len()));
        let is_inside = |value| (-1e-3..=1.001).contains(&scale.share(value));
        assert!(ticks.iter().all(|tick| is_inside(tick.value)), "{scale:?}");
    }
}

#[test]
fn any_peak_fills_most_of_its_limit() {
    let mut random = Pcg64::seed_from_u64(3);
    for _ in 0..CASE_COUNT {
        let peak = 10_f64.powf(random.random_range(-9.0..12.0));
        let limit = round_limit(peak);
        assert!((0.79..1.001).contains(&(peak / limit)), "{peak}");
        assert!(limit.to_string().replace(['0', '.'], "").len() <= 2);
    }
}
