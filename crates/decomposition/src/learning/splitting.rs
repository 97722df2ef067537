//! Parting two similar units that were learnt as one.
//!
//! What their discharges leave in the residual differs along one direction. Two neurons mostly take
//! turns, so it is the direction in which each discharge differs most from its neighbours in time.
//! The first principal component would as often be one neuron's slow change with effort.

use myosyn_signal::Sort;

use crate::{
    learning::{
        evidence::{FEWEST_DISCHARGES, odd_interval_share},
        member::Member,
    },
    numeric::{
        layout::{Layout, nearest_row},
        linear::{add_scaled, dot, mean, scale},
    },
    preprocessing::whitening::Whitener,
};

/// A train with this share of odd intervals may be a blend.
const SUSPECT_SLIPS: f32 = 0.1;
const ITERATIONS: usize = 16;
/// Bounds the work.
const MOST_DISCHARGES: usize = 1000;

pub(crate) fn is_suspect(member: &Member) -> bool {
    member.evidence.odd_interval_share >= SUSPECT_SLIPS
        && (3 * FEWEST_DISCHARGES..MOST_DISCHARGES).contains(&member.ticks.len())
}

/// The two parts of a member's train, the steadier first, if that is steadier than the whole.
pub(crate) fn parts(
    member: &Member,
    residual: &[f32],
    layout: &Layout,
    whitener: &Whitener,
) -> Option<[Vec<usize>; 2]> {
    let scores = scores(member, residual, layout, whitener);
    let mut border = 0.0;
    for _ in 0..ITERATIONS {
        let [low, high] = [false, true].map(|side| {
            mean(
                scores
                    .iter()
                    .copied()
                    .filter(|&score| (score > border) == side),
            )
        });
        border = f32::midpoint(low, high);
    }
    let mut parts: [Vec<usize>; 2] = [false, true].map(|side| {
        let own = member
            .ticks
            .iter()
            .zip(&scores)
            .filter(|(_, score)| (**score > border) == side);
        own.map(|(&tick, _)| tick).collect()
    });
    parts.order_by(|a, b| odd_interval_share(a).total_cmp(&odd_interval_share(b)));
    let helps = parts.iter().all(|part| part.len() >= FEWEST_DISCHARGES)
        && odd_interval_share(&parts[0]) <= member.evidence.odd_interval_share;
    helps.then_some(parts)
}

/// Leaves `member` the first of its [`parts`], and returns the other.
pub(crate) fn split(
    member: &mut Member,
    [own, others]: [Vec<usize>; 2],
    residual: &mut [f32],
    layout: &Layout,
) -> Member {
    let mut other = Member {
        ticks: others,
        waveform: member.waveform.clone(),
        evidence: member.evidence,
    };
    member.ticks = own;
    member.refit(residual, layout);
    other.refit(residual, layout);
    other
}

/// Where each discharge lies along that direction, by power iteration.
fn scores(member: &Member, residual: &[f32], layout: &Layout, whitener: &Whitener) -> Vec<f32> {
    let size = whitener.size();
    let width = size / layout.tap_count;
    let mut residuals = Vec::with_capacity(member.ticks.len() * size);
    for &tick in &member.ticks {
        layout
            .taps(residual, width, nearest_row(tick))
            .for_each(|tap| residuals.extend_from_slice(tap));
    }
    whitener.whiten(&mut residuals);
    // Of equal length, or else one bad fit would be the direction.
    for leftover in residuals.chunks_exact_mut(size) {
        scale(
            leftover,
            dot(leftover, leftover)
                .max(f32::MIN_POSITIVE)
                .sqrt()
                .recip(),
        );
    }
    let last = member.ticks.len() - 1;
    let mut scores: Vec<f32> = [1.0, -1.0].into_iter().cycle().take(last + 1).collect();
    for _ in 0..ITERATIONS {
        let mut direction = vec![0.0; size];
        for (index, leftover) in residuals.chunks_exact(size).enumerate() {
            let neighbours =
                f32::midpoint(scores[index.saturating_sub(1)], scores[last.min(index + 1)]);
            add_scaled(&mut direction, scores[index] - neighbours, leftover);
        }
        let length = dot(&direction, &direction).max(f32::MIN_POSITIVE).sqrt();
        let score = |leftover| dot(leftover, &direction) / length;
        scores = residuals.chunks_exact(size).map(score).collect();
    }
    scores
}
