//! The inner kernels' speed as a share of a large matrix product's, as a line of JSON.
//!
//! Only the operations that a kernel really does are counted, not those of the sums that it spares.

#![allow(
    dead_code,
    unused_imports,
    reason = "the crate's own modules are built in, for their private kernels"
)]

#[path = "../src/error.rs"]
mod error;
#[path = "../src/numeric/mod.rs"]
mod numeric;
#[path = "../src/detection/sources.rs"]
mod sources;

use std::{hint::black_box, time::Instant};

use error::ModelError;
use numeric::{
    layout, linear,
    parallel::Parallel,
    spectra::{self, FilterSpectra, Spectra},
};
use serde_json::json;

const WIDTH: usize = 40;
const ROW_COUNT: usize = 65_536;
/// The blocks of the search and of the sources.
const BLOCK: f64 = 64.0;
const SHORT_BLOCK: f64 = 36.0;

/// The best of several runs of so many multiplications, each with its addition.
fn gigaflops(multiplications: f64, mut work: impl FnMut()) -> f64 {
    let run = |_| {
        let start = Instant::now();
        work();
        2e-9 * multiplications / start.elapsed().as_secs_f64()
    };
    (0..12).map(run).fold(0.0, f64::max)
}

fn main() {
    let values =
        |count: usize| -> Vec<f32> { (0..count).map(|index| (index as f32).sin()).collect() };
    let (layout, samples, square) = (
        layout::Layout::new(2048.0),
        values(ROW_COUNT * WIDTH),
        values(1 << 20),
    );
    let mut product = square.clone();
    let peak = gigaflops(1024_f64.powi(3), || {
        linear::multiply(
            &mut product,
            linear::rows(&square, 1024),
            linear::rows(&square, 1024),
        );
    });

    let (width, hop) = (WIDTH as f64, BLOCK + 1.0 - layout.tap_count as f64);
    let block_count = (ROW_COUNT / layout.tap_spacing) as f64 / hop;
    let (transform, filter) = (BLOCK * BLOCK * width, BLOCK * (2.0 * width + hop));
    let filters = |count: usize| values(count * layout.tap_count * WIDTH);
    let few = FilterSpectra::new(&filters(16), WIDTH, layout.tap_count);
    let many = sources::Filters::new(&filters(48), WIDTH, &layout);
    let alone = Parallel::default();
    let (spectra, _) = Spectra::with_lagged_products(&samples, WIDTH, &layout, &alone);
    let covariance = gigaflops(
        block_count * (transform + BLOCK * width * 2.0 * width),
        || {
            black_box(Spectra::with_lagged_products(
                &samples, WIDTH, &layout, &alone,
            ));
        },
    );
    let search = gigaflops(block_count * 16.0 * filter, || {
        spectra.apply(&few, 0..ROW_COUNT, |_, _, output| _ = black_box(output));
    });
    let short_hop = SHORT_BLOCK + 1.0 - layout.tap_count as f64;
    let per_block = SHORT_BLOCK * (SHORT_BLOCK * width + 48.0 * (2.0 * width + short_hop));
    let sources = gigaflops(ROW_COUNT as f64 / short_hop * per_block, || {
        black_box(many.sources(&samples));
    });
    let shares = json!({"covariance": covariance / peak, "search": search / peak, "sources": sources / peak});
    println!(
        "{}",
        json!({"benchmark": "kernels", "product_gigaflops": peak, "shares": shares})
    );
}
