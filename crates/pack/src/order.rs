//! An order of byte strings in which each follows those that are most like it.

/// Strings are alike by the runs of this many bytes that they share.
const RUN_BYTES: usize = 8;
/// A run in more strings than this is within gzip's reach in any order.
const MOST_HOLDERS: usize = 300;
/// How much a string still counts after each further one, as it moves out of that reach.
const DECAY: f32 = 0.8;
const LEAST_SCORE: f32 = 1e-3;

/// The indices of `strings`, each time taking the one that shares most with the last few.
pub fn by_similarity(strings: &[&[u8]]) -> Vec<usize> {
    let mut runs = Vec::new();
    for (index, string) in strings.iter().enumerate() {
        let values = string
            .array_windows::<RUN_BYTES>()
            .map(|run| u64::from_le_bytes(*run));
        // Half of them tell as much, if it is the same half everywhere.
        runs.extend(
            values
                .filter(|run| run.count_ones() % 2 == 0)
                .map(|run| (run, index)),
        );
    }
    runs.sort_unstable();
    runs.dedup();
    let (mut shared, mut weights) = (
        vec![Vec::new(); strings.len()],
        vec![4.0_f32; strings.len()],
    );
    for holders in runs.chunk_by(|a, b| a.0 == b.0) {
        for &(_, index) in holders {
            weights[index] += 1.0;
            shared[index].extend(
                (2..MOST_HOLDERS)
                    .contains(&holders.len())
                    .then_some(holders),
            );
        }
    }
    weights
        .iter_mut()
        .for_each(|count| *count = count.sqrt().recip());
    // Where nothing is alike, strings with the same ending still go together.
    let mut others: Vec<usize> = (0..strings.len()).collect();
    others.sort_by(|&a, &b| strings[b].iter().rev().cmp(strings[a].iter().rev()));

    let (mut order, mut is_placed) = (Vec::new(), vec![false; strings.len()]);
    let (mut scores, mut scored) = (vec![0.0_f32; strings.len()], Vec::<usize>::new());
    loop {
        let best = (scored.iter().copied()).max_by(|&a, &b| scores[a].total_cmp(&scores[b]));
        let unplaced = || std::iter::from_fn(|| others.pop()).find(|&index| !is_placed[index]);
        let Some(next) = best.or_else(unplaced) else {
            return order;
        };
        order.push(next);
        is_placed[next] = true;
        scored.retain(|&index| {
            let score = DECAY * scores[index];
            let stays = score >= LEAST_SCORE && index != next;
            scores[index] = if stays { score } else { 0.0 };
            stays
        });
        for &(_, other) in shared[next].iter().copied().flatten() {
            if !is_placed[other] {
                scored.extend((scores[other] == 0.0).then_some(other));
                scores[other] += weights[other] * weights[next];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_string_comes_once_and_beside_its_like() {
        let strings: [&[u8]; 5] = [
            b"the flexors close the hand, slowly",
            b"",
            b"an extensor opens it again at once",
            b"then the flexors close the hand too",
            b"and an extensor opens it again.",
        ];
        let mut order = super::by_similarity(&strings);
        let place = |index| order.iter().position(|&each| each == index).unwrap();
        assert_eq!(
            [place(0).abs_diff(place(3)), place(2).abs_diff(place(4))],
            [1, 1]
        );
        order.sort_unstable();
        assert_eq!(order, [0, 1, 2, 3, 4]);
    }
}
