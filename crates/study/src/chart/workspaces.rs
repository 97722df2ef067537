//! The workspaces of many people under two controllers, as in Fig. 6A of Capsi-Morales et al. 2025.

use myosyn_chart::{Frame, Scale};
use myosyn_training::comparison::Pool;

use super::{
    WIDTHS,
    axes::draw_axes,
    drawing::{Anchor, COLOURS, Drawing},
};

const SIDE: f32 = 340.0;
const TOP: f32 = 30.0;

/// Each person's outline, over the area that more than half of them reached.
pub(crate) fn workspaces(pool: &Pool, titles: [&str; 2]) -> Drawing {
    let mut drawing = Drawing::new([WIDTHS[1], TOP + SIDE + 66.0]);
    let scale = Scale::including_zero(&[1.0]);
    for (side, (results, shared)) in pool.results().iter().zip(pool.workspaces()).enumerate() {
        let (left, colour) = (90.0 + WIDTHS[0] * side as f32, COLOURS[side]);
        let frame = Frame {
            top_left: [left, TOP],
            bottom_right: [left + SIDE, TOP + SIDE],
            scales: [scale; 2],
        };
        let outline = |corners: &[[f32; 2]]| -> Vec<_> {
            (corners.iter().chain(corners.first()))
                .map(|&corner| frame.place(corner))
                .collect()
        };
        draw_axes(&mut drawing, &frame, &[], 0.0);
        drawing.area(&outline(&shared.corners), colour);
        for result in results {
            drawing.line(&outline(&result.workspace), COLOURS[4], 0.7, "3 2");
        }
        drawing.line(&outline(&shared.corners), colour, 2.4, "none");
        let middle = left + SIDE / 2.0;
        let title = format!(
            "{}: {:.1}% of the quadrant",
            titles[side], shared.area_percent
        );
        for (place, turn_degrees, words) in [
            ([middle, 12.0], 0.0, &*title),
            ([middle, TOP + SIDE + 32.0], 0.0, "Motor 1: toward pointing"),
            (
                [left - 42.0, TOP + SIDE / 2.0],
                90.0,
                "Motor 2: toward pinching",
            ),
        ] {
            drawing.text(place, Anchor::Middle, turn_degrees, words);
        }
    }
    let key = format!(
        "Dashed: each person. Filled: reached by at least {} of {}",
        pool.people.len() / 2 + 1,
        pool.people.len()
    );
    drawing.text([WIDTHS[0], TOP + SIDE + 54.0], Anchor::Middle, 0.0, &key);
    drawing
}
