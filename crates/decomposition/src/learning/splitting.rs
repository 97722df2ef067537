//! Parting two similar units that were learnt as one.
//!
//! What their discharges leave in the residual differs along one direction, which shows as the
//! first principal component of it.

use myosyn_signal::Sort;

use crate::{
    learning::{
        evidence::{FEWEST_DISCHARGES, odd_interval_share},
        member::Member,
    },
    numeric::{
        layout::{Layout, nearest_row},
        linear::{add_scaled, dot, mean, product, rows, scale},
    },
    preprocessing::whitening::Whitener,
};

/// A train with this share of odd intervals may be a blend.
const SUSPECT_SLIPS: f32 = 0.1;
/// The larger part must have at most this share of the blend's odd intervals.
const REMAINING_SLIPS: f32 = 0.8;
const ITERATIONS: usize = 12;
/// Bounds the work.
const MOST_DISCHARGES: usize = 1000;

pub(crate) fn is_suspect(member: &Member) -> bool {
    member.evidence.odd_interval_share >= SUSPECT_SLIPS
        && (3 * FEWEST_DISCHARGES..MOST_DISCHARGES).contains(&member.ticks.len())
}

/// Leaves `member` the steadier part of its train and returns the other, if parting them helps.
pub(crate) fn split(
    member: &mut Member,
    residual: &mut [f32],
    layout: &Layout,
    whitener: &Whitener,
) -> Option<Member> {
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
    if parts.iter().any(|part| part.len() < FEWEST_DISCHARGES)
        || odd_interval_share(&parts[0]) > REMAINING_SLIPS * member.evidence.odd_interval_share
    {
        return None;
    }
    let [own, others] = parts;
    let mut other = Member {
        ticks: others,
        waveform: member.waveform.clone(),
        evidence: member.evidence,
    };
    member.ticks = own;
    member.refit(residual, layout);
    other.refit(residual, layout);
    Some(other)
}

/// Where each discharge lies along the first principal component of what they leave.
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
    // Of equal length, or else one bad fit would be the component.
    for leftover in residuals.chunks_exact_mut(size) {
        scale(
            leftover,
            dot(leftover, leftover)
                .max(f32::MIN_POSITIVE)
                .sqrt()
                .recip(),
        );
    }
    let count = member.ticks.len();
    let similarity = product(rows(&residuals, size), rows(&residuals, size).transpose());
    // Discharges that come close together are from different units, which is a good first guess.
    let mut scores: Vec<f32> = (0..count)
        .map(|index| if index % 2 == 0 { 1.0 } else { -1.0 })
        .collect();
    for _ in 0..2 * ITERATIONS {
        let mut next: Vec<f32> = similarity
            .chunks_exact(count)
            .map(|row| dot(row, &scores))
            .collect();
        add_scaled(&mut next, -0.5, &scores);
        let length = dot(&next, &next).max(f32::MIN_POSITIVE).sqrt();
        scale(&mut next, length.recip());
        scores = next;
    }
    scores
}
