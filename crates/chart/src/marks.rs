//! The shapes that stand for values.

use myosyn_signal::statistics::median;
use myosyn_synergy::statistics::density;

use crate::Point;

const POINTS_PER_SIDE: usize = 40;
/// These two are shares of the distance between neighbouring violins.
const VIOLIN_HALF_WIDTH: f32 = 0.38;
const DOT_SPREAD: f32 = 0.36;
/// Its multiples fill an interval evenly, however many there are.
const GOLDEN_RATIO: f32 = 0.618;

/// A sample's density, each of its values, and its median.
#[derive(Clone, Debug, PartialEq)]
pub struct Violin {
    /// A polygon, cut at the extremes. Empty where the values have no spread.
    pub outline: Vec<Point>,
    /// Spread sideways, so that equal values do not hide each other.
    pub dots: Vec<Point>,
    /// On its centre line.
    pub median: Point,
}

impl Violin {
    /// Upright at `centre`, with room for neighbours 1 away. Nothing if no value is finite.
    pub fn new(centre: f32, values: &[f32]) -> Option<Self> {
        let mut values = values.to_vec();
        values.retain(|value| value.is_finite());
        let profile = density(&values, POINTS_PER_SIDE);
        let peak = (profile.iter()).fold(f32::MIN_POSITIVE, |most, point| most.max(point[1]));
        let side = |reach: f32| {
            (profile.iter()).map(move |&[value, density]| [centre + reach * density / peak, value])
        };
        let dot = |(index, &value): (usize, &f32)| {
            let shift = (index as f32 * GOLDEN_RATIO + 0.5).fract() - 0.5;
            [centre + DOT_SPREAD * shift, value]
        };
        (!values.is_empty()).then(|| Self {
            outline: (side(VIOLIN_HALF_WIDTH).chain(side(-VIOLIN_HALF_WIDTH).rev())).collect(),
            dots: values.iter().enumerate().map(dot).collect(),
            median: [centre, median(values.iter().copied())],
        })
    }
}

/// The corners of a bar from zero to `height`, starting up its left side.
pub fn bar([centre, height]: Point, width: f32) -> [Point; 4] {
    let [left, right] = [centre - width / 2.0, centre + width / 2.0];
    [[left, 0.0], [left, height], [right, height], [right, 0.0]]
}

/// A dense line through points in pixels, as one rectangle for each column of pixels that has a
/// point: left, top, width and height. Each joins the one before, and no peak is lost.
pub fn pixel_columns(points: &mut dyn Iterator<Item = [f64; 2]>) -> Vec<[f64; 4]> {
    let mut spans: Vec<[f64; 3]> = Vec::new();
    let mut previous = None;
    for [x, y] in points {
        let (x, from) = (x.floor(), previous.replace(y).unwrap_or(y));
        match spans.last_mut() {
            Some([last, top, foot]) if *last == x => (*top, *foot) = (top.min(y), foot.max(y)),
            _ => spans.push([x, from.min(y), from.max(y)]),
        }
    }
    let rectangle = |[x, top, foot]: [f64; 3]| [x, top - 0.5, 1.0, foot - top + 1.0];
    spans.into_iter().map(rectangle).collect()
}
