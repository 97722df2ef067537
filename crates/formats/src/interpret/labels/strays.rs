//! Cells that are slips of the keyboard and no labels.

use super::file_labels::{BLANK, FileLabels};

/// A value that more cells have is meant.
pub(crate) const MOST_STRAYS: usize = 8;
const LONGEST_STRAY_RUN: usize = 2;
/// Only beside a motion that is held for this many cells is a brief one suspect. Otherwise the
/// labels may be triggers, or have a low rate of their own.
const SHORTEST_HELD_RUN: usize = 20;

/// Gives each stray cell the label before it, and returns their indices. Unless `are_held`, as
/// motions are, only numbers that no label can be are stray.
pub(super) fn mend(labels: &mut FileLabels, are_held: bool) -> Vec<usize> {
    let mut tallies = vec![(0, 0); labels.entries.len()];
    for run in labels.cells.chunk_by(u16::eq) {
        let (count, longest) = &mut tallies[usize::from(run[0])];
        (*count, *longest) = (*count + run.len(), run.len().max(*longest));
    }
    let all = || labels.entries.iter().zip(&tallies);
    let holds_motion = (all().skip(1))
        .any(|(entry, &(_, longest))| entry.number != Some(0) && longest >= SHORTEST_HELD_RUN);
    let mut are_stray = Vec::new();
    for (entry, &(count, longest)) in all() {
        let is_brief = are_held && holds_motion && longest <= LONGEST_STRAY_RUN;
        are_stray.push(count <= MOST_STRAYS && (entry.is_misfit || is_brief));
    }
    let is_stray = |cell: u16| are_stray[usize::from(cell)];
    let first = labels.cells.iter().copied().find(|&cell| !is_stray(cell));
    let (mut before, mut strays) = (first.unwrap_or(BLANK), Vec::new());
    for (index, cell) in labels.cells.iter_mut().enumerate() {
        if is_stray(*cell) {
            *cell = before;
            strays.push(index);
        }
        before = *cell;
    }
    strays
}
