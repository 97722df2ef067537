//! k-means, and the silhouettes that judge it.

use ndarray::{Array1, Array2, ArrayView1, ArrayView2};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const MOST_ITERATIONS: usize = 300;

/// How far apart two points are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Metric {
    /// In a straight line.
    Euclidean,
    /// 1 - r, with Pearson's r. A point whose values are all equal is at 1 from every other.
    Correlation,
}

impl Metric {
    /// The distance between two points.
    pub fn between(self, first: ArrayView1<'_, f32>, second: ArrayView1<'_, f32>) -> f32 {
        self.between_placed(self.placed(first).view(), self.placed(second).view())
    }

    /// Where a point lies in the space in which the nearest centroid is the nearest in a straight
    /// line: for correlations, on the unit sphere about its own mean.
    fn placed(self, point: ArrayView1<'_, f32>) -> Array1<f32> {
        if self == Self::Euclidean {
            return point.to_owned();
        }
        let wide = point.mapv(f64::from);
        let centred = &wide - wide.iter().sum::<f64>() / wide.len() as f64;
        let length = centred
            .iter()
            .map(|value| value * value)
            .sum::<f64>()
            .sqrt();
        centred.mapv(|value| {
            if length > 0.0 {
                (value / length) as f32
            } else {
                0.0
            }
        })
    }

    fn all_placed(self, points: ArrayView2<'_, f32>) -> Array2<f32> {
        let mut placed = points.to_owned();
        for mut point in placed.rows_mut() {
            let moved = self.placed(point.view());
            point.assign(&moved);
        }
        placed
    }

    fn between_placed(self, first: ArrayView1<'_, f32>, second: ArrayView1<'_, f32>) -> f32 {
        let pairs = first.iter().zip(second);
        match self {
            Self::Euclidean => pairs.map(|(a, b)| (a - b) * (a - b)).sum::<f32>().sqrt(),
            Self::Correlation => (1.0 - pairs.map(|(a, b)| a * b).sum::<f32>()).clamp(0.0, 2.0),
        }
    }

    /// The silhouette (Rousseeuw 1987) of each of `points` (by features), given the cluster that
    /// each is in. That of a point alone in its cluster is 0.
    pub fn silhouettes(self, points: ArrayView2<'_, f32>, memberships: &[usize]) -> Vec<f32> {
        let points = self.all_placed(points);
        let cluster_count = memberships.iter().max().map_or(0, |last| last + 1);
        let silhouette = |(point, &own): (ArrayView1<'_, f32>, &usize)| {
            let mut totals = vec![(0.0, 0.0); cluster_count];
            for (other, &cluster) in points.rows().into_iter().zip(memberships) {
                totals[cluster].0 += f64::from(self.between_placed(point, other));
                totals[cluster].1 += 1.0;
            }
            let (sum, count) = totals.swap_remove(own);
            let within = (sum - f64::from(self.between_placed(point, point))) / (count - 1.0);
            let others = totals.iter().filter(|(_, count)| *count > 0.0);
            let nearest = others
                .map(|(sum, count)| sum / count)
                .fold(f64::INFINITY, f64::min);
            let value = (nearest - within) / nearest.max(within);
            if count > 1.0 && value.is_finite() {
                value as f32
            } else {
                0.0
            }
        };
        points
            .rows()
            .into_iter()
            .zip(memberships)
            .map(silhouette)
            .collect()
    }
}

/// Points in clusters, of which the largest comes first.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Clustering {
    /// Clusters by features. For correlations each has mean 0 and length 1.
    pub centroids: Array2<f32>,
    /// The cluster of each point.
    pub memberships: Vec<usize>,
    /// The distance of each point from its centroid.
    pub distances: Vec<f32>,
}

impl Clustering {
    /// The best of `restarts` runs of Lloyd's algorithm on finite `points` (by features), each
    /// from the starts of k-means++ (Arthur and Vassilvitskii 2007). With fewer distinct points
    /// than `cluster_count`, there are fewer clusters.
    pub fn new(
        points: ArrayView2<'_, f32>,
        metric: Metric,
        cluster_count: usize,
        restarts: usize,
        seed: u64,
    ) -> Self {
        let points = metric.all_placed(points);
        let features: Vec<Vec<f32>> = points
            .columns()
            .into_iter()
            .map(|each| each.to_vec())
            .collect();
        let mut random = Pcg32::seed_from_u64(seed);
        let runs = (0..restarts.max(1))
            .filter(|_| !points.is_empty())
            .map(|_| {
                pulp::Arch::new().dispatch(
                    #[inline(always)]
                    || Run::started(&features, cluster_count, &mut random).settled(metric),
                )
            });
        let best = runs
            .map(|run| (run.inertia(), run))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        let (centroids, found) = best.map_or_else(Default::default, |(_, run)| {
            (run.centroids, run.memberships)
        });
        let size = |cluster: usize| {
            found
                .iter()
                .filter(|&&each| each as usize == cluster)
                .count()
        };
        let mut order: Vec<usize> = (0..centroids.len())
            .filter(|&cluster| size(cluster) > 0)
            .collect();
        order.sort_by_cached_key(|&cluster| std::cmp::Reverse(size(cluster)));
        let centroids = Array2::from_shape_fn((order.len(), points.ncols()), |(place, feature)| {
            centroids[order[place]][feature]
        });
        let place = |&cluster: &u32| order.iter().position(|&each| each == cluster as usize);
        let memberships: Vec<usize> = found.iter().filter_map(place).collect();
        let distance = |(point, &cluster)| metric.between_placed(point, centroids.row(cluster));
        Self {
            distances: points
                .rows()
                .into_iter()
                .zip(&memberships)
                .map(distance)
                .collect(),
            centroids,
            memberships,
        }
    }
}

/// One start. Points lie feature by feature, so that many are measured at once.
struct Run<'a> {
    features: &'a [Vec<f32>],
    centroids: Vec<Vec<f32>>,
    /// For each centroid, its squared distance from every point.
    squares: Vec<Vec<f32>>,
    /// For each point, the nearest centroid and that one's squared distance.
    memberships: Vec<u32>,
    nearest: Vec<f32>,
}

impl<'a> Run<'a> {
    #[inline(always)]
    fn started(features: &'a [Vec<f32>], cluster_count: usize, random: &mut Pcg32) -> Self {
        let point_count = features[0].len();
        let mut run = Self {
            features,
            centroids: Vec::new(),
            squares: Vec::new(),
            memberships: vec![0; point_count],
            nearest: vec![f32::INFINITY; point_count],
        };
        let mut next = Some(random.random_range(0..point_count));
        while let Some(point) = next.filter(|_| run.centroids.len() < cluster_count.max(1)) {
            let cluster = run.centroids.len();
            run.centroids
                .push(features.iter().map(|values| values[point]).collect());
            run.squares.push(vec![0.0; point_count]);
            run.measure(cluster);
            run.offer(cluster);
            let mut left = random.random::<f64>() * run.inertia();
            next = run.nearest.iter().position(|&square| {
                left -= f64::from(square);
                left < 0.0
            });
        }
        run
    }

    #[inline(always)]
    fn settled(mut self, metric: Metric) -> Self {
        for _ in 0..MOST_ITERATIONS {
            let mut counts = vec![0.0_f32; self.centroids.len()];
            let mut sums = Array2::<f32>::zeros((self.features.len(), counts.len()));
            self.memberships
                .iter()
                .for_each(|&cluster| counts[cluster as usize] += 1.0);
            for (values, mut sums) in self.features.iter().zip(sums.rows_mut()) {
                for (value, &cluster) in values.iter().zip(&self.memberships) {
                    sums[cluster as usize] += value;
                }
            }
            let mut has_moved = false;
            for (cluster, &count) in counts.iter().enumerate().filter(|(_, count)| **count > 0.0) {
                let centroid = metric
                    .placed((&sums.column(cluster) / count).view())
                    .to_vec();
                if centroid != self.centroids[cluster] {
                    (self.centroids[cluster], has_moved) = (centroid, true);
                    self.measure(cluster);
                }
            }
            if !has_moved {
                break;
            }
            self.nearest.fill(f32::INFINITY);
            for cluster in 0..counts.len() {
                self.offer(cluster);
            }
        }
        self
    }

    #[inline(always)]
    fn measure(&mut self, cluster: usize) {
        let squares = &mut self.squares[cluster];
        squares.fill(0.0);
        for (values, centre) in self.features.iter().zip(&self.centroids[cluster]) {
            for (square, value) in squares.iter_mut().zip(values) {
                *square += (value - centre) * (value - centre);
            }
        }
    }

    /// Gives a centroid the points to which it is nearer than the one that they have.
    #[inline(always)]
    fn offer(&mut self, cluster: usize) {
        let points = self.nearest.iter_mut().zip(&mut self.memberships);
        for ((nearest, membership), &square) in points.zip(&self.squares[cluster]) {
            let is_nearer = square < *nearest;
            *membership = if is_nearer {
                cluster as u32
            } else {
                *membership
            };
            *nearest = if is_nearer { square } else { *nearest };
        }
    }

    fn inertia(&self) -> f64 {
        self.nearest.iter().copied().map(f64::from).sum()
    }
}
