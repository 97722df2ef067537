//! Motor units from postures that were searched one by one, until the grids are knocked aside.

use myosyn_control::{FADED_HEALTH, Health, Map, Method, Step};
use myosyn_session::{Command, Event, Protocol, Session};
use myosyn_simulator::{Drift, Preset};
use myosyn_training::{Kind, TaskSettings};

use crate::support::{calibrate_as_the_page_does, connect, run_until};

const GRASP: u16 = 4;

fn hold(session: &mut Session, label: u16, duration_s: usize) -> Vec<Step> {
    session.handle(Command::Pose(label));
    steps(session, duration_s)
}

fn steps(session: &mut Session, duration_s: usize) -> Vec<Step> {
    let step = |_| {
        run_until(session, |event| {
            if let Event::Frame(frame) = event {
                frame.step
            } else {
                None
            }
        })
    };
    (0..16 * duration_s).map(step).collect()
}

fn health(step: &Step) -> &Health {
    step.health.as_ref().expect("there are motor units")
}

/// Of the units that have been judged.
fn faded_share(step: &Step) -> f32 {
    let judged = || health(step).units.iter().flatten();
    judged().filter(|&&health| health < FADED_HEALTH).count() as f32 / judged().count() as f32
}

#[test]
#[ignore = "long"]
fn muscles_take_over_from_units_that_fade_and_give_back() {
    let mut session = connect(Preset::Grids, 5);
    let calibration = calibrate_as_the_page_does(&mut session, Protocol::Short, &[3, GRASP, 5]);
    assert!(calibration.method() == Method::MotorNeuronSynergy && calibration.unit_count() >= 20);
    session.handle(Command::Calibrate(Box::new(calibration)));
    session.handle(Command::Simulate(false));

    // Light, mixed and hard contractions must not be taken for fading.
    for aim in [[0.4, 0.4], [0.9, 0.4], [0.4, 0.9], [1.3, 1.3]] {
        session.handle(Command::Aim(aim));
        let last = steps(&mut session, 12).pop().unwrap();
        println!("aiming at {aim:?}: {:.2} faded", faded_share(&last));
        assert_eq!(health(&last).muscle_share, 0.0);
    }
    let sound = [3, 0, 5, 0, GRASP]
        .map(|label| hold(&mut session, label, 8))
        .concat();
    println!("sound: {:.2} faded", faded_share(&sound[sound.len() - 1]));
    assert!(sound.iter().all(|step| health(step).muscle_share == 0.0));
    assert!(faded_share(&sound[sound.len() - 1]) < 0.2);

    session.handle(Command::Drift(
        Drift {
            slip_along_mm: 12.0,
            slip_across_mm: 12.0,
            ..Drift::default()
        },
        0.0,
    ));
    let knocked = hold(&mut session, GRASP, 25);
    let shares: Vec<f32> = knocked
        .iter()
        .map(|step| health(step).muscle_share)
        .collect();
    let last = &knocked[knocked.len() - 1];
    println!(
        "knocked: {:.2} faded, handed over after {:?} steps, {:?}",
        faded_share(last),
        shares.iter().position(|&share| share == 1.0),
        last.commands
    );
    assert!(
        shares
            .windows(2)
            .all(|pair| (pair[1] - pair[0]).abs() < 0.04)
    );
    assert!(health(last).muscle_share == 1.0 && last.commands.iter().all(|&command| command > 0.3));

    session.handle(Command::Start(TaskSettings::new(Kind::Motion, 1)));
    session.handle(Command::Stop);
    let is_by_muscles = |event: &Event| matches!(event, Event::Performed(result) if result.method == Method::MuscleSynergy);
    assert!(session.take_events().iter().any(is_by_muscles));

    session.handle(Command::Drift(Drift::default(), 0.0));
    let restored = hold(&mut session, GRASP, 25);
    let last = &restored[restored.len() - 1];
    println!("restored: {:.2} faded", faded_share(last));
    assert!(health(last).muscle_share == 0.0 && last.motion == GRASP);
}

#[test]
#[ignore = "long"]
fn a_part_of_the_full_protocol_is_enough_for_both_kinds_of_synergy() {
    let mut session = connect(Preset::Grids, 6);
    let calibration = calibrate_as_the_page_does(&mut session, Protocol::Full, &[GRASP, 5]);
    assert!(
        calibration.unit_count() >= 20 && calibration.warnings().is_empty(),
        "{:?}",
        calibration.warnings()
    );
    session.handle(Command::Calibrate(Box::new(calibration)));
    session.handle(Command::Simulate(false));
    for method in [Method::MotorNeuronSynergy, Method::MuscleSynergy] {
        session.handle(Command::Choose(method, Map::Synergy));
        for label in [GRASP, 0, 5, 0] {
            let steps = hold(&mut session, label, 3);
            assert!(
                steps[24..].iter().all(|step| step.motion == label),
                "{method:?} {label}"
            );
        }
    }
}
