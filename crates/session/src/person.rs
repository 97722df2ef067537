//! Whoever works the virtual forearm: a person at the page, or the simulated user.

use myosyn_control::{PAPER_POSTURES, PaperPosture};
use myosyn_signal::{PACKET_S, statistics::mean};
use myosyn_simulator::{Intent, SimulatedUser, VirtualForearm};
use myosyn_training::{Advice, Kind};

use crate::{CALIBRATION_EFFORT, EffortScale, Exercise, exercise::PINCH, monitor::Monitor};

const STEP_S: f32 = PACKET_S as f32;
/// A practice contraction, in packets: the first part is for the level to settle.
const PRACTICE_PACKETS: [usize; 2] = [7, 4];
const PRACTICE_ROUNDS: usize = 3;
/// The meter rises faster than the drive, so a full correction would overshoot.
const CORRECTION: f32 = 0.6;
/// No amount of practice makes one finger as loud as a fist.
const GAIN_BOUNDS: [f32; 2] = [0.2, 2.2];
/// Left alone, the simulated user shows these postures in turn; 0 is rest.
const TOUR: [u16; 8] = [4, 0, 5, 0, 3, 4, 7, 0];
const TOUR_STOP_S: f32 = 2.0;
const FURTHEST_AIM: f32 = 1.3;

/// What the forearm's owner is busy with.
#[derive(Clone, Copy)]
pub(crate) enum Occupation {
    Free,
    /// An exercise, the time within it, and whether it is the simulated user's in any case.
    Exercising(Exercise, f32, bool),
    Playing(Kind, Advice),
    /// A check, and the motion that it asks for.
    Checked(u16),
}

pub(crate) struct Person {
    pub seed: u64,
    pub simulated: bool,
    pub squeeze: f32,
    aim: [f32; 2],
    pose: Option<u16>,
    pub user: SimulatedUser,
    /// The drive that each posture needs, over the effort that the meter then shows.
    gains: [f32; 7],
    tour_s: f32,
}

impl Person {
    /// Someone who has practised with the effort meter, and so knows how hard each posture must be
    /// made to reach its line. People find this out during their first repetitions.
    pub fn practised(forearm: &mut VirtualForearm, seed: u64) -> Self {
        let mut monitor = Monitor::new(forearm.montage(), None);
        let length = forearm.montage().packet_samples();
        let mut level = |intent: Intent| {
            let [settling, measured] = PRACTICE_PACKETS;
            let levels = (0..settling + measured).map(|_| {
                monitor
                    .observe(forearm.generate(&intent, length).view())
                    .meter
            });
            mean(levels.collect::<Vec<_>>().split_off(settling))
        };
        let rest = level(Intent::REST);
        let maximum = level(Intent::posture(PINCH, 1.0));
        let scale = EffortScale { rest, maximum };
        let gains = PAPER_POSTURES.map(|posture| {
            (0..PRACTICE_ROUNDS).fold(1.0, |gain: f32, _| {
                let intent = Intent::posture(posture.label, gain * CALIBRATION_EFFORT);
                let shortfall = CALIBRATION_EFFORT / scale.effort(level(intent));
                (gain * shortfall.powf(CORRECTION)).clamp(GAIN_BOUNDS[0], GAIN_BOUNDS[1])
            })
        });
        forearm.restart(seed);
        Self {
            seed,
            simulated: false,
            squeeze: 0.0,
            aim: [0.0; 2],
            pose: None,
            user: SimulatedUser::new(seed),
            gains,
            tour_s: 0.0,
        }
    }

    /// Where the person at the page is aiming.
    pub fn aim(&self) -> [f32; 2] {
        self.aim
    }

    pub fn aim_at(&mut self, place: [f32; 2]) {
        self.aim = place.map(|value| value.clamp(0.0, FURTHEST_AIM));
        self.pose = None;
    }

    pub fn hold(&mut self, label: u16) {
        self.aim_at(PaperPosture::with_label(label).map_or([0.0; 2], |posture| posture.place));
        self.pose = Some(label);
    }

    /// What the muscles do for the next packet, given the `cursor` on the screen.
    pub fn act(&mut self, occupation: Occupation, cursor: [f32; 2]) -> Intent {
        let mut intent = match occupation {
            Occupation::Exercising(exercise, time_s, hurried) => {
                let intent = if self.simulated || hurried {
                    let wanted = exercise.wanted_effort(time_s);
                    self.user.follow(exercise.label, wanted, STEP_S)
                } else {
                    Intent::posture(exercise.label, self.squeeze)
                };
                if exercise.is_maximum() {
                    return intent;
                }
                intent
            }
            Occupation::Checked(label) => self.user.follow(label, CALIBRATION_EFFORT, STEP_S),
            Occupation::Playing(kind, advice) if self.simulated => match advice {
                Advice::Reach(target) if kind == Kind::Targets => {
                    self.user.reach(Some(target), cursor, STEP_S)
                }
                Advice::Reach(place) => self.user.pursue(place, Some(cursor), STEP_S),
                Advice::ReachUnseen(place) => self.user.pursue(place, None, STEP_S),
                Advice::Make(label) => self.user.follow(label, CALIBRATION_EFFORT, STEP_S),
                _ => self.user.reach(None, cursor, STEP_S),
            },
            Occupation::Free if self.simulated => {
                self.tour_s = (self.tour_s + STEP_S) % (TOUR_STOP_S * TOUR.len() as f32);
                let label = TOUR[(self.tour_s / TOUR_STOP_S) as usize % TOUR.len()];
                self.user.follow(label, CALIBRATION_EFFORT, STEP_S)
            }
            Occupation::Playing(Kind::Targets | Kind::Fitts | Kind::Motion, Advice::Relax) => {
                // Letting go takes no thought, unlike steering a pointer back to the corner.
                self.aim_at([0.0; 2]);
                Intent::REST
            }
            _ => self.pose.map_or(Intent::toward(self.aim), |label| {
                Intent::posture(label, CALIBRATION_EFFORT)
            }),
        };
        for (effort, gain) in intent.efforts.iter_mut().zip(self.gains) {
            *effort *= gain;
        }
        intent
    }
}
