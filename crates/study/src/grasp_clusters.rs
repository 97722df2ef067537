//! The synergies of everyone's grasps, pooled and clustered (Scano et al. 2018).

use std::collections::{BTreeMap, BTreeSet};

use myosyn_signal::statistics::mean;
use myosyn_synergy::{
    Clustering, Metric,
    similarity::{cosine, pairwise},
};
use serde::{Deserialize, Serialize};

use crate::{
    Grasp, Pooling, Progress,
    grasps::PHASE_POINTS,
    rows::{Rows, matrix_of, rows_of},
};

const MOST_CLUSTERS: usize = 50;
const RESTARTS: usize = 200;

/// The mean synergies of a cohort's grasps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GraspClusters {
    /// For 1, 2, … clusters: the mean distance from the centroids, as a share of that for one.
    pub normalised_distances: Vec<f32>,
    /// The fewest clusters whose distance is under the threshold, if any are.
    pub rule_count: Option<usize>,
    /// Clusters by channels. Their number is the one asked for, else the rule's, else the first
    /// from which one more lowers the distance by less than the threshold.
    pub centroids: Rows,
    /// The cluster of every synergy, person by person and grasp by grasp.
    pub memberships: Vec<usize>,
    /// Clusters by per cent of the time: the mean temporal components.
    pub courses: Rows,
    /// Clusters by clusters: of the centroids at unit length.
    pub dot_products: Rows,
    /// Clusters by clusters: Pearson's r of the mean temporal components.
    pub course_correlations: Rows,
    /// The labels of the grasps.
    pub movements: Vec<u16>,
    /// Grasps by clusters: of the people who made it, the share who used it.
    pub usage: Rows,
}

impl GraspClusters {
    pub(crate) fn of(
        people: &[&[Grasp]],
        pooling: &Pooling,
        seed: u64,
        progress: Progress<'_>,
    ) -> Option<Self> {
        let grasps = || people.iter().copied().flatten();
        let weights: Rows = grasps().flat_map(|grasp| grasp.weights.clone()).collect();
        let points = Some(matrix_of(&weights)).filter(|points| !points.is_empty())?;
        // With a cluster for nearly every synergy, any distance is small.
        let highest = (points.nrows() / 2).clamp(1, MOST_CLUSTERS);
        let cluster =
            |count| Clustering::new(points.view(), Metric::Euclidean, count, RESTARTS, seed);
        let distances: Vec<f32> = (1..=highest)
            .map(|count| {
                progress((count as f32 / highest as f32).powi(2));
                mean(cluster(count).distances)
            })
            .collect();
        let normalised_distances: Vec<f32> = distances
            .iter()
            .map(|each| each / distances[0].max(f32::MIN_POSITIVE))
            .collect();
        let threshold = pooling.distance_threshold;
        let rule_count = (1..)
            .zip(&normalised_distances)
            .find(|(_, each)| **each < threshold)
            .map(|(count, _)| count);
        let flat_count = 1
            + (normalised_distances.windows(2))
                .take_while(|pair| pair[0] - pair[1] >= threshold)
                .count();
        let Clustering {
            centroids,
            memberships,
            ..
        } = cluster(pooling.cluster_count.or(rule_count).unwrap_or(flat_count));
        let all_courses: Vec<&Vec<f32>> = grasps().flat_map(|grasp| &grasp.courses).collect();
        let courses = ndarray::Array2::from_shape_fn(
            (centroids.nrows(), PHASE_POINTS),
            |(cluster, point)| {
                let own = all_courses
                    .iter()
                    .zip(&memberships)
                    .filter(|(_, each)| **each == cluster);
                mean(own.filter_map(|(course, _)| course.get(point).copied()))
            },
        );
        let correlations = pairwise(courses.view(), courses.view(), |a, b| {
            1.0 - Metric::Correlation.between(a, b)
        });
        let (movements, usage) = usage(grasps(), &memberships, centroids.nrows());
        Some(Self {
            normalised_distances,
            rule_count,
            dot_products: rows_of(pairwise(centroids.view(), centroids.view(), cosine).view()),
            course_correlations: rows_of(correlations.view()),
            centroids: rows_of(centroids.view()),
            courses: rows_of(courses.view()),
            memberships,
            movements,
            usage,
        })
    }
}

fn usage<'a>(
    grasps: impl Iterator<Item = &'a Grasp>,
    memberships: &[usize],
    cluster_count: usize,
) -> (Vec<u16>, Rows) {
    let (mut used, mut memberships) = (
        BTreeMap::<u16, Vec<BTreeSet<usize>>>::new(),
        memberships.iter().copied(),
    );
    for grasp in grasps {
        used.entry(grasp.movement)
            .or_default()
            .push(memberships.by_ref().take(grasp.weights.len()).collect());
    }
    let shares = |people: &[BTreeSet<usize>]| {
        (0..cluster_count)
            .map(|cluster| mean(people.iter().map(|own| own.contains(&cluster).into())))
            .collect()
    };
    used.iter()
        .map(|(&movement, people)| (movement, shares(people)))
        .unzip()
}
