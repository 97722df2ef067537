//! Telling whether a line's first column is a counter or a time, and so no signal.

/// No signal goes this many lines without once falling, unless it hardly moves.
const LONG_CLIMB_LINES: u32 = 256;
/// Falls that show a signal. Fewer may be lines that lost a digit.
const TELLING_FALLS: u8 = 3;
/// The lines of climbing after which earlier falls are forgiven.
const FORGIVING_LINES: u32 = 64;

/// The course of one column.
#[derive(Debug, Default)]
pub(super) struct Trend {
    previous: Option<f64>,
    /// The smallest and the largest step that was no fall.
    steps: Option<[f64; 2]>,
    has_fractions: bool,
    falls: u8,
    wraps: u8,
    lines_since_fall: u32,
    rises_since_fall: u32,
}

impl Trend {
    pub(super) fn push(&mut self, value: f64) {
        self.has_fractions |= value % 1.0 != 0.0;
        let Some(previous) = self.previous.replace(value) else {
            return;
        };
        let step = value - previous;
        if step >= 0.0 {
            let [smallest, largest] = self.steps.unwrap_or([step; 2]);
            self.steps = Some([smallest.min(step), largest.max(step)]);
            self.lines_since_fall = self.lines_since_fall.saturating_add(1);
            self.rises_since_fall = self.rises_since_fall.saturating_add((step > 0.0).into());
            if self.lines_since_fall >= FORGIVING_LINES {
                self.falls = 0;
            }
        } else if self.is_wrap(previous, value) {
            self.wraps = self.wraps.saturating_add(1);
        } else {
            self.falls = self.falls.saturating_add(1);
            self.lines_since_fall = 0;
            self.rises_since_fall = 0;
        }
    }

    /// A counter starts again from nothing after many steps' worth of climbing.
    fn is_wrap(&self, previous: f64, value: f64) -> bool {
        let largest_step = self.steps.map_or(1.0, |[_, largest]| largest);
        (0.0..=largest_step).contains(&value) && previous >= 8.0 * largest_step
    }

    /// Whether a first few lines climb too evenly for a signal.
    pub(super) fn looks_like_clock(&self) -> bool {
        let is_even = self.steps.is_some_and(|[smallest, largest]| {
            let rounding = if self.has_fractions { 0.0 } else { 1.0 };
            largest - smallest <= (smallest / 4.0).max(rounding)
        });
        is_even && self.falls == 0 && self.wraps <= 2 && self.is_moving()
    }

    /// What the column has proved to be in the long run, where it has.
    pub(super) fn is_clock(&self) -> Option<bool> {
        if self.falls >= TELLING_FALLS {
            return Some(false);
        }
        (self.lines_since_fall >= LONG_CLIMB_LINES && self.is_moving()).then_some(true)
    }

    /// `millis()` stands still on most lines of a sketch that prints faster than 1 kHz.
    fn is_moving(&self) -> bool {
        self.rises_since_fall >= self.lines_since_fall.div_ceil(4)
    }
}
