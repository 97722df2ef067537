//! The discharges of learnt units in the parts of a recording that they were not learnt from.

use crate::{
    Task, Unit,
    numeric::layout::TICKS,
    online::{model::GroupModel, stream::Stream},
    preprocessing::excerpt::{self, FADE_S, PIECE_S},
};

/// Completes `units`, one for each of the model's, which hold the discharges in the pieces with
/// the indices `learnt`. `progress` is given the share that is done.
pub(crate) fn complete(
    task: &Task,
    model: &GroupModel,
    learnt: &[usize],
    units: &mut [Unit],
    progress: &mut dyn FnMut(f32),
) {
    let (layout, sample_count) = (&model.layout, task.samples.nrows());
    let piece_rows = layout.samples_in(PIECE_S);
    let piece_samples = piece_rows * layout.thinning;
    let piece_count = sample_count.div_ceil(piece_samples);
    let is_new = |piece: usize| piece < piece_count && learnt.binary_search(&piece).is_err();
    // The decoder needs a run-up, and the excerpt was faded where it was cut.
    let decoded: Vec<usize> = (0..piece_count)
        .filter(|&piece| (piece.saturating_sub(1)..piece + 2).any(is_new))
        .collect();
    if decoded.is_empty() {
        return;
    }
    let margin = (layout.samples_in(FADE_S) + layout.filter_reach()) * layout.thinning;
    let is_decoded = |sample: usize| {
        is_new(sample.saturating_sub(margin) / piece_samples)
            || is_new((sample + margin) / piece_samples)
    };
    for unit in &mut *units {
        unit.discharges.retain(|&sample| !is_decoded(sample));
    }

    let mut stream = Stream::new(model, false);
    let silence = vec![0.0; stream.delay() * model.channels.len()];
    let pieces = excerpt::pieces(
        task.samples.view(),
        &task.description,
        decoded.iter().copied(),
    );
    for (done, piece) in pieces.chain([silence]).enumerate() {
        progress(done as f32 / decoded.len() as f32);
        for pick in stream.push(&piece) {
            let piece_ticks = piece_rows * TICKS;
            let piece = decoded.get(pick.tick / piece_ticks);
            let sample =
                piece.map(|piece| layout.sample_at(piece * piece_ticks + pick.tick % piece_ticks));
            (units[pick.unit].discharges)
                .extend(sample.filter(|&sample| sample < sample_count && is_decoded(sample)));
        }
    }
    for Unit { discharges, .. } in units {
        discharges.sort_unstable();
        // A discharge on the border may have been timed to either side of it.
        discharges.dedup_by(|later, earlier| {
            *later < *earlier + layout.refractory() * layout.thinning / 2
        });
    }
}
