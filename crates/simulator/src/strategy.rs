//! One person's way of turning a position in the workspace into postures.

use rand::RngExt;

use crate::{
    Intent,
    intent::{CALIBRATED_EFFORT, INDEX_POINT, PINCH, POWER_GRASP, limited},
    random::{Stream, normal},
};

/// How far a person misjudges the effort that each posture needs, as the deviation of its logarithm.
const GAIN_DEVIATION: f32 = 0.12;
/// The same for the exponent by which their effort grows with the distance.
const GROWTH_DEVIATION: f32 = 0.08;
/// The same for the slope of the line along which they expect a grasp alone to go.
const SLOPE_DEVIATION: f32 = 0.1;
/// Up to this share of a point or a pinch comes out as the posture that is most like it.
const MOST_SUBSTITUTION: f32 = 0.25;
const LITTLE_AND_RING: usize = 1;
const TRIPOD: usize = 5;

/// Departures from [`Intent::toward`] that a person keeps for good, and can only correct by sight.
#[derive(Clone, Debug)]
pub(crate) struct Strategy {
    /// For the point, the grasp and the pinch.
    gains: [f32; 3],
    exponent: f32,
    slope: f32,
    /// For the point and the pinch.
    substitutions: [f32; 2],
    has_grasp: bool,
}

impl Strategy {
    pub fn new(seed: u64) -> Self {
        let random = &mut Stream::Strategy.seeded(seed);
        Self {
            gains: [(); 3].map(|()| normal(random, GAIN_DEVIATION).exp()),
            exponent: normal(random, GROWTH_DEVIATION).exp(),
            slope: normal(random, SLOPE_DEVIATION).exp(),
            substitutions: [(); 2].map(|()| random.random_range(0.0..MOST_SUBSTITUTION)),
            has_grasp: true,
        }
    }

    pub fn learn_postures(&mut self, labels: &[u16]) {
        let has = |posture: usize| labels.contains(&(posture as u16 + 1));
        self.has_grasp = has(POWER_GRASP) || !(has(INDEX_POINT) && has(PINCH));
    }

    pub fn toward(&self, [x, y]: [f32; 2]) -> Intent {
        let tilt = self.slope.sqrt();
        let [x, y] = [x * tilt, y / tilt];
        let ideal = if self.has_grasp {
            Intent::toward([x, y]).efforts
        } else {
            (Intent::toward([x, 0.0]) + Intent::toward([0.0, y])).efforts
        };
        let level = ideal.iter().sum::<f32>() / CALIBRATED_EFFORT;
        let growth = level.max(f32::EPSILON).powf(self.exponent - 1.0);
        let mut intent = Intent::REST;
        for (posture, gain) in [INDEX_POINT, POWER_GRASP, PINCH]
            .into_iter()
            .zip(self.gains)
        {
            intent.efforts[posture] = limited(gain * growth * ideal[posture], 1.0);
        }
        let neighbours = [(INDEX_POINT, LITTLE_AND_RING), (PINCH, TRIPOD)];
        for ((posture, neighbour), share) in neighbours.into_iter().zip(self.substitutions) {
            intent.efforts[neighbour] = share * intent.efforts[posture];
            intent.efforts[posture] *= 1.0 - share;
        }
        intent
    }
}

#[cfg(test)]
mod tests {
    use myosyn_signal::statistics::mean;

    use super::*;

    #[test]
    fn a_grasp_that_was_not_calibrated_is_not_used() {
        let mut strategy = Strategy::new(1);
        for (labels, grasps) in [(&[3, 5][..], false), (&[3, 4, 5], true), (&[4], true)] {
            strategy.learn_postures(labels);
            let intent = strategy.toward([0.5, 0.5]);
            assert_eq!(intent.efforts[POWER_GRASP] > 0.0, grasps);
            assert!(intent.aim().iter().all(|aim| (0.3..0.7).contains(aim)));
        }
    }

    #[test]
    fn nobody_inverts_the_map_exactly_and_everybody_can_rest() {
        let positions = [[0.7, 0.1], [0.5, 0.5], [0.1, 0.7], [0.9, 0.9], [0.3, 0.3]];
        for strategy in (1..=30).map(Strategy::new) {
            let miss = |position: [f32; 2]| {
                let [x, y] = strategy.toward(position).aim();
                (x - position[0]).hypot(y - position[1])
            };
            let miss = mean(positions.map(miss));
            assert!((0.01..0.35).contains(&miss), "{miss}");
            assert_eq!(strategy.toward([0.0; 2]), Intent::REST);
        }
    }
}
