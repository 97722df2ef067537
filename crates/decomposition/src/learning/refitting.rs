//! Fitting the waveforms to the trains.

use std::ops::Range;

use crate::{
    learning::member::Member,
    numeric::{
        layout::{Layout, TICKS},
        linear::dot,
        parallel::{Parallel, piece_length},
        waveform,
    },
    preprocessing::{excerpt::Excerpt, whitening::Whitener},
};

/// So many rows stay in the cache while all units are subtracted from them.
const ROWS_AT_A_TIME: usize = 4096;
/// A waveform moves under its filter by at most so many taps a round, and only for this gain in energy.
const LARGEST_SHIFT_TAPS: isize = 3;
const WORTHWHILE_GAIN: f32 = 1.01;
const MEMBERS_AT_A_TIME: usize = 16;

/// One Gauss-Seidel sweep toward the waveforms that together leave the least of the excerpt, which
/// is written to `residual`.
pub(crate) fn refit(
    members: &mut [Member],
    excerpt: &Excerpt,
    residual: &mut [f32],
    layout: &Layout,
    parallel: &Parallel,
) {
    let width = excerpt.width;
    let (trains, mut waveforms): (Vec<&[usize]>, Vec<&mut [f32]>) = (members.iter_mut())
        .map(|member| (&member.ticks[..], &mut member.waveform[..]))
        .unzip();
    if !parallel.has_helpers() || width < 2 {
        residual.copy_from_slice(&excerpt.samples);
        return sweep(residual, &mut waveforms, &trains, layout);
    }
    // Components do not affect each other's fit, so the result is the same to the last bit.
    let halves = [0..width / 2, width / 2..width];
    let fitted = parallel.map(&halves, |half| {
        let mut own: Vec<Vec<f32>> = waveforms
            .iter()
            .map(|each| columns(each, width, half))
            .collect();
        let mut samples = columns(&excerpt.samples, width, half);
        let mut views: Vec<&mut [f32]> = own.iter_mut().map(Vec::as_mut_slice).collect();
        sweep(&mut samples, &mut views, &trains, layout);
        (samples, own)
    });
    for (half, (_, own)) in halves.iter().zip(&fitted) {
        for (waveform, own) in waveforms.iter_mut().zip(own) {
            set_columns(waveform, width, half, own);
        }
    }
    parallel.map(
        residual.chunks_mut(ROWS_AT_A_TIME * width).enumerate(),
        |(index, rows)| {
            for (half, (samples, _)) in halves.iter().zip(&fitted) {
                set_columns(
                    rows,
                    width,
                    half,
                    &samples[index * ROWS_AT_A_TIME * half.len()..],
                );
            }
        },
    );
}

/// Takes the waveforms out of the `samples`, and then refits one after the other.
fn sweep(samples: &mut [f32], waveforms: &mut [&mut [f32]], trains: &[&[usize]], layout: &Layout) {
    let shifted =
        |each: &&mut [f32]| waveform::at_each_tick(each, each.len() / layout.waveform_length);
    let shifted: Vec<_> = waveforms.iter().map(shifted).collect();
    let (mut upcoming, mut end_tick) = (trains.to_vec(), 0);
    while upcoming.iter().any(|ticks| !ticks.is_empty()) {
        end_tick += ROWS_AT_A_TIME * TICKS;
        for (ticks, shifted) in upcoming.iter_mut().zip(&shifted) {
            let now;
            (now, *ticks) = ticks.split_at(ticks.partition_point(|&tick| tick < end_tick));
            waveform::subtract_shifted(samples, layout, shifted, now);
        }
    }
    for (own, ticks) in waveforms.iter_mut().zip(trains) {
        waveform::refit(samples, layout, own, ticks);
    }
}

fn columns(values: &[f32], width: usize, columns: &Range<usize>) -> Vec<f32> {
    let mut kept = Vec::with_capacity(values.len() / width * columns.len());
    for row in values.chunks_exact(width) {
        kept.extend_from_slice(&row[columns.clone()]);
    }
    kept
}

fn set_columns(values: &mut [f32], width: usize, columns: &Range<usize>, parts: &[f32]) {
    for (row, part) in values
        .chunks_exact_mut(width)
        .zip(parts.chunks_exact(columns.len()))
    {
        row[columns.clone()].copy_from_slice(part);
    }
}

/// Moves each member's discharges to where its filter covers most of what tells it from the
/// background. That changes as other units are cancelled, and in noise it decides whether two
/// similar units can be told apart.
pub(crate) fn centre(
    members: &mut [Member],
    row_count: usize,
    layout: &Layout,
    whitener: &Whitener,
    parallel: &Parallel,
) {
    let shifts = || {
        (-LARGEST_SHIFT_TAPS..=LARGEST_SHIFT_TAPS).map(|taps| taps * layout.tap_spacing as isize)
    };
    let length = piece_length(members.len(), MEMBERS_AT_A_TIME);
    parallel.map(members.chunks_mut(length), |members| {
        let mut patterns = Vec::new();
        for member in &*members {
            for rows in shifts() {
                patterns.extend(layout.pattern(&advanced(&member.waveform, rows, layout)));
            }
        }
        whitener.whiten(&mut patterns);
        let energies: Vec<f32> = (patterns.chunks_exact(whitener.size()))
            .map(|pattern| dot(pattern, pattern))
            .collect();
        for (member, energies) in members
            .iter_mut()
            .zip(energies.chunks_exact(shifts().count()))
        {
            let floor = WORTHWHILE_GAIN * energies[LARGEST_SHIFT_TAPS as usize];
            let better = shifts()
                .zip(energies)
                .filter(|(_, energy)| **energy > floor);
            if let Some((rows, _)) = better.max_by(|a, b| a.1.total_cmp(b.1)) {
                member.waveform = advanced(&member.waveform, rows, layout);
                let moved = member.moved(rows * TICKS as isize);
                member.ticks = moved
                    .filter(|&tick| layout.has_room(tick, row_count))
                    .collect();
            }
        }
    });
}

/// A waveform as it is for a discharge so many `rows` later.
fn advanced(waveform: &[f32], rows: isize, layout: &Layout) -> Vec<f32> {
    let silence = vec![0.0; rows.unsigned_abs() * waveform.len() / layout.waveform_length];
    if rows < 0 {
        [&silence, &waveform[..waveform.len() - silence.len()]].concat()
    } else {
        [&waveform[silence.len()..], &silence].concat()
    }
}
