//! The motion generation model and the choice of a motion: Eq. 8 to 10 of Furui et al. 2019.

use std::f32::consts::SQRT_2;

use myosyn_signal::statistics::median;
use ndarray::{Array1, Array2, arr2};
use serde::{Deserialize, Serialize};

/// In tuning, leaving a motion that is being held is this many times as bad as not following a change.
const SLIP_COST: f32 = 1.5;
/// The ratios that tuning tries run down from 1 by so many steps of this factor.
const RATIO_STEPS: (i32, f32) = (25, 0.75);

/// Where the modifying vectors come from. They weigh each motion by the one under way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Vectors {
    /// Fitted to the person's own calibration.
    #[default]
    Tuned,
    /// The paper's for five single finger motions and five combinations.
    TableS2,
    /// The paper's for four contractions and one combination.
    TableS5,
}

#[rustfmt::skip]
const TABLE_S2: [[f32; 10]; 11] = [
    [1.0; 10],
    [10.0, 0.1,  0.1,  0.1,  1e-3, 1.0,  2.0,  1.0,  0.5,  1e-3],
    [0.1,  10.0, 0.1,  0.1,  1e-3, 1.0,  1e-3, 1.0,  1e-2, 2.0],
    [0.1,  0.1,  10.0, 0.1,  1e-3, 1e-3, 1e-3, 1.0,  1.5,  1.0],
    [0.1,  0.1,  0.1,  10.0, 1e-3, 1e-3, 1.0,  1e-3, 1.0,  1.0],
    [1e-4, 1e-4, 1e-4, 1e-4, 30.0, 1e-4, 1e-4, 1e-4, 1e-4, 1e-4],
    [0.1,  0.1,  1e-3, 1e-3, 1e-3, 10.0, 1e-3, 1.0,  1e-3, 1e-3],
    [0.1,  1e-3, 1e-3, 1e-3, 1e-3, 1e-3, 15.0, 1e-3, 1.0,  1e-3],
    [0.1,  0.1,  0.1,  1e-3, 1e-3, 1.0,  1e-3, 25.0, 1e-3, 1e-3],
    [0.1,  1e-3, 0.1,  0.1,  1e-3, 1e-3, 1.0,  1e-3, 25.0, 1e-3],
    [1e-3, 0.1,  0.1,  0.1,  1e-4, 1e-3, 1e-3, 1e-3, 1e-3, 25.0],
];

#[rustfmt::skip]
const TABLE_S5: [[f32; 5]; 6] = [
    [1.0; 5],
    [5.0,  1e-2, 1e-2, 1.5,  1e-3],
    [1e-2, 5.0,  1e-2, 0.5,  1.0],
    [0.1,  0.1,  5.0,  1.0,  1.0],
    [1e-2, 1e-3, 1e-3, 20.0, 1e-3],
    [1e-3, 0.1,  0.1,  1e-2, 25.0],
];

impl Vectors {
    /// Every choice.
    pub const ALL: &[Self] = &[Self::Tuned, Self::TableS2, Self::TableS5];

    /// Its spelling on the command line and in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tuned => "tuned",
            Self::TableS2 => "table-s2",
            Self::TableS5 => "table-s5",
        }
    }

    /// For a table: how many single motions it is for, and the parts of each combination.
    pub(crate) fn motions(self) -> Option<(usize, &'static [&'static [usize]])> {
        match self {
            Self::Tuned => None,
            Self::TableS2 => Some((5, &[&[0, 1], &[0, 3], &[0, 1, 2], &[0, 2, 3], &[1, 2, 3]])),
            Self::TableS5 => Some((4, &[&[1, 2]])),
        }
    }

    /// The motion under way, rest first, by the next motion.
    pub(super) fn table(self) -> Option<Array2<f32>> {
        match self {
            Self::Tuned => None,
            Self::TableS2 => Some(arr2(&TABLE_S2)),
            Self::TableS5 => Some(arr2(&TABLE_S5)),
        }
    }
}

/// Motions by single motions: each is an even mix of its parts.
pub(super) fn basis_patterns(single_count: usize, combinations: &[Vec<usize>]) -> Array2<f32> {
    Array2::from_shape_fn(
        (single_count + combinations.len(), single_count),
        |(motion, single)| match motion
            .checked_sub(single_count)
            .map(|index| &combinations[index])
        {
            None => f32::from(motion == single),
            Some(parts) => f32::from(parts.contains(&single)) / parts.len() as f32,
        },
    )
}

/// Eq. 9: how like each basis pattern the network's output is, from 0 to 1.
pub(super) fn similarities(basis: &Array2<f32>, output: &Array1<f32>) -> Array1<f32> {
    let similarity = |pattern| (1.0 - (output - &pattern).pow2().sum().sqrt() / SQRT_2).max(0.0);
    basis.rows().into_iter().map(similarity).collect()
}

/// Modifying vectors for one person, from samples of the similarities during each motion.
///
/// Each entry decides between two motions alone, so each is the ratio that parts those two best.
pub(super) fn tune(samples: &[Vec<Array1<f32>>]) -> Array2<f32> {
    Array2::from_shape_fn((samples.len() + 1, samples.len()), |(row, next)| {
        let Some(present) = row.checked_sub(1).filter(|&present| present != next) else {
            return 1.0;
        };
        let leaving = |made: usize, ratio: f32| {
            let leaves = samples[made]
                .iter()
                .filter(|each| ratio * each[next] > each[present]);
            leaves.count() as f32 / samples[made].len() as f32
        };
        let costs: Vec<(f32, f32)> = (0..RATIO_STEPS.0)
            .map(|step| RATIO_STEPS.1.powi(step))
            .map(|ratio| {
                (
                    ratio,
                    SLIP_COST * leaving(present, ratio) - leaving(next, ratio),
                )
            })
            .collect();
        let least = costs.iter().map(|(_, cost)| *cost).fold(f32::MAX, f32::min);
        median(
            costs
                .iter()
                .filter(|(_, cost)| *cost == least)
                .map(|(ratio, _)| *ratio),
        )
    })
}

#[cfg(test)]
mod tests {
    use ndarray::array;

    use super::*;
    use crate::algebra::greatest;

    /// The motions, M1 to M10, that table S2 gives for a run of network outputs.
    fn follow(outputs: &[[f32; 5]]) -> Vec<usize> {
        let (count, parts) = Vectors::TableS2.motions().unwrap();
        let basis = basis_patterns(
            count,
            &parts.iter().map(|parts| parts.to_vec()).collect::<Vec<_>>(),
        );
        let table = Vectors::TableS2.table().unwrap();
        let next = |present: &mut usize, output: &[f32; 5]| {
            *present = 1 + greatest(
                &(similarities(&basis, &output.to_vec().into()) * table.row(*present)),
            );
            Some(*present)
        };
        outputs.iter().scan(0, next).collect()
    }

    #[test]
    fn similarity_is_one_at_a_pattern_and_zero_at_another_single_motion() {
        let found = similarities(&basis_patterns(2, &[vec![0, 1]]), &array![1.0, 0.0]);
        assert!(
            (found - array![1.0, 0.0, 0.5])
                .iter()
                .all(|gap| gap.abs() < 1e-6)
        );
    }

    #[test]
    fn table_s2_builds_a_pinch_from_its_parts_and_holds_a_grasp() {
        let [thumb, index, _, ring, grasp] =
            [0, 1, 2, 3, 4].map(|one| std::array::from_fn(|each| f32::from(each == one)));
        assert_eq!(follow(&[thumb, index, thumb, index]), [1, 6, 6, 6]);
        assert_eq!(follow(&[thumb, ring]), [1, 7]);
        assert_eq!(follow(&[[0.5, 0.5, 0.0, 0.0, 0.0]]), [6]);
        assert_eq!(follow(&[grasp, [0.9, 0.0, 0.0, 0.0, 0.1]]), [5, 5]);
    }

    #[test]
    fn tuning_holds_on_harder_to_a_motion_that_is_often_mistaken() {
        let sample = |first: f32| array![first, 1.0 - first];
        let vectors = tune(&[
            [0.9, 0.4, 0.3].map(sample).into(),
            [0.05, 0.1].map(sample).into(),
        ]);
        // The first is held down to 0.3 against 0.7, and left at 0.1 against 0.9.
        assert!(
            (0.1 / 0.9..0.3 / 0.7).contains(&vectors[[1, 1]]),
            "{vectors}"
        );
        assert!(vectors[[2, 0]] > vectors[[1, 1]], "{vectors}");
    }
}
