//! Figures as SVG: black on white, in colours and dashes that survive colour blindness and print.

mod axes;
mod drawing;
mod heat_map;
mod plots;
mod polar;
mod violins;
mod workspaces;

pub(crate) use drawing::Drawing;
pub(crate) use heat_map::HeatMap;
pub(crate) use plots::{Mark, Plot, Series};
pub(crate) use polar::polar;
pub(crate) use violins::violins;
pub(crate) use workspaces::workspaces;

/// The width of a figure that fills one column of a journal, and of one that fills both.
const WIDTHS: [f32; 2] = [480.0, 960.0];
