//! Telling the postures of a recording apart by how its channels vary together.
//!
//! The search whitens whatever it has not yet explained. Among several postures that is mostly the
//! other postures' muscles, and only the largest units of each stand out. So each is first searched alone.

use crate::numeric::linear::{add_scaled, dot, scale};

/// Weaker components tell one second from the next as much as one posture from another.
pub(crate) const COMPARED_COMPONENTS: usize = 12;
/// The mean cosine between covariances from which pieces are of one posture. Within a contraction
/// it is about 0.95, and between a muscle alone and the same muscle with another, 0.8.
const SAME_POSTURE: f32 = 0.87;
/// Fewer pieces hold too few discharges to be searched alone.
const FEWEST_PIECES: usize = 3;
/// Bounds the work of searching.
const MOST_POSTURES: usize = 8;

/// Some pieces, and the sum of their covariances at unit length.
struct Cluster {
    places: Vec<usize>,
    sum: Vec<f32>,
}

impl Cluster {
    /// The mean cosine between its pieces and the other's.
    fn similarity(&self, other: &Self) -> f32 {
        dot(&self.sum, &other.sum) / (self.places.len() * other.places.len()) as f32
    }
}

/// Groups the pieces at `places` by their `covariance`, with average linkage. Each group ascends.
pub(crate) fn cluster(places: &[usize], covariance: impl Fn(usize) -> Vec<f32>) -> Vec<Vec<usize>> {
    // Of a long recording a minute is enough, as comparing each with each takes the cube of the time.
    let stride = places
        .len()
        .div_ceil(crate::preprocessing::excerpt::LONGEST_S as usize)
        .max(1);
    let single = |&place: &usize| {
        let mut sum = covariance(place);
        let length = dot(&sum, &sum).sqrt().max(f32::MIN_POSITIVE);
        scale(&mut sum, length.recip());
        let places = vec![place];
        Cluster { places, sum }
    };
    let mut clusters: Vec<Cluster> = places.iter().step_by(stride).map(single).collect();
    while let Some((kept, other)) = next_pair(&clusters) {
        let other = clusters.remove(other);
        clusters[kept].places.extend(other.places);
        clusters[kept].places.sort_unstable();
        add_scaled(&mut clusters[kept].sum, 1.0, &other.sum);
    }
    clusters.into_iter().map(|each| each.places).collect()
}

/// The two most alike of the clusters that must not stay apart, the earlier first.
fn next_pair(clusters: &[Cluster]) -> Option<(usize, usize)> {
    let pairs =
        (0..clusters.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
    let pairs: Vec<_> = pairs
        .map(|(first, second)| {
            (
                (first, second),
                clusters[first].similarity(&clusters[second]),
            )
        })
        .collect();
    let most_alike = |counts: &dyn Fn(usize) -> bool| {
        let allowed = pairs
            .iter()
            .filter(|((first, second), _)| counts(*first) || counts(*second));
        allowed.max_by(|a, b| a.1.total_cmp(&b.1)).copied()
    };
    let (pair, similarity) = most_alike(&|_| true)?;
    if similarity >= SAME_POSTURE {
        return Some(pair);
    }
    let short = most_alike(&|index| clusters[index].places.len() < FEWEST_PIECES);
    (short.map(|(pair, _)| pair)).or((clusters.len() > MOST_POSTURES).then_some(pair))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_group_by_pattern_whatever_their_effort_and_strays_join_the_nearest() {
        let patterns = [[1.0, 0.0], [0.0, 1.0], [0.6, 0.8], [0.8, 0.5]];
        let pieces = [0, 0, 1, 1, 1, 0, 0, 3, 2, 2, 2];
        let covariance = |place: usize| {
            let pattern: [f32; 2] = patterns[pieces[place]];
            pattern.map(|value| value * (1 + place) as f32).to_vec()
        };
        let all: Vec<usize> = (0..pieces.len()).collect();
        assert_eq!(
            cluster(&all[..8], covariance),
            [vec![0, 1, 5, 6, 7], vec![2, 3, 4]]
        );
        assert_eq!(cluster(&all, covariance)[2], [7, 8, 9, 10]);
        assert!(cluster(&[], covariance).is_empty());
    }
}
