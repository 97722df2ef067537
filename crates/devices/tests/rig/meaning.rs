//! Every event that changes what a signal means, and that none of them moves an armed hand.

use std::f32::consts::TAU;

use myosyn_control::{Hazard, Limits, Map, Method, Mode};
use myosyn_devices::Request;
use myosyn_session::{Command, Event, Guide, Protocol, Source};
use myosyn_signal::Assessment;
use myosyn_training::experiment::{self, Design, Experiment};
use ndarray::{Array2, Axis};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::grasping::{ARM, GRASP, Sitting};

const OPENING: u16 = 2;

/// Armed, steered by speed, closed as far as it may be, and at rest.
fn holding(closure_percent: u8) -> Option<Sitting> {
    let mut sitting = Sitting::new()?;
    let mut limits = Limits::default();
    limits.closure_percent = closure_percent;
    sitting.world.ask(Request::Limit(limits));
    sitting.calibration.set_method(Method::Pattern);
    sitting
        .calibration
        .set_target_position(OPENING, [0.0; 2])
        .expect("the motion");
    sitting.adopt(sitting.calibration.clone());
    sitting.world.ask(ARM);
    sitting.world.run(3000);
    sitting.make(0);
    sitting.world.run(1000);
    assert_eq!(
        (sitting.world.mode(), sitting.position()),
        (Mode::Armed, [limits.closure_share(); 2])
    );
    Some(sitting)
}

fn virtual_hand(sitting: &Sitting) -> [f32; 2] {
    let commands = sitting
        .world
        .events
        .iter()
        .rev()
        .find_map(|event| match event {
            Event::Frame(frame) => Some(frame.step.as_ref()?.commands),
            _ => None,
        });
    commands.expect("a step")
}

fn exercise() -> Command {
    Guide::new(Protocol::Maxima, &[GRASP])
        .command(0)
        .expect("an exercise")
}

#[test]
fn no_change_of_meaning_moves_an_armed_hand() {
    let Some(mut sitting) = holding(100) else {
        return;
    };
    let own = sitting.calibration.clone();
    let calibrate = |change: &dyn Fn(&mut myosyn_control::Calibration)| {
        let mut changed = own.clone();
        change(&mut changed);
        Command::Calibrate(Box::new(changed))
    };
    let mut tuning = own.tuning();
    tuning.thresholds = Some([0.3; 2]);
    let changes = [
        Command::Choose(Method::MuscleSynergy, own.map()),
        Command::Choose(Method::Differential, own.map()),
        Command::Choose(Method::Pattern, Map::Paper),
        calibrate(&|each| each.set_tuning(tuning).unwrap()),
        calibrate(&|each| each.set_target_position(OPENING, [0.5, 0.0]).unwrap()),
        Command::Familiarise {
            method: Method::Regression,
            map: own.map(),
            duration_s: 60.0,
        },
        exercise(),
        Command::Uncalibrate,
    ];
    for change in changes {
        let name = format!("{change:?}")[..10].to_string();
        sitting.world.ask(Request::Session(change));
        sitting.world.run(1000);
        assert_eq!(
            (sitting.world.mode(), sitting.position()),
            (Mode::Disarmed(Some(Hazard::Changed)), [1.0; 2]),
            "{name}"
        );
        sitting.world.ask(Request::Session(Command::Stop));
        sitting.adopt(own.clone());
        sitting.world.ask(ARM);
        sitting.world.run(200);
        assert!(
            matches!(
                sitting.world.mode(),
                Mode::Armed | Mode::Holding(Hazard::Placement)
            ),
            "{name}"
        );
    }
}

#[test]
fn a_real_hand_follows_a_block_of_an_experiment_only_as_its_feedback() {
    use experiment::Protocol::{Accuracy, Grasps};
    for (protocol, feedback, follows) in [
        (Accuracy, true, true),
        (Accuracy, false, false),
        (Grasps, true, false),
    ] {
        let Some(mut sitting) = holding(100) else {
            return;
        };
        let mut design = Design::new(protocol);
        design.participant = "1".into();
        design.conditions.truncate(1);
        design.conditions[0].feedback = feedback;
        if protocol == Accuracy {
            design.conditions[0].method = sitting.calibration.method();
        }
        let mut experiment = Experiment::new(design, &sitting.calibration, 0, false).unwrap();
        let block = experiment.start(&sitting.calibration, "", 0).unwrap();
        sitting
            .world
            .ask(Request::Session(Command::RunBlock(Box::new(block))));
        assert_eq!(sitting.world.mode() == Mode::Armed, follows);
        // Not even if it is armed again.
        sitting.world.run(500);
        sitting.world.ask(ARM);
        sitting.make(OPENING);
        sitting.world.run(2000);
        assert_eq!(
            sitting.position() != [1.0; 2],
            follows,
            "{protocol:?} {feedback}"
        );
    }
}

#[test]
fn a_change_that_waits_for_a_task_to_end_disarms_when_it_takes_effect() {
    let Some(mut sitting) = holding(100) else {
        return;
    };
    let choose = Command::Choose(Method::MuscleSynergy, sitting.calibration.map());
    for command in [Command::Check, choose, Command::Stop] {
        assert_eq!(sitting.world.mode(), Mode::Armed);
        sitting.world.ask(Request::Session(command));
        sitting.world.run(500);
    }
    assert_eq!(
        (sitting.world.mode(), sitting.position()),
        (Mode::Disarmed(Some(Hazard::Changed)), [1.0; 2])
    );
}

#[test]
fn a_changed_setting_leaves_the_virtual_hand_where_the_real_one_is() {
    let Some(mut sitting) = holding(100) else {
        return;
    };
    sitting.adopt(sitting.calibration.clone());
    assert_eq!(virtual_hand(&sitting), sitting.position());
}

#[test]
fn a_recording_that_starts_again_disarms() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    let (recording, now_ms) = (sitting.recording.clone(), sitting.world.now_ms);
    let (known, length_ms) = (
        Assessment::of(recording.montage(), recording.emg()),
        1000.0 * recording.duration_s(),
    );
    sitting
        .world
        .rig
        .play(Source::Recording(Box::new(recording), known), now_ms);
    sitting.adopt(sitting.calibration.clone());
    sitting.world.ask(Request::Arm {
        artificial_confirmed: true,
    });
    sitting.world.run(length_ms as u64 - 1200);
    assert!(matches!(
        sitting.world.mode(),
        Mode::Armed | Mode::Holding(_)
    ));
    sitting.world.run(500);
    let stopped = sitting.position();
    sitting.world.run(2000);
    assert_eq!(
        (sitting.world.mode(), sitting.position()),
        (Mode::Disarmed(Some(Hazard::Changed)), stopped)
    );
}

#[test]
fn a_hand_cannot_be_armed_during_an_exercise_and_a_hidden_page_disarms_it() {
    let Some(mut sitting) = holding(100) else {
        return;
    };
    sitting.world.ask(Request::Hide);
    assert_eq!(sitting.world.mode(), Mode::Disarmed(Some(Hazard::Hidden)));
    sitting.world.ask(Request::Session(exercise()));
    sitting.world.run(500);
    sitting.world.ask(ARM);
    assert!(sitting.world.refusals.pop().unwrap().contains("exercise"));
    assert!(matches!(sitting.world.mode(), Mode::Disarmed(_)));
}

#[test]
fn a_hand_that_may_close_half_way_opens_as_soon_as_one_that_may_close_fully() {
    let opened = [50, 100].map(|closure_percent| {
        let mut sitting = holding(closure_percent)?;
        let before = sitting.position()[0];
        sitting.make(OPENING);
        sitting.world.run(600);
        Some(before - sitting.position()[0])
    });
    if let [Some(half), Some(fully)] = opened {
        assert!(
            fully > 0.15 && (half - fully).abs() < 0.08,
            "{half} {fully}"
        );
    }
}

#[test]
fn a_band_that_is_taken_off_leaves_a_blended_grasp_as_it_is() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    let mut random = Pcg32::seed_from_u64(1);
    sitting.world.sketch(sitting.armband).rows =
        Array2::from_shape_fn((1000, 8), |(sample, channel)| {
            (40.0 * (TAU * sample as f32 / 4.0 + channel as f32).sin()
                + random.random_range(-20.0..20.0))
            .round()
        });
    sitting.world.run(200);
    assert!(sitting.expect_hold(Hazard::Untrusted)[0] > 0.5);
}

#[test]
fn an_armed_hand_waits_until_it_is_clear_how_a_turned_band_lies() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    sitting.world.ask(Request::Session(Command::Uncalibrate));
    sitting.make(0);
    sitting.adopt(sitting.calibration.clone());
    sitting.world.ask(ARM);
    let make_turned = |sitting: &mut Sitting, motion| {
        sitting.make(motion);
        let sketch = sitting.world.sketch(sitting.armband);
        sketch.rows = sketch.rows.select(Axis(1), &[4, 5, 6, 7, 0, 1, 2, 3]);
        sitting.world.run(3000);
    };
    make_turned(&mut sitting, 1);
    assert_eq!(sitting.world.mode(), Mode::Holding(Hazard::Placement));
    assert!(sitting.world.motors(sitting.hand).commands.is_empty());
    for motion in [2, 3, GRASP] {
        make_turned(&mut sitting, motion);
    }
    assert!(
        sitting.world.mode() == Mode::Armed && sitting.position().iter().all(|&share| share > 0.5)
    );
}
