//! From values to the coordinates of a picture.

use crate::{Point, Scale};

/// Where a plot lies in a picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    /// The corner at the start of the scale across, and the end of the scale up.
    pub top_left: Point,
    /// The opposite corner.
    pub bottom_right: Point,
    /// Across and up.
    pub scales: [Scale; 2],
}

impl Frame {
    /// Where a pair of values is drawn, which may be outside the frame.
    pub fn place(&self, [x, y]: Point) -> Point {
        [self.along(0, x.into()), self.along(1, y.into())]
    }

    /// The ticks across (`axis` 0) or up (1), each as its coordinate in the picture and its label.
    pub fn ticks(&self, axis: usize) -> Vec<(f32, String)> {
        (self.scales[axis].ticks().into_iter())
            .map(|tick| (self.along(axis, tick.value), tick.label))
            .collect()
    }

    fn along(&self, axis: usize, value: f64) -> f32 {
        let ([left, top], [right, bottom]) = (self.top_left, self.bottom_right);
        let [start, end] = [[left, right], [bottom, top]][axis];
        start + (end - start) * self.scales[axis].share(value) as f32
    }
}

/// The `points` attribute of a polygon or a polyline.
pub fn svg_points(points: &[Point], decimals: usize) -> String {
    let pair = |[x, y]: &Point| format!("{x:.decimals$},{y:.decimals$}");
    points.iter().map(pair).collect::<Vec<_>>().join(" ")
}
