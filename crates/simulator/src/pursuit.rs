//! What a person learns of a controller while following targets that move.

use std::collections::VecDeque;

/// Corrections are remembered at this many positions along each axis, and blended between them.
const KNOT_COUNT: usize = 4;
/// How long the cursor takes to answer an intention. The answer is seen a reaction time later still,
/// and is judged against the target of that long ago.
const CURSOR_LAG_S: f32 = 0.3;
/// A target that moves this far in one step is a new one.
const JUMP: f32 = 0.1;
/// The share of an error that is corrected before the result is seen. More oscillates where the
/// controller's gain is high.
const LEARNING_PER_ANSWER: f32 = 0.3;
const LARGEST_CORRECTION: f32 = 1.6;

#[derive(Clone, Debug, Default)]
pub(crate) struct Pursuit {
    corrections: [[[f32; 2]; KNOT_COUNT]; KNOT_COUNT],
    /// The target's recent positions and their ages, oldest first.
    trail: VecDeque<(f32, [f32; 2])>,
}

/// Each knot's weight at a position.
fn weights(place: [f32; 2]) -> impl Iterator<Item = (usize, usize, f32)> + Clone {
    let along = move |axis: usize, knot: usize| {
        let position = place[axis].clamp(0.0, 1.0) * (KNOT_COUNT - 1) as f32;
        (1.0 - (position - knot as f32).abs()).max(0.0)
    };
    (0..KNOT_COUNT * KNOT_COUNT).map(move |index| {
        let (column, row) = (index / KNOT_COUNT, index % KNOT_COUNT);
        (column, row, along(0, column) * along(1, row))
    })
}

impl Pursuit {
    /// What to add to a first guess at `target`, having learned from the cursor if it can be seen.
    pub fn correction(
        &mut self,
        target: [f32; 2],
        cursor: Option<[f32; 2]>,
        reaction_s: f32,
        elapsed_s: f32,
    ) -> [f32; 2] {
        let answer_s = CURSOR_LAG_S + reaction_s;
        let has_jumped =
            |&(_, last): &(f32, [f32; 2])| (last[0] - target[0]).hypot(last[1] - target[1]) > JUMP;
        if self.trail.back().is_some_and(has_jumped) {
            self.look_away();
        }
        self.trail
            .iter_mut()
            .for_each(|(age_s, _)| *age_s += elapsed_s);
        self.trail.pop_back_if(|(age_s, _)| *age_s == 0.0);
        self.trail.push_back((0.0, target));
        while let Some((_, meant)) = self.trail.pop_front_if(|(age_s, _)| *age_s >= answer_s) {
            if let Some(cursor) = cursor {
                self.learn(meant, cursor, LEARNING_PER_ANSWER * elapsed_s / answer_s);
            }
        }
        let blend = |axis: usize| {
            weights(target)
                .map(|(column, row, weight)| weight * self.corrections[column][row][axis])
                .sum()
        };
        [0, 1].map(blend)
    }

    pub fn look_away(&mut self) {
        self.trail.clear();
    }

    fn learn(&mut self, meant: [f32; 2], cursor: [f32; 2], share: f32) {
        let norm: f32 = weights(meant).map(|(.., weight)| weight * weight).sum();
        for (column, row, weight) in weights(meant) {
            for (axis, correction) in self.corrections[column][row].iter_mut().enumerate() {
                let change = share * (meant[axis] - cursor[axis]) * weight / norm;
                *correction = (*correction + change).clamp(-LARGEST_CORRECTION, LARGEST_CORRECTION);
            }
        }
    }
}
