//! How soon motor neurons close the hand, in the signal's own time, and that knocks do not.

use myosyn_control::{Method, Step};
use myosyn_session::{Command, Event, Protocol, Session};
use myosyn_simulator::{Disturbance, Preset};

use crate::support::{calibrate_as_the_page_does, connect, run_until};

/// The share of its travel from which the hand counts as closing, as in the soak.
const CLOSING_SHARE: f32 = 0.05;
const ONSET_COUNT: usize = 18;

fn closures(session: &mut Session, step_count: usize) -> Vec<f32> {
    let step = |event| match event {
        Event::Frame(frame) => frame.step,
        _ => None,
    };
    let closure = |step: Step| step.commands[0].max(step.commands[1]);
    (0..step_count)
        .map(|_| closure(run_until(session, step)))
        .collect()
}

/// From the first sample of a sudden effort to the last of the packet that closes the hand.
fn delay_samples(session: &mut Session, label: u16) -> usize {
    session.handle(Command::Pose(0));
    closures(session, 24);
    session.handle(Command::Pose(label));
    let step = (closures(session, 12).into_iter()).position(|closure| closure > CLOSING_SHARE);
    (1 + step.expect("the hand closes")) * session.montage().packet_samples()
}

#[test]
#[ignore = "long"]
fn ruling_out_a_knock_hardly_delays_motor_neurons_and_no_knock_moves_the_hand() {
    (1..=2).for_each(reacts_soon_and_to_muscles_only);
}

fn reacts_soon_and_to_muscles_only(seed: u64) {
    let mut session = connect(Preset::Grids, seed);
    let calibration = calibrate_as_the_page_does(&mut session, Protocol::Hurried, &[3, 4, 5]);
    assert_eq!(calibration.method(), Method::MotorNeuronSynergy);
    session.handle(Command::Calibrate(Box::new(calibration)));
    session.handle(Command::Simulate(false));

    let labels = [3, 4, 5].into_iter().cycle().take(ONSET_COUNT);
    let delays: Vec<_> = labels
        .map(|label| delay_samples(&mut session, label))
        .collect();
    let mean_samples = delays.iter().sum::<usize>() / ONSET_COUNT;
    let mean_ms = 1000.0 * mean_samples as f64 / session.montage().sample_rate_hz;
    println!("{mean_ms:.0} ms on average, from {delays:?} samples");

    session.handle(Command::Pose(0));
    closures(&mut session, 32);
    for disturbance in [Disturbance::Taps, Disturbance::Tugs] {
        session.handle(Command::Disturb(Some(disturbance)));
        let furthest = (closures(&mut session, 16 * 40).into_iter()).fold(0.0, f32::max);
        println!("{disturbance:?}: {furthest}");
        assert!(furthest < CLOSING_SHARE, "{disturbance:?}: {furthest}");
    }
    assert!(mean_ms < 230.0, "{mean_ms} ms");
}
