//! Violins, bars and dense lines.

use myosyn_chart::{Violin, bar, pixel_columns};

#[test]
fn a_violin_is_as_wide_as_the_density_of_its_values() {
    let violin = Violin::new(2.0, &[-1.0, f32::NAN, 1.0]).unwrap();
    assert_eq!((violin.median, violin.dots.len()), ([2.0, 0.0], 2));
    // Scott's rule, for two values with a standard deviation of √2.
    let width = 2_f32.sqrt() * 2_f32.powf(-0.2);
    let kernel = |distance: f32| (-0.5 * (distance / width).powi(2)).exp();
    for (&[x, y], mirrored) in violin.outline.iter().zip(violin.outline.iter().rev()) {
        let share = (kernel(y - 1.0) + kernel(y + 1.0)) / (2.0 * kernel(1.0));
        assert!(((x - 2.0).abs() - 0.38 * share).abs() < 1e-4);
        assert!((x + mirrored[0] - 4.0).abs() < 1e-6 && y == mirrored[1]);
    }
    let half = violin.outline.len() / 2;
    assert_eq!([violin.outline[0][1], violin.outline[half][1]], [-1.0, 1.0]);
}

#[test]
fn equal_values_have_no_outline_and_their_dots_lie_apart() {
    let violin = Violin::new(0.0, &[3.0; 20]).unwrap();
    assert!(violin.outline.is_empty());
    let mut across: Vec<f32> = violin.dots.iter().map(|dot| dot[0]).collect();
    across.sort_by(f32::total_cmp);
    assert!(across.windows(2).all(|pair| pair[1] - pair[0] > 0.01));
    assert!(across.iter().all(|x| x.abs() < 0.2));
    assert_eq!(Violin::new(0.0, &[]), None);
    assert_eq!(Violin::new(0.0, &[f32::NAN]), None);
}

#[test]
fn a_bar_stands_on_zero() {
    let corners = [[1.75, 0.0], [1.75, -3.0], [2.25, -3.0], [2.25, 0.0]];
    assert_eq!(bar([2.0, -3.0], 0.5), corners);
}

#[test]
fn a_dense_line_keeps_its_peaks_and_stays_joined() {
    let points = [[0.1, 5.0], [0.4, 9.0], [0.8, 4.0], [1.2, 1.0], [1.9, 2.0]];
    assert_eq!(
        pixel_columns(&mut points.into_iter()),
        [[0.0, 3.5, 1.0, 6.0], [1.0, 0.5, 1.0, 4.0]]
    );
}
