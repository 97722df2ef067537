//! Tests, silhouettes and k-means against SciPy and scikit-learn, and against planted clusters.

use myosyn_synergy::{
    Clustering, Metric,
    statistics::{RankTest, TTest},
};
use ndarray::Array2;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde::de::DeserializeOwned;
use serde_json::Value;

fn reference(name: &str) -> Value {
    let all: Value = serde_json::from_str(include_str!("fixtures/reference.json")).expect("JSON");
    all[name].clone()
}

fn parsed<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).expect("the fixture's type")
}

fn check(name: &str, tolerance: f64, test: impl Fn(&[f64], &[f64]) -> Option<[f64; 2]>) {
    let cases: Vec<Value> = parsed(&reference(name));
    assert!(cases.len() >= 6);
    for case in cases {
        let ours = test(
            &parsed::<Vec<f64>>(&case["first"]),
            &parsed::<Vec<f64>>(&case["second"]),
        )
        .expect("an outcome");
        for (ours, theirs) in ours
            .into_iter()
            .zip(["statistic", "p"].map(|field| parsed::<f64>(&case[field])))
        {
            assert!(
                (ours - theirs).abs() < tolerance,
                "{name}: {ours} against {theirs} in {case}"
            );
        }
    }
}

fn pairs(first: &[f64], second: &[f64]) -> Vec<[f64; 2]> {
    first.iter().zip(second).map(|(&a, &b)| [a, b]).collect()
}

#[test]
fn every_test_agrees_with_scipy_with_ties_and_small_samples() {
    let both = |test: RankTest| [test.statistic, test.p];
    check("spearman", 1e-9, |a, b| {
        RankTest::spearman(&pairs(a, b)).map(both)
    });
    check("wilcoxon", 1e-9, |a, b| {
        RankTest::wilcoxon(&pairs(a, b)).map(both)
    });
    check("mann_whitney", 1e-9, |a, b| {
        RankTest::mann_whitney(a, b).map(both)
    });
    let narrow =
        |values: &[f64]| -> Vec<f32> { values.iter().map(|&value| value as f32).collect() };
    check("t", 1e-5, |a, b| {
        TTest::between(&narrow(a), &narrow(b)).map(|test| [test.t, test.p])
    });
}

#[test]
fn samples_that_say_nothing_give_no_test_or_a_p_of_one() {
    assert_eq!(
        RankTest::spearman(&[[1.0, 5.0], [2.0, 5.0], [3.0, 5.0]]),
        None
    );
    assert_eq!(RankTest::spearman(&[[1.0, 2.0], [2.0, 3.0]]), None);
    assert_eq!(RankTest::wilcoxon(&[[4.0, 4.0]; 5]), None);
    assert_eq!(RankTest::mann_whitney(&[], &[1.0]), None);
    assert_eq!(
        RankTest::mann_whitney(&[6.0; 3], &[6.0; 4]).map(|test| test.p),
        Some(1.0)
    );
}

#[test]
fn silhouettes_and_inertias_agree_with_scikit_learn() {
    let clusters = reference("clusters");
    let rows: Vec<Vec<f32>> = parsed(&clusters["points"]);
    let points = Array2::from_shape_vec((rows.len(), rows[0].len()), rows.concat()).unwrap();
    for (metric, name) in [
        (Metric::Euclidean, "euclidean"),
        (Metric::Correlation, "correlation"),
    ] {
        let ours = metric.silhouettes(
            points.view(),
            &parsed::<Vec<usize>>(&clusters["memberships"]),
        );
        let theirs: Vec<f32> = parsed(&clusters[name]);
        assert_eq!(ours.len(), theirs.len());
        assert!(
            ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 1e-5),
            "{ours:?} against {theirs:?}"
        );
    }
    for (count, theirs) in (1..).zip(parsed::<Vec<f32>>(&clusters["inertias"])) {
        let found = Clustering::new(points.view(), Metric::Euclidean, count, 200, 0);
        let ours: f32 = found
            .distances
            .iter()
            .map(|distance| distance * distance)
            .sum();
        assert!(
            (ours / theirs - 1.0).abs() < 0.005,
            "{count}: {ours} against {theirs}"
        );
    }
}

#[test]
fn planted_clusters_are_recovered_whatever_the_size_and_offset_of_each_point() {
    for seed in 0..10 {
        let mut random = Pcg32::seed_from_u64(seed);
        let count = random.random_range(2..8);
        let shapes = Array2::from_shape_simple_fn((count, 17), || random.random::<f32>());
        let mut points = Array2::zeros((12 * count, 17));
        for (index, mut point) in points.rows_mut().into_iter().enumerate() {
            let (gain, offset) = (
                random.random_range(0.1..10.0),
                random.random_range(-5.0..5.0),
            );
            point.assign(
                &shapes
                    .row(index % count)
                    .mapv(|value| gain * (value + 0.2 * random.random::<f32>()) + offset),
            );
        }
        let cluster = |count| {
            Clustering::new(points.view(), Metric::Correlation, count, 20, seed).memberships
        };
        let score = |count| {
            Metric::Correlation
                .silhouettes(points.view(), &cluster(count))
                .iter()
                .sum::<f32>()
        };
        assert_eq!(
            (2..=10).max_by(|&a, &b| score(a).total_cmp(&score(b))),
            Some(count)
        );
        let found = cluster(count);
        assert!((0..found.len()).all(|index| found[index] == found[index % count]));
    }
}

#[test]
fn there_are_no_more_clusters_than_distinct_points() {
    let points = Array2::from_shape_fn((9, 2), |(point, _)| (point % 3 / 2) as f32);
    let found = Clustering::new(points.view(), Metric::Euclidean, 5, 3, 0);
    assert_eq!(found.centroids, ndarray::array![[0.0, 0.0], [1.0, 1.0]]);
    assert!(
        Clustering::new(Array2::zeros((0, 2)).view(), Metric::Euclidean, 2, 3, 0)
            .memberships
            .is_empty()
    );
}
