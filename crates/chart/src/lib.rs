//! Scales, ticks and marks. They are only geometry, so SVG and canvas draw them alike.
//!
//! A [`Scale`] has the ends and the ticks of one axis. A [`Frame`] joins two, and places values in
//! a picture. Marks such as a [`Violin`] are made of values, for a frame to place.

mod frame;
mod marks;
mod round;
mod scale;

pub use frame::{Frame, svg_points};
pub use marks::{Violin, bar, pixel_columns};
pub use round::{round_limit, round_step};
pub use scale::{Scale, Tick};

/// Across, then up for values or down for a picture.
pub type Point = [f32; 2];
