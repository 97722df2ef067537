//! Samples side by side: each value, their density and their median.

use myosyn_signal::statistics::median;
use myosyn_synergy::statistics::density;

use super::{
    WIDTHS,
    axes::{Frame, Scale},
    drawing::{Anchor, COLOURS, Drawing, INK, shortened},
};

const OUTLINE_POINTS: usize = 40;
const HALF_WIDTH: f32 = 0.38;
const BOTTOM: f32 = 230.0;

/// One violin for each name and sample. `note` goes above them, and may give a test.
pub(crate) fn violins(label: &str, samples: &[(String, Vec<f32>)], note: &str) -> Drawing {
    let names: Vec<String> = samples
        .iter()
        .map(|(name, values)| format!("{name} ({})", values.len()))
        .collect();
    let (names, name_width) = shortened(&names);
    let is_turned = name_width * samples.len() as f32 > WIDTHS[0] - 90.0;
    let left = if is_turned { 0.7 * name_width } else { 0.0 }.max(60.0);
    let foot = BOTTOM
        + if is_turned {
            22.0 + 0.7 * name_width
        } else {
            34.0
        };
    let mut drawing = Drawing::new([WIDTHS[0], foot + 14.0]);
    let heights = Scale::over(samples.iter().flat_map(|(_, values)| values).copied(), 5.0).padded();
    let frame = Frame {
        top_left: [left, 28.0],
        bottom_right: [WIDTHS[0] - 14.0, BOTTOM],
        scales: [&Scale::of_things(&names, names.len()), &heights],
    };
    frame.draw(&mut drawing, if is_turned { 45.0 } else { 0.0 });
    for (place, (_, values)) in (1..)
        .zip(samples)
        .filter(|(_, (_, values))| !values.is_empty())
    {
        let (x, colour) = (
            place as f32,
            COLOURS[usize::from(samples.len() == 2 && place == 2)],
        );
        let outline = density(values, OUTLINE_POINTS);
        let widest = outline
            .iter()
            .fold(f32::MIN_POSITIVE, |most, point| most.max(point[1]));
        let side = |sign: f32| {
            outline
                .iter()
                .map(move |[value, density]| [x + sign * HALF_WIDTH * density / widest, *value])
        };
        let shape: Vec<_> = side(1.0)
            .chain(side(-1.0).rev())
            .map(|point| frame.place(point))
            .collect();
        drawing.area(&shape, colour);
        let middle = median(values.iter().copied());
        drawing.line(
            &[-0.25, 0.25].map(|reach| frame.place([x + reach, middle])),
            INK,
            2.0,
            "none",
        );
        for (index, &value) in values.iter().enumerate() {
            // Counts are whole, so their dots would hide each other without this even spread.
            let shift = 0.36 * ((index as f32 * 0.618 + 0.5).fract() - 0.5);
            drawing.circle(frame.place([x + shift, value]), 2.6, colour, "#fff");
        }
    }
    let middle = (left + WIDTHS[0]) / 2.0;
    drawing.text([middle, 12.0], Anchor::Middle, 0.0, note);
    drawing.text(
        [middle, foot],
        Anchor::Middle,
        0.0,
        "Lines are medians, and brackets hold the number of values",
    );
    drawing.text(
        [left - 48.0, (BOTTOM + 28.0) / 2.0],
        Anchor::Middle,
        90.0,
        label,
    );
    drawing
}
