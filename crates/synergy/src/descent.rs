//! The inner loop of every factorisation: hierarchical alternating least squares (Cichocki and
//! Phan 2009).
//!
//! Steps are worked on in strips that stay in the cache. Every sum has a fixed order and no
//! multiplication is fused, so the page and the command line get the same bits.

use ndarray::{Array1, Array2, ArrayView2};

/// Keeps a synergy that has shrunk to nothing able to grow again.
pub(crate) const FLOOR: f32 = 1e-9;
const STRIP_STEPS: usize = 32;
const LANES: usize = 8;
/// Progress is judged over this many iterations, since that of one drowns in rounding.
const ITERATIONS_PER_CHECK: usize = 10;
/// An error under this share of the activity's power is as good as none.
const NEGLIGIBLE_SHARE: f64 = 1e-3;
/// Activations are settled when a sweep changes the fit by less than this share of its power.
const SETTLED_SHARE: f32 = 1e-6;
const MOST_SWEEPS: usize = 200;

type Strip = [f32; STRIP_STEPS];

/// Some steps of an activity, laid out for the descent.
pub(crate) struct Steps {
    count: usize,
    source_count: usize,
    /// Run after run of steps, with one strip for each source. The last run ends in zeros.
    strips: Vec<Strip>,
    /// Each source's sum of squares.
    pub powers: Array1<f64>,
    /// The sum of the squared deviations from the grand mean.
    pub variation: f64,
}

impl Steps {
    pub fn of(activity: ArrayView2<'_, f32>, rows: impl ExactSizeIterator<Item = usize>) -> Self {
        let (count, source_count) = (rows.len(), activity.ncols());
        let mut strips = vec![[0.0; STRIP_STEPS]; count.div_ceil(STRIP_STEPS) * source_count];
        let (mut powers, mut sum) = (vec![0.0; source_count], 0.0);
        for (place, row) in rows.enumerate() {
            let run = &mut strips[place / STRIP_STEPS * source_count..];
            for ((strip, power), &value) in run.iter_mut().zip(&mut powers).zip(activity.row(row)) {
                strip[place % STRIP_STEPS] = value;
                *power += f64::from(value).powi(2);
                sum += f64::from(value);
            }
        }
        let variation =
            powers.iter().sum::<f64>() - sum * sum / (count * source_count).max(1) as f64;
        Self {
            count,
            source_count,
            strips,
            powers: powers.into(),
            variation,
        }
    }

    pub fn all(activity: ArrayView2<'_, f32>) -> Self {
        Self::of(activity, 0..activity.nrows())
    }
}

/// A factorisation of some steps, under way.
pub(crate) struct Descent<'a> {
    steps: &'a Steps,
    /// Synergies by sources.
    pub weights: Array2<f32>,
    /// Laid out as the steps are, with one strip for each synergy.
    courses: Vec<Strip>,
    /// Synergies by sources, and synergies by synergies: sums of products over the steps.
    with_sources: Array2<f64>,
    with_courses: Array2<f64>,
}

impl<'a> Descent<'a> {
    /// Starts from these weights and no activation.
    pub fn new(steps: &'a Steps, weights: Array2<f32>) -> Self {
        let rank = weights.nrows();
        Self {
            steps,
            courses: vec![[0.0; STRIP_STEPS]; steps.count.div_ceil(STRIP_STEPS) * rank],
            with_sources: Array2::zeros(weights.dim()),
            with_courses: Array2::zeros((rank, rank)),
            weights,
        }
    }

    /// Finds the best activations for the weights as they stand.
    pub fn projected(mut self) -> Self {
        self.update_courses(MOST_SWEEPS);
        self
    }

    /// Updates both factors so many times, or until an iteration removes less than `tolerance` of
    /// the error.
    pub fn improved(mut self, most_iterations: usize, tolerance: Option<f64>) -> Self {
        let (mut before, floor) = (f64::INFINITY, NEGLIGIBLE_SHARE * self.steps.powers.sum());
        for iteration in 1..=most_iterations {
            self.update_courses(1);
            self.update_weights();
            if let Some(tolerance) = tolerance.filter(|_| iteration % ITERATIONS_PER_CHECK == 0) {
                let error = self.error();
                if before - error <= tolerance * ITERATIONS_PER_CHECK as f64 * error.max(floor) {
                    break;
                }
                before = error;
            }
        }
        self
    }

    pub fn steps(&self) -> &Steps {
        self.steps
    }

    /// The sum of the squared residuals.
    pub fn error(&self) -> f64 {
        self.source_errors().sum()
    }

    /// The same for each source.
    pub fn source_errors(&self) -> impl Iterator<Item = f64> {
        (self.steps.powers.iter().enumerate()).map(|(source, &power)| {
            let weight = |synergy: usize| f64::from(self.weights[[synergy, source]]);
            let gain = |synergy: usize| {
                let products = self.with_courses.row(synergy).into_iter().enumerate();
                let fitted: f64 = products
                    .map(|(other, product)| product * weight(other))
                    .sum();
                weight(synergy) * (2.0 * self.with_sources[[synergy, source]] - fitted)
            };
            (power - (0..self.weights.nrows()).map(gain).sum::<f64>()).max(0.0)
        })
    }

    /// Steps by synergies.
    pub fn activations(&self) -> Array2<f32> {
        let rank = self.weights.nrows();
        Array2::from_shape_fn((self.steps.count, rank), |(step, synergy)| {
            self.courses[step / STRIP_STEPS * rank + synergy][step % STRIP_STEPS]
        })
    }

    fn update_weights(&mut self) {
        for ((synergy, source), &wanted) in self.with_sources.indexed_iter() {
            let products = self.with_courses.row(synergy);
            let rivals: f64 = (products.iter().zip(self.weights.column(source)).enumerate())
                .filter(|(rival, _)| *rival != synergy)
                .map(|(_, (product, &weight))| product * f64::from(weight))
                .sum();
            let weight = (wanted - rivals) / products[synergy].max(FLOOR.into());
            self.weights[[synergy, source]] = (weight as f32).max(FLOOR);
        }
    }

    fn update_courses(&mut self, most_sweeps: usize) {
        let (rank, source_count) = (self.weights.nrows(), self.steps.source_count);
        if rank == 0 || source_count == 0 {
            return;
        }
        let sweeper = Sweeper::new(&self.weights, most_sweeps);
        let mut wanted = vec![[0.0; STRIP_STEPS]; rank];
        let mut with_sources = vec![[0.0; LANES]; rank * source_count];
        let mut with_courses = vec![[0.0; LANES]; rank * rank];
        let runs =
            (self.steps.strips.chunks_exact(source_count)).zip(self.courses.chunks_exact_mut(rank));
        // Compiled once more for the widest vectors that the processor has.
        pulp::Arch::new().dispatch(
            #[inline(always)]
            || {
                for (sources, courses) in runs {
                    sweeper.sweep(sources, &mut wanted, courses);
                    for (index, course) in courses.iter().enumerate() {
                        add_products(&mut with_sources[index * source_count..], course, sources);
                        add_products(
                            &mut with_courses[index * rank..],
                            course,
                            &courses[..=index],
                        );
                    }
                }
            },
        );
        let total = |lanes: &[f32; LANES]| lanes.iter().copied().map(f64::from).sum::<f64>();
        for (sum, lanes) in self.with_sources.iter_mut().zip(&with_sources) {
            *sum = total(lanes);
        }
        for ((a, b), sum) in self.with_courses.indexed_iter_mut() {
            *sum = total(&with_courses[a.max(b) * rank + a.min(b)]);
        }
    }
}

/// Improves activations for fixed weights. All is divided by each synergy's own power beforehand.
struct Sweeper {
    /// Synergies by sources.
    probes: Vec<f32>,
    /// Synergies by synergies: how much each takes away from another, and nothing from itself.
    rivalries: Vec<f32>,
    powers: Vec<f32>,
    most_sweeps: usize,
}

impl Sweeper {
    fn new(weights: &Array2<f32>, most_sweeps: usize) -> Self {
        let rank = weights.nrows();
        let product = |a: usize, b: usize| -> f32 {
            (weights.row(a).iter().zip(weights.row(b)))
                .map(|(a, b)| a * b)
                .sum()
        };
        let powers: Vec<f32> = (0..rank)
            .map(|each| product(each, each).max(FLOOR))
            .collect();
        let rivalry = |place: usize| match (place / rank, place % rank) {
            (own, rival) if own == rival => 0.0,
            (own, rival) => -product(own, rival) / powers[own],
        };
        Self {
            probes: (weights
                .indexed_iter()
                .map(|((own, _), weight)| weight / powers[own]))
            .collect(),
            rivalries: (0..rank * rank).map(rivalry).collect(),
            powers,
            most_sweeps,
        }
    }

    #[inline(always)]
    fn sweep(&self, sources: &[Strip], wanted: &mut [Strip], courses: &mut [Strip]) {
        for (wanted, probe) in wanted
            .iter_mut()
            .zip(self.probes.chunks_exact(sources.len()))
        {
            *wanted = mixed([0.0; STRIP_STEPS], probe, sources);
        }
        for _ in 0..self.most_sweeps {
            // Step by step, since those that are settled must not hide one that is not.
            let mut slack = [0.0; STRIP_STEPS];
            for (index, rivalries) in self.rivalries.chunks_exact(wanted.len()).enumerate() {
                let mut new = mixed(wanted[index], rivalries, courses);
                for value in &mut new {
                    // Unlike `max`, this is one vector instruction.
                    *value = if *value > FLOOR { *value } else { FLOOR };
                }
                let (old, power) = (&mut courses[index], self.powers[index]);
                if self.most_sweeps > 1 {
                    for step in 0..STRIP_STEPS {
                        let (new, change) = (new[step], new[step] - old[step]);
                        slack[step] += power * (SETTLED_SHARE * new * new - change * change);
                    }
                }
                *old = new;
            }
            // Comparing all of them at once is more than LLVM can compile for WebAssembly.
            let least = || {
                slack
                    .iter()
                    .fold(0.0, |least, &each| if each < least { each } else { least })
            };
            if self.most_sweeps == 1 || least() == 0.0 {
                break;
            }
        }
    }
}

#[inline(always)]
fn mixed(mut sum: Strip, amounts: &[f32], strips: &[Strip]) -> Strip {
    for (amount, strip) in amounts.iter().zip(strips) {
        for step in 0..STRIP_STEPS {
            sum[step] += amount * strip[step];
        }
    }
    sum
}

#[inline(always)]
fn add_products(sums: &mut [[f32; LANES]], course: &Strip, strips: &[Strip]) {
    for (sum, strip) in sums.iter_mut().zip(strips) {
        let mut lanes = *sum;
        for part in 0..STRIP_STEPS / LANES {
            for (lane, sum) in lanes.iter_mut().enumerate() {
                *sum += course[part * LANES + lane] * strip[part * LANES + lane];
            }
        }
        *sum = lanes;
    }
}
