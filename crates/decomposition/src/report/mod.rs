//! What a paper reports of motor units: their measures, the methods, and their exports.

pub(crate) mod coherence;
pub(crate) mod conduction;
mod delta_f;
pub(crate) mod export;
pub(crate) mod measure;
pub(crate) mod measures;
mod methods;
pub(crate) mod plateau;
pub(crate) mod signal;
mod smoothing;
mod writing;

/// The mean of some values and their sample standard deviation. `None` with fewer than two.
fn mean_and_deviation(values: &[f32]) -> Option<(f32, f32)> {
    values.get(1)?;
    let centre = myosyn_signal::statistics::mean(values.iter().copied());
    let squares: f64 = (values.iter())
        .map(|value| f64::from(value - centre).powi(2))
        .sum();
    Some((centre, (squares / (values.len() - 1) as f64).sqrt() as f32))
}
