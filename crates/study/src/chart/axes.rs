//! The axes of a figure, with their ticks.

use myosyn_chart::Frame;

use super::drawing::{Anchor, Drawing, FAINT, INK};

/// Any `names` replace the labels across, which are turned by so many degrees.
pub(super) fn draw_axes(drawing: &mut Drawing, frame: &Frame, names: &[String], turn_degrees: f32) {
    let ([left, top], [right, bottom]) = (frame.top_left, frame.bottom_right);
    for (y, label) in frame.ticks(1) {
        drawing.line(&[[left - 4.0, y], [right, y]], FAINT, 0.6, "none");
        drawing.text([left - 7.0, y], Anchor::End, 0.0, &label);
    }
    let anchor = if turn_degrees == 0.0 {
        Anchor::Middle
    } else {
        Anchor::End
    };
    for (index, (x, label)) in frame.ticks(0).into_iter().enumerate() {
        drawing.line(&[[x, bottom], [x, bottom + 4.0]], INK, 0.8, "none");
        let label = names.get(index).unwrap_or(&label);
        drawing.text([x, bottom + 13.0], anchor, turn_degrees, label);
    }
    let corners = [[left, top], [left, bottom], [right, bottom]];
    drawing.line(&corners, INK, 0.8, "none");
}
