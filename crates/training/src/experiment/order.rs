//! The order of a participant's conditions, and of the cues within a block.

use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

/// After how many participants the orders of so many conditions repeat.
pub fn order_count(condition_count: usize) -> usize {
    // An odd square is balanced only together with its mirror image.
    match condition_count {
        0 | 1 => 1,
        count => count * (1 + count % 2),
    }
}

/// A row of the design of Williams 1949, as indices of conditions. Over any [`order_count`] rows in
/// succession, each condition is as often in each place, and as often straight after each other one.
pub fn williams_row(condition_count: usize, row: usize) -> Vec<usize> {
    let row = row % order_count(condition_count);
    // The first row is 0, 1, n - 1, 2, n - 2 and so on.
    let first = |place: usize| match place % 2 {
        1 => place.div_ceil(2),
        _ => condition_count - place / 2,
    };
    let mut order: Vec<usize> = (0..condition_count)
        .map(|place| (first(place) + row) % condition_count)
        .collect();
    if row >= condition_count {
        order.reverse();
    }
    order
}

/// So many cues, in rounds that each hold every item once in a random order.
pub(super) fn shuffled_rounds(items: &[u16], count: usize, random: &mut Pcg32) -> Vec<u16> {
    let mut cues: Vec<u16> = items
        .iter()
        .copied()
        .cycle()
        .take(count.next_multiple_of(items.len().max(1)))
        .collect();
    for round in cues.chunks_mut(items.len().max(1)) {
        round.shuffle(random);
    }
    cues.truncate(count);
    cues
}
