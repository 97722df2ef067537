//! Kinds of synergy, by the movements that activate them (McClanahan et al. 2020).

use myosyn_signal::Sort;
use myosyn_signal::statistics::mean;
use myosyn_synergy::{Clustering, Metric};
use ndarray::aview1;
use serde::{Deserialize, Serialize};

use crate::{
    Capacity,
    rows::{Rows, descending, matrix_of, rows_of, standardised},
};

const MOST_CLUSTERS: usize = 15;
const RESTARTS: usize = 50;
/// Any two values correlate perfectly.
const FEWEST_MOVEMENTS: usize = 3;
/// How many standard deviations above its cluster's mean a primary movement is, and a secondary.
const DEVIATIONS: [f32; 2] = [2.0, 1.0];

/// The clusters of a cohort's synergies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MovementClusters {
    /// The labels of the movements that everyone made.
    pub movements: Vec<u16>,
    /// The mean silhouette for 2, 3, … clusters.
    pub silhouettes: Vec<f32>,
    /// Clusters by movements: activation in standard deviations from its mean.
    pub centroids: Rows,
    /// For each cluster, 1 - r of its farthest member.
    pub radii: Vec<f32>,
    /// For each person, the cluster of each synergy.
    pub memberships: Vec<Vec<usize>>,
}

impl MovementClusters {
    /// People without movements have no memberships. Nothing unless two people share three movements.
    pub(crate) fn of(
        people: &[&Capacity],
        cluster_count: Option<usize>,
        seed: u64,
    ) -> Option<Self> {
        let labelled: Vec<_> = people
            .iter()
            .filter(|each| !each.movements.is_empty())
            .collect();
        let mut movements = labelled.get(1)?.movements.clone();
        movements.order();
        movements.retain(|movement| {
            labelled
                .iter()
                .all(|each| each.movements.contains(movement))
        });
        let own: Vec<Rows> = people
            .iter()
            .map(|each| each.features_for(&movements).unwrap_or_default())
            .collect();
        let points =
            Some(matrix_of(&own.concat())).filter(|points| points.ncols() >= FEWEST_MOVEMENTS)?;
        let cluster =
            |count| Clustering::new(points.view(), Metric::Correlation, count, RESTARTS, seed);
        let silhouette = |count| {
            mean(Metric::Correlation.silhouettes(points.view(), &cluster(count).memberships))
        };
        let silhouettes: Vec<f32> = (2..=MOST_CLUSTERS.min(points.nrows() - 1))
            .map(silhouette)
            .collect();
        let found =
            cluster(cluster_count.or(descending(&silhouettes).first().map(|place| place + 2))?);
        let mut radii = vec![0.0_f32; found.centroids.nrows()];
        for (&cluster, &distance) in found.memberships.iter().zip(&found.distances) {
            radii[cluster] = radii[cluster].max(distance);
        }
        let mut memberships = found.memberships.into_iter();
        Some(Self {
            movements,
            silhouettes,
            centroids: rows_of(found.centroids.view())
                .iter()
                .map(|row| standardised(row))
                .collect(),
            radii,
            memberships: own
                .iter()
                .map(|own| memberships.by_ref().take(own.len()).collect())
                .collect(),
        })
    }

    /// For each cluster, its primary movement and its secondary one, where they stand out enough.
    pub fn representatives(&self) -> Vec<[Option<u16>; 2]> {
        let of = |centroid: &Vec<f32>| {
            let order = descending(centroid);
            let [primary, secondary] = [0, 1].map(|place| {
                let index = *order
                    .get(place)
                    .filter(|&&index| centroid[index] >= DEVIATIONS[place])?;
                self.movements.get(index).copied()
            });
            [primary, primary.and(secondary)]
        };
        self.centroids.iter().map(of).collect()
    }

    /// For each of a person's synergies, 1 - r to the nearest cluster, and that cluster unless it
    /// is farther than all of its members. Nothing if the person lacks one of the movements.
    pub fn assign(&self, capacity: &Capacity) -> Option<Vec<(Option<usize>, f32)>> {
        let nearest = |feature: &Vec<f32>| {
            let distance = |centroid: &Vec<f32>| {
                Metric::Correlation.between(aview1(feature), aview1(centroid))
            };
            let (cluster, distance) = self
                .centroids
                .iter()
                .map(distance)
                .enumerate()
                .min_by(|a, b| a.1.total_cmp(&b.1))?;
            // A cluster's own farthest member must not fall outside it by rounding.
            Some((
                (distance <= self.radii.get(cluster)? + 1e-5).then_some(cluster),
                distance,
            ))
        };
        capacity
            .features_for(&self.movements)?
            .iter()
            .map(nearest)
            .collect()
    }
}
