//! Weights round a circle, as electrodes sit round a forearm.

use std::f32::consts::TAU;

use super::{
    WIDTHS,
    drawing::{Anchor, COLOURS, Drawing, FAINT},
};

const CELL: f32 = 192.0;
const RADIUS: f32 = 62.0;
const MOST_NAMED_SPOKES: usize = 16;

/// One plot for each title and its weights, with channel 1 at the top.
pub(crate) fn polar(panels: &[(String, &[f32])]) -> Drawing {
    let width = WIDTHS[usize::from(panels.len() > 2)];
    let row_count = panels.len().div_ceil((width / CELL) as usize).max(1);
    let across = panels.len().div_ceil(row_count).max(1);
    let height = CELL * row_count as f32;
    let largest = panels
        .iter()
        .flat_map(|(_, weights)| *weights)
        .fold(0.1, |most, &weight| weight.max(most));
    let rim = (largest * 5.0).ceil() / 5.0;
    let mut drawing = Drawing::new([width, height + 20.0]);
    for (index, (title, weights)) in panels.iter().enumerate() {
        let [x, top] = [
            width / across as f32 * ((index % across) as f32 + 0.5),
            CELL * (index / across) as f32,
        ];
        let centre = [x, top + CELL / 2.0 + 10.0];
        let at = |spoke: usize, reach: f32| {
            let (sine, cosine) = (TAU * spoke as f32 / weights.len() as f32).sin_cos();
            [x + reach * sine, centre[1] - reach * cosine]
        };
        drawing.text([x, top + 12.0], Anchor::Middle, 0.0, title);
        [0.5, 1.0]
            .into_iter()
            .for_each(|share| drawing.circle(centre, share * RADIUS, "none", FAINT));
        for spoke in (0..weights.len()).step_by(weights.len().div_ceil(MOST_NAMED_SPOKES).max(1)) {
            drawing.line(&[centre, at(spoke, RADIUS)], FAINT, 0.6, "none");
            drawing.text(
                at(spoke, RADIUS + 11.0),
                Anchor::Middle,
                0.0,
                &(spoke + 1).to_string(),
            );
        }
        let outline: Vec<_> = (weights.iter().enumerate())
            .map(|(spoke, weight)| at(spoke, RADIUS * weight / rim))
            .collect();
        drawing.area(&outline, COLOURS[0]);
    }
    let key = format!(
        "Weight of each channel; the rings are at {:.1} and {rim:.1}",
        rim / 2.0
    );
    drawing.text([width / 2.0, height + 8.0], Anchor::Middle, 0.0, &key);
    drawing
}
