//! The virtual forearm's disturbances, and learning from games.

use myosyn_control::{Calibrator, Hold, Method, Step};
use myosyn_session::{Command, Event, Guide, Programme, Session, join_recordings};
use myosyn_simulator::{Disturbance, Preset};
use myosyn_training::{Kind, TaskSettings};

use crate::support::{calibrate_as_the_page_does, connect, record, run_until};

fn calibrated(preset: Preset, method: Method) -> Session {
    let mut session = connect(preset, 1);
    let programme = Programme::usual(method, session.montage().channels.len());
    let mut guide = Guide::new(programme.protocol, &programme.labels);
    let repetitions: Vec<_> = (0..guide.exercises().len())
        .map(|index| record(&mut session, &mut guide, index))
        .collect();
    let recording = join_recordings(repetitions).expect("repetitions from one source");
    let calibrator = Calibrator::new(&recording, &programme.settings()).expect("a calibration");
    session.handle(Command::Calibrate(Box::new(calibrator.muscles_only())));
    session
}

fn steps(session: &mut Session, duration_s: usize) -> Vec<Step> {
    let step = |event| match event {
        Event::Frame(frame) => frame.step,
        _ => None,
    };
    (0..16 * duration_s)
        .map(|_| run_until(session, step))
        .collect()
}

/// Every disturbance that leaves the band where it is, at rest.
fn expect_rest_and_a_cause(session: &mut Session) {
    session.handle(Command::Simulate(false));
    session.handle(Command::Pose(0));
    for &disturbance in &Disturbance::ALL[..6] {
        session.handle(Command::Disturb(None));
        assert_eq!(
            steps(session, 6).last().expect("steps").hold,
            None,
            "before {disturbance:?}"
        );
        session.handle(Command::Disturb(Some(disturbance)));
        let steps = steps(
            session,
            if disturbance == Disturbance::Sweat {
                25
            } else {
                6
            },
        );
        let (furthest, last) = (
            steps
                .iter()
                .flat_map(|step| step.commands)
                .fold(0.0, f32::max),
            &steps[steps.len() - 1],
        );
        assert!(
            furthest < 0.1,
            "{disturbance:?} moved the hand to {furthest}"
        );
        let is_told = match disturbance {
            Disturbance::Hum => {
                steps.iter().any(|step| step.hold == Some(Hold::Hum)) && last.hold.is_none()
            }
            Disturbance::Sweat => last.hold.is_none(),
            Disturbance::Off => last.hold == Some(Hold::NoMuscle),
            _ => steps.iter().any(|step| !step.faulty_channels.is_empty()),
        };
        assert!(is_told, "{disturbance:?}: {last:?}");
    }
}

#[test]
fn no_disturbance_moves_the_hand_on_an_armband_or_two_electrodes() {
    for method in [Method::Pattern, Method::Regression] {
        expect_rest_and_a_cause(&mut calibrated(Preset::Armband, method));
    }
    expect_rest_and_a_cause(&mut calibrated(Preset::TwoElectrodes, Method::Differential));
}

#[test]
fn no_disturbance_moves_the_hand_under_motor_neuron_synergies() {
    let mut session = connect(Preset::Grids, 1);
    let calibration =
        calibrate_as_the_page_does(&mut session, myosyn_session::Protocol::Hurried, &[3, 4, 5]);
    assert_eq!(calibration.method(), Method::MotorNeuronSynergy);
    session.handle(Command::Calibrate(Box::new(calibration)));
    expect_rest_and_a_cause(&mut session);
}

#[test]
fn a_band_that_is_turned_during_use_is_found() {
    let mut session = calibrated(Preset::Armband, Method::Pattern);
    let clean = steps(&mut session, 60);
    let blamed = clean.iter().filter(|step| !step.faulty_channels.is_empty());
    assert!(blamed.count() < clean.len() / 50);
    session.handle(Command::Disturb(Some(Disturbance::Turned)));
    let placement = steps(&mut session, 25).last().expect("steps").placement;
    assert_eq!((placement.turn_channels, placement.flipped), (3, false));
}

#[test]
fn a_game_teaches_the_calibration_and_a_test_does_not() {
    let mut session = calibrated(Preset::Armband, Method::Pattern);
    for (kind, teaches) in [(Kind::Accuracy, false), (Kind::Rhythm, true)] {
        session.handle(Command::Start(TaskSettings::new(kind, 1)));
        let cue_count = run_until(&mut session, |event| match event {
            Event::Practised(practice) => Some(practice.cue_count()),
            Event::Performed(_) => Some(0),
            _ => None,
        });
        assert_eq!(cue_count >= 5, teaches, "{kind:?}: {cue_count}");
    }
}
