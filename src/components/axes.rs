//! The frame of a small SVG chart.

use yew::prelude::*;

const SIZE: [f32; 2] = [100.0, 68.0];
const LEFT: f32 = 14.0;
const RIGHT: f32 = 97.0;
const TOP: f32 = 4.0;
const BOTTOM: f32 = 54.0;
const MOST_STEPS: f32 = 5.0;

/// Axes on which heights start at 0.
pub struct Axes {
    across: [f32; 2],
    step: f32,
    step_count: u8,
}

impl Axes {
    /// Spans `across`, and reaches the first round number that covers all `heights`.
    pub fn new(across: [f32; 2], heights: impl Iterator<Item = f32>) -> Self {
        let highest = heights.filter(|each| each.is_finite()).fold(0.1, f32::max);
        let decade = 10_f32.powf((highest / MOST_STEPS).log10().floor());
        let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * decade);
        let step = (steps.find(|step| step * MOST_STEPS >= highest)).unwrap_or(10.0 * decade);
        Self {
            across,
            step,
            step_count: (highest / step).ceil() as u8,
        }
    }

    fn highest(&self) -> f32 {
        self.step * f32::from(self.step_count)
    }

    pub fn covers(&self, height: f32) -> bool {
        (0.0..=self.highest()).contains(&height)
    }

    /// A point in the picture's coordinates. Heights beyond the axis stay at its ends.
    pub fn at(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let [first, last] = self.across;
        let share = (y / self.highest()).clamp(0.0, 1.0);
        [
            LEFT + (RIGHT - LEFT) * (x - first) / (last - first),
            BOTTOM + (TOP - BOTTOM) * share,
        ]
    }

    /// The same for a polygon or a line.
    pub fn points(&self, points: impl IntoIterator<Item = [f32; 2]>) -> String {
        let places = points.into_iter().map(|point| self.at(point));
        places.map(|[x, y]| format!("{x:.2},{y:.2} ")).collect()
    }

    /// `titles` are for across and up; `marks` are places across, with their words.
    pub fn draw(
        &self,
        description: String,
        titles: [&str; 2],
        marks: impl IntoIterator<Item = (f32, String)>,
        content: Html,
    ) -> Html {
        let decimals = (-self.step.log10() - 0.01).ceil().max(0.0) as usize;
        let level = |index: u8| {
            let height = self.step * f32::from(index);
            let y = self.at([0.0, height])[1].to_string();
            html! {
                <>
                    <path class="grid" d={format!("M{LEFT} {y}H{RIGHT}")} />
                    <text class="end" x={(LEFT - 1.5).to_string()} {y} dy="1.1">{ format!("{height:.decimals$}") }</text>
                </>
            }
        };
        let mark = |(place, words): (f32, String)| {
            html! { <text x={self.at([place, 0.0])[0].to_string()} y={(BOTTOM + 5.5).to_string()}>{ words }</text> }
        };
        html! {
            <svg class="axes" viewBox={format!("0 0 {} {}", SIZE[0], SIZE[1])} role="img" aria-label={description}>
                { for (0..=self.step_count).map(level) }
                { for marks.into_iter().map(mark) }
                <text x={LEFT.midpoint(RIGHT).to_string()} y={(SIZE[1] - 2.0).to_string()}>{ titles[0] }</text>
                <text transform={format!("translate(3.6 {}) rotate(-90)", TOP.midpoint(BOTTOM))}>{ titles[1] }</text>
                { content }
            </svg>
        }
    }
}
