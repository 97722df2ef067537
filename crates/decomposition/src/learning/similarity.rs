//! Recognising one unit that was found as two.
//!
//! Either the two have the same discharges, or they share them out. Then they are known by their
//! waveforms, and by never discharging close together as separate neurons would.

use crate::numeric::{
    layout::{Layout, TICKS},
    linear::column_tops,
    peaks::vertex,
};

/// Trains with this share of the shorter in common are one unit's.
const SHARED: f32 = 0.4;
/// Waveforms this alike are one unit's if their trains avoid each other.
const ALIKE: f32 = 0.6;
/// Waveforms this alike are one unit's unless their trains collide.
const SAME: f32 = 0.9;
/// So are those that are merely alike, if one has so many times fewer discharges and comes near the
/// other in time. A waveform changes with effort, and a unit's first discharges are often found apart.
const OFFSHOOT_RARER: usize = 4;
/// Trains avoid each other where they collide less than this share of what chance would have.
const COLLISION_SHARE: f32 = 0.25;
/// The fewest collisions by chance whose absence means anything.
const TELLING_COLLISIONS: f32 = 8.0;
/// Discharges collide within this time. Chance is judged from a span this many times as long.
const COLLISION_S: f64 = 0.03;
const CHANCE_SPAN: usize = 8;
/// A unit with this many times fewer discharges is no rival.
const RARER: usize = 5;

/// How each unit's waveform compares with each other's, after whitening.
pub(crate) struct Similarity {
    /// The height of each waveform in its own source.
    heights: Vec<f32>,
    /// Firing units by sources: the lag in ticks at which one's source peaks after a discharge of the
    /// other, and its height there.
    peaks: Vec<Vec<(isize, f32)>>,
}

impl Similarity {
    /// From each unit's response in all the sources.
    pub fn new(responses: impl Iterator<Item = impl AsRef<[f32]>>, layout: &Layout) -> Self {
        let (mut heights, mut peaks) = (Vec::new(), Vec::new());
        let (centre, length) = (layout.response_centre(), layout.response_length());
        for (firing_unit, response) in responses.enumerate() {
            let (response, count) = (response.as_ref(), response.as_ref().len() / length);
            let mut tops = vec![0.0; count];
            column_tops(&mut tops, &response[count..response.len() - count]);
            let peak = |source_unit: usize| {
                let at = |row: usize| response[row * count + source_unit];
                let row = (1..length - 1)
                    .find(|&row| at(row) >= tops[source_unit])
                    .unwrap_or(centre);
                let (offset, top) = vertex(at(row - 1), at(row), at(row + 1));
                let lag = (row as f32 + offset.clamp(-1.0, 1.0) - centre as f32) * TICKS as f32;
                (lag.round() as isize, top)
            };
            heights.push(response[centre * count + firing_unit]);
            peaks.push((0..count).map(peak).collect());
        }
        Self { heights, peaks }
    }

    /// The ticks to add to the `second` unit's discharges to align it with the `first`, the squared
    /// distance between their waveforms then, and the sum of their energies.
    pub fn compare(&self, first: usize, second: usize) -> (isize, f32, f32) {
        let (lag, top) = self.peaks[second][first];
        let energy = self.heights[first].powi(2) + self.heights[second].powi(2);
        (lag, energy - 2.0 * top * self.heights[first], energy)
    }

    /// The distance from a unit's waveform to the nearest other one. Units that discharge far less
    /// often, by their `counts`, cannot cause many errors and do not count.
    pub fn nearest_distance(&self, unit: usize, counts: &[usize]) -> f32 {
        let others = (0..counts.len())
            .filter(|&other| other != unit && RARER * counts[other] >= counts[unit]);
        let distances = others.map(|other| self.compare(unit, other).1.max(0.0).sqrt());
        distances.fold(f32::INFINITY, f32::min)
    }
}

/// If the `second` unit is the `first` again, the ticks to add to its discharges.
pub(crate) fn same_unit(
    similarity: &Similarity,
    layout: &Layout,
    [first, second]: [(usize, &[usize]); 2],
) -> Option<isize> {
    let (lag, squared_distance, energy) = similarity.compare(first.0, second.0);
    let correlation = 1.0 - squared_distance / energy;
    if correlation < ALIKE {
        return None;
    }
    let reach = layout.samples_in(COLLISION_S) * TICKS;
    let collisions = pairs_within(first.1, second.1, reach) as f32;
    let by_chance =
        pairs_within(first.1, second.1, CHANCE_SPAN * reach) as f32 / CHANCE_SPAN as f32;
    let avoiding = collisions <= COLLISION_SHARE * by_chance;
    let is_offshoot = OFFSHOOT_RARER * second.1.len() <= first.1.len() && by_chance > 0.0;
    let same = if correlation >= SAME || is_offshoot {
        avoiding || unless_colliding(similarity, layout, [first, second]).is_some()
    } else {
        avoiding && by_chance >= TELLING_COLLISIONS
    };
    same.then_some(lag)
}

/// The ticks to add to the `second` unit's discharges, unless more than a tenth of the shorter
/// train collide with the other.
pub(crate) fn unless_colliding(
    similarity: &Similarity,
    layout: &Layout,
    [first, second]: [(usize, &[usize]); 2],
) -> Option<isize> {
    let collisions = pairs_within(first.1, second.1, layout.samples_in(COLLISION_S) * TICKS);
    (10 * collisions <= first.1.len().min(second.1.len()))
        .then(|| similarity.compare(first.0, second.0).0)
}

fn pairs_within(first: &[usize], second: &[usize], reach: usize) -> usize {
    let near = |&tick: &usize| {
        second.partition_point(|&other| other <= tick + reach)
            - second.partition_point(|&other| other + reach < tick)
    };
    first.iter().map(near).sum()
}

/// Whether the shorter of two trains of ticks is largely a part of the other, at some lag.
pub(crate) fn overlap(first: &[usize], second: &[usize], layout: &Layout) -> bool {
    let reach = layout.waveform_length / 2 * TICKS;
    let mut counts = vec![0_u32; 2 * reach / TICKS + 1];
    let mut start = 0;
    for &tick in first {
        while second.get(start).is_some_and(|&other| other + reach < tick) {
            start += 1;
        }
        for &other in second[start..]
            .iter()
            .take_while(|&&other| other <= tick + reach)
        {
            counts[(other + reach - tick) / TICKS] += 1;
        }
    }
    let common = counts
        .windows(3)
        .map(|run| run[0] + run[1] + run[2])
        .fold(0, u32::max);
    common > 3 && common as f32 >= SHARED * first.len().min(second.len()) as f32
}
