//! Starting from trains that were found in parts of a recording, each part by itself.

use myosyn_signal::Sort;

use crate::{
    Unit,
    detection::{bank::MOST_UNITS_PER_GROUP, revision::Pass},
    learning::{
        evidence::{FEWEST_DISCHARGES, odd_interval_share},
        mixture::{Mixture, REVISING_SHARE},
        similarity::{self, Similarity},
    },
    scoring,
};

/// Waveforms from different parts are one unit's from this correlation on, their noise aside.
const TRACKED_CORRELATION: f32 = 0.85;
/// Bounds the work of comparing each with each.
const MOST_TRAINS: usize = 512;
const UNITS_AT_A_TIME: usize = 32;
/// An initial train covers the time within this of its discharges.
const TRAIN_REACH_S: f64 = 0.25;
/// From this rate of agreement with an initial train, a train still follows the same unit.
const FOLLOWING_AGREEMENT: f32 = 0.6;
/// With more odd intervals than this, it has mostly false discharges in the other postures.
const ACCEPTED_ODD_SHARE: f32 = 0.1;

/// A train to start from. One that was not accepted is marked by having no silhouette.
pub(crate) fn marked(unit: Unit, is_accepted: bool) -> Unit {
    let silhouette = if is_accepted { unit.silhouette } else { 0.0 };
    Unit { silhouette, ..unit }
}

/// Accepts the members that follow an accepted initial train, but are less clear among all the
/// postures. `units` are their trains, and get the initial train's discharges for its time.
pub(crate) fn keep_accepted(mixture: &mut Mixture, units: &mut [Unit], initial_trains: &[Unit]) {
    let rate_hz = mixture.layout.working_rate_hz * mixture.layout.thinning as f64;
    let reach = (TRAIN_REACH_S * rate_hz) as usize;
    let is_rejected: Vec<bool> = (mixture.members.iter())
        .map(|member| member.evidence.rejection_reason().is_some())
        .collect();
    for Unit { discharges, .. } in initial_trains.iter().filter(|train| train.silhouette > 0.0) {
        let is_near = |sample: &usize| {
            let next = discharges.partition_point(|&other| other + reach < *sample);
            discharges
                .get(next)
                .is_some_and(|&other| other <= sample + reach)
        };
        let matches = units.iter().enumerate().map(|(index, unit)| {
            let near: Vec<usize> = unit.discharges.iter().copied().filter(is_near).collect();
            let (common, lag) = scoring::alignment(discharges, &near, rate_hz);
            let count = (near.len() + discharges.len() - common).max(1);
            (common as f32 / count as f32, index, lag)
        });
        if let Some((agreement, index, lag)) = matches.max_by(|a, b| a.0.total_cmp(&b.0))
            && agreement >= FOLLOWING_AGREEMENT
            && is_rejected[index]
        {
            let train = &mut units[index].discharges;
            train.retain(|sample| !is_near(sample));
            train.extend(
                discharges
                    .iter()
                    .filter_map(|each| each.checked_add_signed(lag as isize)),
            );
            train.sort_unstable();
            mixture.members[index].evidence.is_clear_in_a_posture =
                odd_interval_share(train) <= ACCEPTED_ODD_SHARE;
        }
    }
}

/// Makes members of the `initial_trains`, one for all that are the same unit.
pub(crate) fn add_to(
    mixture: &mut Mixture,
    initial_trains: &[Unit],
    on_progress: &mut dyn FnMut(),
) {
    let (layout, row_count) = (mixture.layout, mixture.row_count());
    let mut initial_trains: Vec<&Unit> = initial_trains.iter().collect();
    initial_trains.order_by(|a, b| b.silhouette.total_cmp(&a.silhouette));
    for train in initial_trains.into_iter().take(MOST_TRAINS) {
        let mut ticks = mixture.excerpt.ticks_of(&train.discharges, &layout);
        ticks.retain(|&tick| layout.has_room(tick, row_count));
        ticks.sort_unstable();
        if ticks.len() >= FEWEST_DISCHARGES {
            mixture.admit(ticks);
        }
    }
    mixture.refit();
    on_progress();
    let Some((bank, noises)) = mixture.bank(REVISING_SHARE) else {
        return;
    };
    let (count, filters) = (bank.unit_count(), bank.filter_spectra());
    let responses = (0..count).step_by(UNITS_AT_A_TIME).flat_map(|first| {
        let all = bank.responses(&filters, first..count.min(first + UNITS_AT_A_TIME));
        all.chunks_exact(layout.response_length() * count)
            .map(<[f32]>::to_vec)
            .collect::<Vec<_>>()
    });
    let similarity = Similarity::new(responses, &layout);
    mixture.merge(|_, pair @ [(first, _), (second, _)]| {
        let (_, squared_distance, energy) = similarity.compare(first, second);
        let noise = noises[first] + noises[second];
        let is_alike = squared_distance - noise <= (1.0 - TRACKED_CORRELATION) * (energy - noise);
        is_alike
            .then(|| similarity::unless_colliding(&similarity, &layout, pair))
            .flatten()
    });
    mixture.members.retain(|member| !member.ticks.is_empty());
    mixture.members.truncate(MOST_UNITS_PER_GROUP);
    mixture.refit();
    // Or the next search would find them all again, in the parts that they are not from.
    mixture.refine(Pass::Rough, on_progress);
}
