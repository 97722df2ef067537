use myosyn_control::{Calibration, Calibrator, Hazard, Method, Mode};
use myosyn_devices::{DeviceId, Request};
use myosyn_session::{Command, Source};
use myosyn_signal::{Assessment, Recording};
use ndarray::{Array2, s};

use crate::world::{Gadget, World};

pub const ARM: Request = Request::Arm {
    artificial_confirmed: false,
};
/// The motion that a calibration of labels 1 to 7 ties to the power grasp.
pub const GRASP: u16 = 4;

pub struct Sitting {
    pub world: World,
    pub armband: DeviceId,
    pub hand: DeviceId,
    pub recording: Recording,
    pub calibration: Calibration,
}

fn calibrate(recording: &Recording) -> Calibration {
    Calibrator::new(recording, &Default::default())
        .expect("a calibration")
        .muscles_only()
}

impl Sitting {
    /// Calibrated and making a fist, but not armed.
    pub fn new() -> Option<Self> {
        let bytes = myosyn_test_data::bytes("combined-motions/subject01-train.mat")?;
        let recording = myosyn_formats::read(&bytes, &Default::default())
            .expect("a recording")
            .recording;
        let mut world = World::default();
        let armband = world.plug(Gadget::sketch(115_200, Array2::zeros((0, 8))));
        let hand = world.plug(Gadget::hand());
        let calibration = calibrate(&recording);
        let mut sitting = Self {
            world,
            armband,
            hand,
            recording,
            calibration,
        };
        sitting.make(GRASP);
        sitting.world.run(5000);
        sitting.adopt(sitting.calibration.clone());
        Some(sitting)
    }

    pub fn grasping() -> Option<Self> {
        let mut sitting = Self::new()?;
        sitting.world.ask(ARM);
        sitting.world.run(1500);
        assert_eq!(sitting.world.mode(), Mode::Armed);
        assert!(sitting.position().iter().all(|&share| share > 0.5));
        Some(sitting)
    }

    pub fn adopt(&mut self, calibration: Calibration) {
        self.world
            .ask(Request::Session(Command::Calibrate(Box::new(calibration))));
        self.world.run(1000);
    }

    pub fn make(&mut self, motion: u16) {
        let cues = self.recording.labels().expect("labels").cues();
        let cue = cues
            .into_iter()
            .find(|cue| cue.motion == motion)
            .expect("the motion");
        let later_half = (cue.samples.start + cue.samples.end) / 2..cue.samples.end;
        self.world.sketch(self.armband).rows =
            self.recording.emg().slice(s![later_half, ..]).to_owned();
    }

    pub fn position(&self) -> [f32; 2] {
        self.world.motors(self.hand).position
    }

    /// Checks that the hand keeps its grasp from 200 ms on, and is disarmed after two seconds.
    pub fn expect_hold(&mut self, hazard: Hazard) -> [f32; 2] {
        let before = self.position();
        self.world.run(200);
        let held = self.position();
        assert!((0..2).all(|axis| (held[axis] - before[axis]).abs() <= 0.2));
        assert_eq!(self.world.mode(), Mode::Holding(hazard));
        self.world.run(2000);
        assert_eq!(
            (self.world.mode(), self.position()),
            (Mode::Disarmed(Some(hazard)), held)
        );
        held
    }
}

#[test]
fn the_hand_moves_only_once_armed_follows_the_muscles_and_stops() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    assert!(sitting.world.motors(sitting.hand).commands.is_empty());
    sitting.world.ask(ARM);
    sitting.world.run(1500);
    assert!(sitting.position().iter().all(|&share| share > 0.5));
    sitting.make(0);
    sitting.world.run(2000);
    assert!(sitting.position().iter().all(|&share| share < 0.05));
    sitting.make(GRASP);
    sitting.world.run(500);
    sitting.world.ask(Request::Stop);
    let stopped = sitting.position();
    sitting.world.run(1000);
    assert!(stopped[0] > 0.1 && sitting.position() == stopped);
    sitting.world.ask(Request::OpenHand);
    sitting.world.run(1000);
    assert_eq!(
        (sitting.world.mode(), sitting.position()),
        (Mode::Disarmed(None), [0.0; 2])
    );
}

#[test]
fn an_unplugged_armband_holds_the_grasp_and_comes_back_without_arming() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    let sketch = sitting.world.unplug(sitting.armband);
    let held = sitting.expect_hold(Hazard::Stale);
    sitting.armband = sitting.world.plug(sketch);
    sitting.make(0);
    sitting.world.run(6000);
    assert!(sitting.world.device(sitting.armband).is_source && sitting.position() == held);
    sitting.world.ask(ARM);
    sitting.world.run(1500);
    assert!(sitting.position()[0] < 0.05);
}

#[test]
fn a_stuck_electrode_holds_the_grasp() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    sitting
        .world
        .sketch(sitting.armband)
        .rows
        .column_mut(3)
        .fill(1023.0);
    sitting.expect_hold(Hazard::Railed);
}

#[test]
fn a_hand_that_is_plugged_in_again_gets_no_target() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    sitting.world.unplug(sitting.hand);
    sitting.world.run(100);
    assert!(!sitting.world.status.hand.as_ref().unwrap().present);
    let hand = sitting.world.plug(Gadget::hand());
    sitting.world.run(3000);
    assert!(sitting.world.device(hand).is_hand && sitting.world.motors(hand).commands.is_empty());
    assert_eq!(sitting.world.mode(), Mode::Disarmed(Some(Hazard::HandLost)));
}

#[test]
fn a_frozen_page_or_a_new_calibration_disarms() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    sitting.adopt(sitting.calibration.clone());
    assert_eq!(sitting.world.mode(), Mode::Disarmed(Some(Hazard::Changed)));
    sitting.world.ask(ARM);
    sitting.world.is_page_frozen = true;
    sitting.world.run(3100);
    assert_eq!(
        sitting.world.mode(),
        Mode::Disarmed(Some(Hazard::Unattended))
    );
}

#[test]
fn a_recording_needs_its_own_confirmation_and_a_simulated_calibration_is_refused() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    let recording = sitting.recording.clone();
    sitting.adopt(calibrate(&recording.clone().with_simulated(true)));
    sitting.world.ask(Request::Arm {
        artificial_confirmed: true,
    });
    assert!(
        sitting
            .world
            .refusals
            .pop()
            .unwrap()
            .contains("simulated forearm")
    );

    let known = Assessment::of(recording.montage(), recording.emg());
    let source = Source::Recording(Box::new(recording), known);
    sitting.world.rig.play(source, sitting.world.now_ms);
    sitting.adopt(sitting.calibration.clone());
    sitting.world.ask(ARM);
    assert!(
        sitting
            .world
            .refusals
            .pop()
            .unwrap()
            .contains("simulated or replayed")
    );
    assert!(matches!(sitting.world.mode(), Mode::Disarmed(_)));
    sitting.world.ask(Request::Arm {
        artificial_confirmed: true,
    });
    assert_eq!(sitting.world.mode(), Mode::Holding(Hazard::Placement));
    sitting.world.run(10_000);
    assert_eq!(sitting.world.mode(), Mode::Armed);
}

#[test]
fn a_hand_steered_by_speed_goes_on_from_where_it_is_when_armed() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    let mut calibration = sitting.calibration.clone();
    calibration.set_method(Method::Pattern);
    calibration.set_target_position(2, [0.0; 2]).unwrap();
    // The controller has closed its own count by the time the person relaxes and arms the hand.
    sitting.adopt(calibration);
    sitting.world.run(2000);
    sitting.make(0);
    sitting.world.run(1000);
    sitting.world.ask(ARM);
    sitting.world.run(1000);
    assert_eq!(
        (sitting.world.mode(), sitting.position()),
        (Mode::Armed, [0.0; 2])
    );
    sitting.make(GRASP);
    sitting.world.run(2500);
    sitting.make(0);
    sitting.world.run(1500);
    assert!(sitting.position().iter().all(|&share| share > 0.9));
}

#[test]
fn a_channel_that_dies_stops_the_hand_which_can_be_armed_again_without_it() {
    let Some(mut sitting) = Sitting::grasping() else {
        return;
    };
    sitting
        .world
        .sketch(sitting.armband)
        .rows
        .column_mut(4)
        .fill(0.0);
    sitting.world.run(2600);
    assert_eq!(sitting.world.mode(), Mode::Disarmed(Some(Hazard::Railed)));
    sitting.world.run(1000);
    sitting.world.ask(ARM);
    sitting.make(0);
    sitting
        .world
        .sketch(sitting.armband)
        .rows
        .column_mut(4)
        .fill(0.0);
    sitting.world.run(2500);
    assert_eq!(sitting.world.mode(), Mode::Armed);
    assert!(sitting.position().iter().all(|&share| share < 0.05));
}

#[test]
fn an_ability_hand_gets_a_classifiers_six_positions_and_another_methods_two_without_a_jump() {
    let Some(mut sitting) = Sitting::new() else {
        return;
    };
    sitting.world.unplug(sitting.hand);
    let hand = sitting.world.plug(Gadget::Ability(Default::default()));
    sitting.world.run(15_000);
    let mut calibration = sitting.calibration.clone();
    // From two commands, this hand cannot bend its little finger without the ring finger.
    calibration.set_target_position(GRASP, [0.6, 0.0]).unwrap();
    let map = calibration.map();
    sitting.adopt(calibration);
    let world = &mut sitting.world;
    for (method, ring_share) in [
        (Method::Pattern, 0.0..0.25),
        (Method::MuscleSynergy, 0.5..1.0),
        (Method::Pattern, 0.0..0.25),
    ] {
        world.ask(Request::Session(Command::Choose(method, map)));
        world.run(200);
        world.ask(ARM);
        for _ in 0..300 {
            let before = world.ability(hand).degrees();
            world.run(10);
            let after = world.ability(hand).degrees();
            assert!((0..6).all(|motor| (after[motor] - before[motor]).abs() < 7.0));
        }
        let [_, _, ring, little, ..] = world.ability(hand).degrees();
        assert_eq!(world.mode(), Mode::Armed);
        assert!(
            little > 40.0 && ring_share.contains(&(ring / little)),
            "{method:?}: {ring} {little}"
        );
    }
}
