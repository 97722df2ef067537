use myosyn_control::{Hazard, Limits, Mode};
use myosyn_devices::{DeviceId, Procedure, Request};
use myosyn_kinematics::{GraspCue, Origin, Report, Speeds};

use crate::{
    grasping::{GRASP, Sitting},
    world::{Gadget, World},
};

fn sweep(confirmed: bool) -> Request {
    let speeds = Speeds::Fastest;
    Request::Assess(Procedure::Sweep { speeds, confirmed })
}

fn grasps(real_hand: bool) -> Request {
    Request::Assess(Procedure::Grasps {
        count: 4,
        real_hand,
        simulated_user: false,
    })
}

fn with_hand() -> (World, DeviceId) {
    let mut world = World::default();
    let hand = world.plug(Gadget::hand());
    world.run(2000);
    (world, hand)
}

/// Grasps when asked, but for the trial of this index.
fn follow_cues(sitting: &mut Sitting, missed: usize, duration_ms: u64) {
    let mut making = None;
    for _ in 0..duration_ms / 100 {
        let grasps = (sitting.world.stage)
            .is_some_and(|stage| stage.cue == Some(GraspCue::Grasp) && stage.counts[0] != missed);
        if making.replace(grasps) != Some(grasps) {
            sitting.make(if grasps { GRASP } else { 0 });
        }
        sitting.world.run(100);
    }
}

#[test]
fn a_sweep_needs_a_hand_and_consent_but_no_signal() {
    let mut world = World::default();
    world.ask(sweep(true));
    assert!(world.refusals[0].contains("no hand"));

    let (mut world, hand) = with_hand();
    world.ask(sweep(false));
    world.ask(Request::Arm {
        artificial_confirmed: true,
    });
    world.run(3000);
    assert!(world.refusals[0].contains("confirm") && world.refusals[1].contains("no sound signal"));
    assert!(world.motors(hand).commands.is_empty() && world.stage.is_none());

    world.ask(sweep(true));
    assert_eq!(world.stage.and_then(|stage| stage.left_s), Some(17));
    world.run(17_000);
    assert_eq!(world.mode(), Mode::Disarmed(None));
    let report = Report::of_cycles(&world.assessed.remove(0).with_fingertips(None)).unwrap();
    assert!(report.hand == Origin::Encoder && report.fingertips_modelled && !report.simulated);
    let motor = &report.repeatability.unwrap().motor[0];
    assert_eq!((motor.trial_count, motor.peak_percent.round()), (3, 100.0));
    assert!(motor.largest_rmsd_percent < 1.0 && report.warnings.is_empty());
}

#[test]
fn a_sweep_keeps_to_the_limits_and_says_so() {
    let (mut world, hand) = with_hand();
    let mut limits = Limits::default();
    (limits.closure_percent, limits.speed_percent_per_s) = (50, 25);
    world.ask(Request::Limit(limits));
    world.ask(sweep(true));
    let mut before = 0.0;
    for _ in 0..100 {
        world.run(200);
        let position = world.motors(hand).position[0];
        // One target may come up to 40 ms after the one before it.
        assert!(position <= 0.5 && (position - before).abs() <= 0.25 * 0.24);
        before = position;
    }
    let report = Report::of_cycles(&world.assessed.remove(0).with_fingertips(None)).unwrap();
    assert!((report.repeatability.unwrap().motor[0].peak_percent - 50.0).abs() < 0.1);
    assert!(report.warnings[0].contains("from 1000 steps per update on run at 500"));
    assert!(report.warnings[1].contains("50% of the range"));
}

#[test]
fn whatever_ends_a_sweep_leaves_the_hand_still_and_keeps_its_whole_cycles() {
    let endings: [(fn(&mut World), _); 3] = [
        (|world| world.ask(Request::Stop), None),
        (|world| world.ask(Request::EndAssessment), None),
        (
            |world| {
                world.is_page_frozen = true;
                world.run(3100);
            },
            Some(Hazard::Unattended),
        ),
    ];
    for (end, hazard) in endings {
        let (mut world, hand) = with_hand();
        world.ask(sweep(true));
        world.run(7300);
        end(&mut world);
        let held = world.motors(hand).position;
        world.run(3000);
        assert!(held[0] > 0.2 && world.motors(hand).position == held);
        assert_eq!(world.mode(), Mode::Disarmed(hazard));
        assert_eq!(world.assessed[0].trials().len(), 1);
    }
}

#[test]
fn a_sweep_ends_when_the_hand_is_opened_or_unplugged() {
    let (mut world, hand) = with_hand();
    world.ask(sweep(true));
    world.run(3000);
    world.ask(Request::OpenHand);
    world.run(2000);
    assert_eq!(world.motors(hand).position, [0.0; 2]);
    assert_eq!((world.mode(), world.stage), (Mode::Disarmed(None), None));

    world.ask(sweep(true));
    world.run(3000);
    world.unplug(hand);
    let hand = world.plug(Gadget::hand());
    world.run(4000);
    assert!(world.motors(hand).commands.is_empty() && world.assessed.len() == 2);
}

#[test]
fn muscles_neither_disturb_a_sweep_nor_inherit_its_hand() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    sitting.world.ask(sweep(true));
    sitting.world.run(20_000);
    assert_eq!(sitting.position(), [0.0; 2]);
    assert_eq!(sitting.world.mode(), Mode::Disarmed(None));
    for trial in sitting.world.assessed[0].trials() {
        let turns = (trial.motor().windows(2))
            .map(|pair| pair[1] - pair[0])
            .filter(|change| *change != 0.0);
        let signs: Vec<f32> = turns.map(f32::signum).collect();
        assert_eq!(signs.chunk_by(f32::eq).count(), 2);
    }
}

#[test]
fn cued_grasps_count_the_ones_that_were_made_on_either_hand() {
    for (real_hand, origin) in [(false, Origin::Virtual), (true, Origin::Encoder)] {
        let Some(mut sitting) = Sitting::grasping() else {
            return;
        };
        sitting.world.ask(grasps(real_hand));
        follow_cues(&mut sitting, 2, 32_000);
        let report = Report::of_grasps(&sitting.world.assessed[0], None).unwrap();
        let trials = report.activation.unwrap().trials;
        let answers: Vec<_> = trials.iter().map(|trial| trial.activated).collect();
        assert_eq!(answers, [true, true, false, true].map(Some));
        assert!(report.hand == origin && !report.simulated);
        assert_eq!(sitting.world.mode(), Mode::Armed);
    }
}

#[test]
fn grasps_never_arm_a_hand_and_end_with_their_controller() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    sitting.world.ask(grasps(true));
    assert!(sitting.world.refusals[0].contains("arm it first"));
    sitting.world.ask(grasps(false));
    follow_cues(&mut sitting, 9, 10_000);
    sitting.adopt(sitting.calibration.clone());
    assert_eq!(sitting.world.assessed[0].trials().len(), 1);
    assert!(sitting.world.motors(sitting.hand).commands.is_empty());
}
