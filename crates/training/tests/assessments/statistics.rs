//! Against SciPy 1.17.1: `ttest_ind`, `linregress` and `gaussian_kde`, with their defaults.

use myosyn_training::statistics::{Line, TTest, density};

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
