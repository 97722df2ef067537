//! Two-source validation: the odd and the even channels of each grid, decomposed apart.

use serde::{Deserialize, Serialize};

use crate::{GroupResult, scoring};

/// The units that each half of the channels gives alone.
///
/// The trains are kept, and not only the agreements, so that an edited unit is judged anew.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Validation {
    halves: [Vec<Vec<usize>>; 2],
}

impl Validation {
    /// From the results of the tasks of [`Plan::halves`](crate::Plan::halves), in any order.
    pub fn new(mut results: Vec<GroupResult>) -> Self {
        myosyn_signal::Sort::order_by_key(&mut results[..], |result| result.index);
        let mut halves = [Vec::new(), Vec::new()];
        for result in results {
            let trains = result.units.into_iter().map(|unit| unit.discharges);
            halves[result.index % 2].extend(trains);
        }
        Self { halves }
    }

    /// The rate of agreement of a train's best match in one half with its best match in the other.
    /// `None` unless both agree with the train by 0.3 or more.
    pub fn agreement(&self, discharges: &[usize], sample_rate_hz: f64) -> Option<f32> {
        // A file may hold anything, and scoring needs ascending trains.
        let mut trains = self.halves.iter().flatten();
        (discharges.is_sorted() && trains.all(|train| train.is_sorted())).then_some(())?;
        let [odd, even] = self.halves.each_ref().map(|half| {
            let best = scoring::pair(&[discharges], half, sample_rate_hz);
            best.first().map(|pair| &half[pair.truth])
        });
        Some(scoring::rate_of_agreement(odd?, even?, sample_rate_hz) as f32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_halves_are_scored_against_each_other_and_both_must_have_the_unit() {
        let train = |start: usize, period: usize| -> Vec<usize> {
            (0..100).map(|n| start + n * period + n * n % 31).collect()
        };
        let (unit, other) = (train(50, 200), train(90, 237));
        let late: Vec<usize> = unit[10..].iter().map(|sample| sample + 7).collect();
        let validation = Validation {
            halves: [vec![other.clone(), unit[..90].to_vec()], vec![late]],
        };
        assert_eq!(validation.agreement(&unit, 2048.0), Some(0.8));
        assert_eq!(validation.agreement(&other, 2048.0), None);
    }
}
