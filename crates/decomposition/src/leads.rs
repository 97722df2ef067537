//! Starting from trains that were found in parts of a recording, each part by itself.

use crate::{
    Unit,
    likeness::{self, Likeness},
    mixture::{Mixture, REVISING_SHARE},
    model::MOST_UNITS_PER_GROUP,
    search::FEWEST_DISCHARGES,
};

/// Waveforms from different parts are one unit's from this correlation on, their noise aside.
const TRACKED_CORRELATION: f32 = 0.85;
/// Bounds the work of comparing each with each.
const MOST_LEADS: usize = 512;
const SPEAKERS_AT_A_TIME: usize = 32;

/// Makes members of the `leads`, one for all that are the same unit.
pub(crate) fn take_in(mixture: &mut Mixture, leads: &[Unit], pulse: &mut dyn FnMut()) {
    let (layout, row_count) = (mixture.layout, mixture.row_count());
    let mut leads: Vec<&Unit> = leads.iter().collect();
    leads.sort_by(|a, b| b.silhouette.total_cmp(&a.silhouette));
    for lead in leads.into_iter().take(MOST_LEADS) {
        let mut ticks = mixture.excerpt.ticks_of(&lead.discharges, &layout);
        ticks.retain(|&tick| layout.has_room(tick, row_count));
        ticks.sort_unstable();
        if ticks.len() >= FEWEST_DISCHARGES {
            mixture.admit(ticks);
        }
    }
    mixture.refit();
    pulse();
    let Some((bank, noises)) = mixture.bank(REVISING_SHARE) else {
        return;
    };
    let (count, filters) = (bank.unit_count(), bank.filter_spectra());
    let responses = (0..count).step_by(SPEAKERS_AT_A_TIME).flat_map(|first| {
        let all = bank.responses(&filters, first..count.min(first + SPEAKERS_AT_A_TIME));
        all.chunks_exact(layout.response_length() * count)
            .map(<[f32]>::to_vec)
            .collect::<Vec<_>>()
    });
    let likeness = Likeness::new(responses, &layout);
    mixture.merge(|_, pair @ [(first, _), (second, _)]| {
        let (_, squared_distance, energy) = likeness.compare(first, second);
        let noise = noises[first] + noises[second];
        let is_alike = squared_distance - noise <= (1.0 - TRACKED_CORRELATION) * (energy - noise);
        is_alike
            .then(|| likeness::unless_colliding(&likeness, &layout, pair))
            .flatten()
    });
    mixture.members.retain(|member| !member.ticks.is_empty());
    mixture.members.truncate(MOST_UNITS_PER_GROUP);
    mixture.refit();
    // Or the next search would find them all again, in the parts that they are not from.
    mixture.refine(pulse);
}
