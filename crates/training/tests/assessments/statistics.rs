//! Against SciPy 1.17.1: `ttest_ind`, `ttest_rel`, `linregress` and `gaussian_kde`, with their defaults.

use myosyn_training::statistics::{Line, TTest, confidence_interval, density, holm};

use crate::support::assert_near;

const FIRST: [f32; 10] = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0];
const SECOND: [f32; 10] = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];

#[test]
fn t_tests_agree_with_scipy() {
    let check = |first: &[f32], second: &[f32], t: f64, freedom_count, p: f64| {
        let test = TTest::between(first, second).unwrap();
        assert_eq!(test.freedom_count, freedom_count);
        assert!(
            (test.t - t).abs() < 1e-5 && (test.p / p - 1.0).abs() < 1e-5,
            "{test:?}"
        );
    };
    check(&FIRST, &SECOND, -1.860_813_467, 18, 0.079_186_714);
    check(&SECOND[3..], &FIRST[..4], 2.766_957_001, 9, 0.021_862_015);
    check(&[1., 2.], &[4., 7.], -2.529_822_128, 2, 0.127_128_439);
    check(&[1., 2., 3.], &[2., 2.], 0.0, 3, 1.0);
    check(
        &[1., 2., 3., 2., 1., 2.],
        &[11., 12., 13., 12., 12.],
        -22.910_826_177,
        9,
        2.730_839_7e-9,
    );
}

#[test]
fn paired_tests_and_their_intervals_agree_with_scipy() {
    let differences: Vec<f32> = FIRST.iter().zip(SECOND).map(|(a, b)| a - b).collect();
    for (count, t, p, [from, to]) in [
        (
            10,
            -4.062_127_683,
            0.002_832_890_2,
            [-2.459_885_8, -0.700_114_2],
        ),
        (
            3,
            -4.248_838_851,
            0.051_178_38,
            [-3.287_353_7, 0.020_687_06],
        ),
        (2, -3.0, 0.204_832_765, [-9.423_723, 5.823_723]),
    ] {
        let test = TTest::paired(&differences[..count]).unwrap();
        assert_eq!(test.freedom_count, count - 1);
        assert!(
            (test.t - t).abs() < 1e-5 && (test.p / p - 1.0).abs() < 1e-5,
            "{test:?}"
        );
        let interval = confidence_interval(&differences[..count]).unwrap();
        assert_near(interval[0], from);
        assert_near(interval[1], to);
    }
    for few in [&[][..], &[1.0], &[0.0; 4], &[0.1; 7]] {
        assert_eq!((TTest::paired(few), confidence_interval(few)), (None, None));
    }
}

#[test]
fn holms_adjustment_steps_down_and_never_reverses_the_order() {
    let family = [0.04, 0.01, 0.6, 0.03, 0.01, 0.7];
    // 6 times the least, then 4 and 3 times, and then at most 1.
    for (p, expected) in family.into_iter().zip([0.12, 0.06, 1.0, 0.12, 0.06, 1.0]) {
        assert_near(holm(p, &family) as f32, expected);
    }
    assert_near(holm(0.011, &[0.01, 0.011]) as f32, 0.02);
}

#[test]
fn the_line_and_the_density_agree_with_scipy() {
    let points: Vec<[f32; 2]> = FIRST.into_iter().zip(SECOND).map(Into::into).collect();
    let line = Line::through(&points).unwrap();
    assert_near(line.slope, 0.889_949_7);
    assert_near(line.intercept, 1.662_537_8);
    assert_near(line.r_squared, 0.632_295_7);
    let outline = density(&FIRST, 5);
    for (index, expected) in [0.120_813, 0.199_183, 0.169_466, 0.109_681, 0.083_546]
        .into_iter()
        .enumerate()
    {
        assert_near(outline[index][0], -1.6 + 1.325 * index as f32);
        assert_near(outline[index][1], expected);
    }
}

#[test]
fn too_few_or_equal_values_give_nothing() {
    assert_eq!(TTest::between(&[], &FIRST), None);
    assert_eq!(TTest::between(&FIRST, &[1.0]), None);
    assert_eq!(TTest::between(&[20.0; 5], &[0.1; 7]), None);
    assert_eq!(Line::through(&[[1.0, 1.0], [1.0, 2.0], [1.0, 3.0]]), None);
    assert_eq!(Line::through(&[[1.0, 1.0], [2.0, 2.0]]), None);
    assert!(density(&[], 9).is_empty() && density(&[0.1; 7], 9).is_empty());
}
