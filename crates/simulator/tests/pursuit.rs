//! The simulated user following a moving target through a sluggish decoder of unknown gain.

use std::collections::VecDeque;

use myosyn_signal::statistics::mean;
use myosyn_simulator::{Intent, SimulatedUser};

const STEP_S: f32 = 0.0625;
const LEAD_S: f32 = 0.5;

struct Chase {
    user: SimulatedUser,
    gain: f32,
    delayed: VecDeque<[f32; 2]>,
    cursor: [f32; 2],
    time_s: f32,
}

fn circle(time_s: f32) -> [f32; 2] {
    [0.5 + 0.2 * time_s.cos(), 0.5 + 0.2 * time_s.sin()]
}

fn decoded(intent: &Intent) -> [f32; 2] {
    let [_, two, point, grasp, pinch, tripod, ..] = intent.efforts.map(|effort| effort / 0.3);
    [
        0.7 * two + 0.8 * point + 0.9 * grasp,
        0.6 * pinch + 0.7 * tripod + 0.9 * grasp,
    ]
}

impl Chase {
    /// The `gain` is that of the whole loop. Each person misjudges their efforts by a part of it.
    fn new(seed: u64, gain: f32) -> Self {
        let mut fresh = SimulatedUser::new(seed);
        let guesses = (0..64).map(|_| decoded(&fresh.pursue([0.5; 2], None, STEP_S)));
        let gain = gain / mean(guesses.skip(16).map(|[x, y]| x + y));
        Self {
            user: SimulatedUser::new(seed),
            gain,
            delayed: VecDeque::from([[0.0; 2]; 4]),
            cursor: [0.0; 2],
            time_s: 0.0,
        }
    }

    /// Goes on for a while, and gives the mean distance from the target.
    fn error(&mut self, duration_s: f32, is_seen: bool) -> f32 {
        mean((0..(duration_s / STEP_S) as usize).map(|_| {
            let seen = is_seen.then_some(self.cursor);
            let intent = self.user.pursue(circle(self.time_s + LEAD_S), seen, STEP_S);
            let place = decoded(&intent);
            self.delayed
                .push_back(place.map(|value| (self.gain * value).min(1.0)));
            self.cursor = self.delayed.pop_front().unwrap_or_default();
            self.time_s += STEP_S;
            let [x, y] = circle(self.time_s);
            (x - self.cursor[0]).hypot(y - self.cursor[1])
        }))
    }
}

#[test]
fn a_wrong_gain_is_learned_by_sight_and_remembered_without_it() {
    for (seed, gain) in (0..).zip([0.5, 0.7, 1.5, 2.0]) {
        let mut chase = Chase::new(seed, gain);
        let naive = chase.error(20.0, false);
        chase.error(20.0, true);
        let (seen, unseen) = (chase.error(10.0, true), chase.error(10.0, false));
        println!("gain {gain}: {naive:.3} at first, {seen:.3} seen, {unseen:.3} unseen");
        assert!(naive > 0.15 && seen < 0.06 && unseen < 0.06);
    }
}

#[test]
fn a_clumsy_user_follows_worse_but_does_not_lose_the_target() {
    let error = |clumsiness| {
        mean((0..8).map(|seed| {
            let mut chase = Chase::new(seed, 1.0);
            chase.user.set_clumsiness(clumsiness);
            chase.error(60.0, true)
        }))
    };
    let (deft, clumsy) = (error(0.0), error(1.0));
    println!("{deft:.3} deft, {clumsy:.3} clumsy");
    assert!(3.0 * deft < clumsy && clumsy < 0.3);
}
