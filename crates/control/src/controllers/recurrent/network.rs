//! The recurrent log-linearised Gaussian mixture network, R-LLGMN (Tsuji et al. 2003).

use ndarray::{Array1, Array2, ArrayView1, ArrayView2, ArrayViewMut2, Axis, s};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

const EPOCHS: i32 = 80;
/// Adam, in place of the terminal attractor, whose step grows without bound where classes overlap.
const LEARNING_RATE: f64 = 0.04;
const MOMENTA: [f64; 2] = [0.9, 0.99];
/// Keeps the outputs soft, so that a mix of two motions shows as some of each.
const WEIGHT_DECAY: f64 = 0.02;

/// One hidden Markov model of Gaussian mixtures for each class.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Network {
    state_count: usize,
    component_count: usize,
    /// Units by expanded inputs. Units run by class, old state, new state and component; the last is 0.
    weights: Array2<f64>,
}

/// One, the inputs, and the product of every pair of them.
pub(super) fn expand(input: ArrayView1<'_, f32>) -> Array1<f64> {
    let input = input.mapv(f64::from);
    let pairs =
        (0..input.len()).flat_map(|first| (first..input.len()).map(move |second| (first, second)));
    let products = pairs.map(|(first, second)| input[first] * input[second]);
    [1.0]
        .into_iter()
        .chain(input.iter().copied())
        .chain(products)
        .collect()
}

fn expanded_size(input_count: usize) -> usize {
    1 + input_count * (input_count + 3) / 2
}

impl Network {
    /// Small random weights, since identical components would never part.
    pub fn new(
        input_count: usize,
        class_count: usize,
        state_count: usize,
        component_count: usize,
    ) -> Self {
        let mut random = Pcg32::seed_from_u64(1);
        let shape = (
            class_count * state_count * state_count * component_count,
            expanded_size(input_count),
        );
        let mut weights = Array2::from_shape_fn(shape, |_| random.random_range(-0.01..0.01));
        weights.slice_mut(s![-1, ..]).fill(0.0);
        Self {
            state_count,
            component_count,
            weights,
        }
    }

    /// Learns from one sequence of equal length for each of `classes`, end to end in `inputs`.
    pub fn train(&mut self, inputs: ArrayView2<'_, f64>, classes: &[usize]) {
        let [mut mean, mut square] = [(); 2].map(|()| Array2::<f64>::zeros(self.weights.dim()));
        for epoch in 1..=EPOCHS {
            let gradient = self.loss_and_gradient(inputs, classes).1 / classes.len() as f64
                + WEIGHT_DECAY * &self.weights;
            square = MOMENTA[1] * square + (1.0 - MOMENTA[1]) * gradient.pow2();
            mean = MOMENTA[0] * mean + (1.0 - MOMENTA[0]) * gradient;
            let [first, second] = MOMENTA.map(|momentum| 1.0 - momentum.powi(epoch));
            self.weights.scaled_add(
                -LEARNING_RATE / first,
                &(&mean / ((&square / second).sqrt() + 1e-8)),
            );
        }
    }

    /// The probability of each class at the end of a sequence of expanded inputs.
    pub fn probabilities(&self, inputs: ArrayView2<'_, f64>) -> Array1<f64> {
        let states = self.forward(inputs.dot(&self.weights.t()).view_mut(), &self.links());
        let last = states.slice(s![-1, ..]);
        last.exact_chunks(self.state_count)
            .into_iter()
            .map(|states| states.sum())
            .collect()
    }

    pub fn is_valid(&self, input_count: usize, class_count: usize) -> bool {
        let counts = [self.state_count, self.state_count, self.component_count];
        let unit_count = counts.into_iter().fold(class_count, usize::saturating_mul);
        unit_count > 0
            && self.weights.dim() == (unit_count, expanded_size(input_count))
            && self.weights.iter().all(|weight| weight.is_finite())
    }

    /// The states that each unit leads from and to.
    fn links(&self) -> Vec<(usize, usize)> {
        let count = self.state_count;
        let link = |unit: usize| {
            let transition = unit / self.component_count;
            let from = transition / count;
            (from, from - from % count + transition % count)
        };
        (0..self.weights.nrows()).map(link).collect()
    }

    /// Gives the states before and after every step. `units` (steps by units) come as the second
    /// layer's exponents, and are left as its outputs over the step's total.
    fn forward(&self, mut units: ArrayViewMut2<'_, f64>, links: &[(usize, usize)]) -> Array2<f64> {
        let state_count = links.len() / (self.state_count * self.component_count);
        let mut states = Array2::zeros((units.nrows() + 1, state_count));
        states.row_mut(0).fill(1.0);
        for (step, mut outputs) in units.rows_mut().into_iter().enumerate() {
            let largest = outputs.fold(f64::MIN, |most, &value| most.max(value));
            for (output, &(from, to)) in outputs.iter_mut().zip(links) {
                *output = (*output - largest).exp();
                states[[step + 1, to]] += states[[step, from]] * *output;
            }
            let scale = states.row(step + 1).sum().max(1e-300).recip();
            states.row_mut(step + 1).mapv_inplace(|state| state * scale);
            outputs *= scale;
        }
        states
    }

    /// The summed negative log probability of the right classes, and its gradient through time.
    fn loss_and_gradient(
        &self,
        inputs: ArrayView2<'_, f64>,
        classes: &[usize],
    ) -> (f64, Array2<f64>) {
        let (links, length) = (self.links(), inputs.nrows() / classes.len());
        let (mut units, mut loss) = (inputs.dot(&self.weights.t()), 0.0);
        for (mut units, &class) in units.axis_chunks_iter_mut(Axis(0), length).zip(classes) {
            let states = self.forward(units.view_mut(), &links);
            let own = class * self.state_count..(class + 1) * self.state_count;
            let right = states.slice(s![length, own.clone()]).sum().max(1e-12);
            loss -= right.ln();
            let mut errors = vec![1.0; states.ncols()];
            errors[own].fill(1.0 - 1.0 / right);
            for step in (0..length).rev() {
                let mut earlier = vec![0.0; errors.len()];
                for (output, &(from, to)) in units.row_mut(step).iter_mut().zip(&links) {
                    earlier[from] += *output * errors[to];
                    *output *= errors[to] * states[[step, from]];
                }
                errors = earlier;
            }
        }
        let mut gradient = units.t().dot(&inputs);
        gradient.slice_mut(s![-1, ..]).fill(0.0);
        (loss, gradient)
    }
}

#[cfg(test)]
mod tests {
    use ndarray::{array, stack};

    use super::*;

    fn expanded(inputs: &Array2<f32>) -> Array2<f64> {
        let rows: Vec<_> = inputs.rows().into_iter().map(expand).collect();
        stack(
            Axis(0),
            &rows.iter().map(|row| row.view()).collect::<Vec<_>>(),
        )
        .unwrap()
    }

    #[test]
    fn it_matches_an_independently_derived_test_vector() {
        let mut network = Network::new(2, 2, 2, 1);
        for ((unit, input), weight) in network
            .weights
            .indexed_iter_mut()
            .filter(|((unit, _), _)| *unit < 7)
        {
            let (class, from, to) = (unit / 4, unit / 2 % 2, unit % 2);
            *weight = (((1 + input + 2 * class + 3 * from + 5 * to) % 7) as f64 - 3.0) / 10.0;
        }
        let inputs = expanded(&array![[0.2, 0.8], [0.5, 0.5], [0.9, 0.1]]);
        for (length, expected) in (1..).zip([0.508_941_274, 0.514_930_760, 0.499_132_619]) {
            let found = network.probabilities(inputs.slice(s![..length, ..]))[0];
            assert!((found - expected).abs() < 1e-8, "{found}");
        }
        let (loss, gradient) = network.loss_and_gradient(inputs.view(), &[0]);
        assert!((loss - 0.694_883_448).abs() < 1e-8, "{loss}");
        let expected = array![
            -0.323_627_805,
            -0.171_581_330,
            -0.152_046_475,
            -0.117_836_716,
            -0.053_744_614,
            -0.098_301_861
        ];
        assert!(
            (&gradient.row(0) - expected)
                .iter()
                .all(|gap| gap.abs() < 2e-8),
            "{gradient}"
        );
    }

    #[test]
    fn the_gradient_matches_central_differences() {
        let mut random = Pcg32::seed_from_u64(2);
        for (state_count, component_count) in [(1, 1), (1, 3), (2, 2), (3, 1)] {
            let mut network = Network::new(3, 3, state_count, component_count);
            network.weights *= 50.0;
            let inputs = expanded(&Array2::from_shape_fn((12, 3), |_| random.random()));
            let loss = |network: &Network| network.loss_and_gradient(inputs.view(), &[2, 0, 1]);
            let gradient = loss(&network).1;
            for (place, &found) in gradient.slice(s![..-1, ..]).indexed_iter() {
                let [above, below] = [1e-5, -1e-5].map(|nudge| {
                    let mut nudged = network.clone();
                    nudged.weights[place] += nudge;
                    loss(&nudged).0
                });
                assert!((found - (above - below) / 2e-5).abs() < 1e-7, "{place:?}");
            }
        }
    }
}
