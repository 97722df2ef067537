//! The simulated user calibrates and takes the target test through the real pipeline.

use myosyn_control::{Map, Method};
use myosyn_session::{Command, Event, Flaw, Guide, Protocol, Session, Source};
use myosyn_signal::{Assessment, ChannelFault};
use myosyn_simulator::{ElectrodeFault, FaultyElectrode, ForearmSettings, Preset};

use crate::support::{
    calibrate, calibrate_as_the_page_does, connect, record, record_all, run_until, take_target_test,
};

const ALL_POSTURES: [u16; 7] = [1, 2, 3, 4, 5, 6, 7];

fn hits_eighteen_with_both_methods(seed: u64, protocol: Protocol) -> Session {
    let mut session = connect(Preset::Grids, seed);
    let calibration = calibrate_as_the_page_does(&mut session, protocol, &ALL_POSTURES);
    let warnings = calibration.warnings();
    assert_eq!(
        calibration.method(),
        Method::MotorNeuronSynergy,
        "{warnings:?}"
    );
    println!(
        "person {seed}: {} units, {warnings:?}",
        calibration.unit_count()
    );
    let muscles = calibration.synergies(Method::MuscleSynergy);
    assert_eq!(muscles.map(|muscles| muscles.weights.ncols()), Some(48));
    session.handle(Command::Calibrate(Box::new(calibration)));
    for method in [Method::MotorNeuronSynergy, Method::MuscleSynergy] {
        session.handle(Command::Choose(method, Map::Synergy));
        let result = take_target_test(&mut session, seed);
        println!(
            "person {seed}, {method:?}: {} hits, {:?} s each",
            result.hit_count, result.hit_time_s
        );
        assert!(result.simulated && result.is_complete());
        assert!(result.hit_count >= 18, "{method:?}: {}", result.hit_count);
    }
    session
}

/// Without the patterns of the ramps, so few motor units hardly move the hand. On some other
/// forearms it misses even with them, as docs/control.md says.
fn a_light_point_lands_near_its_aim(session: &mut Session) {
    const AIM: f32 = 0.3;
    session.handle(Command::Choose(Method::MotorNeuronSynergy, Map::Unmixing));
    session.handle(Command::Simulate(false));
    session.handle(Command::Aim([AIM, 0.0]));
    let error = |_| {
        let [x, y] = run_until(session, |event| match event {
            Event::Frame(frame) => Some(frame.step?.commands),
            _ => None,
        });
        (x - AIM).hypot(y)
    };
    let errors: Vec<f32> = (0..96).map(error).collect();
    let error = myosyn_signal::statistics::median(errors[32..].iter().copied());
    println!("a light point misses by {error}");
    assert!(error < AIM / 2.0, "{error}");
}

#[test]
#[ignore = "long"]
fn the_simulated_user_hits_eighteen_targets_after_the_demonstration() {
    hits_eighteen_with_both_methods(1, Protocol::Hurried);
}

#[test]
#[ignore = "long"]
fn another_hits_eighteen_targets_after_the_short_protocol() {
    let mut session = hits_eighteen_with_both_methods(2, Protocol::Short);
    a_light_point_lands_near_its_aim(&mut session);
}

#[test]
fn an_armband_goes_on_with_muscle_synergies_and_any_postures() {
    let mut session = connect(Preset::Armband, 3);
    let calibration = calibrate(&record_all(&mut session, Protocol::Full, &[3, 4, 5]));
    assert_eq!(calibration.method(), Method::MuscleSynergy);
    assert!(calibration.warnings()[0].contains("dense grid"));
    assert_eq!(calibration.postures()[2].name, "Pinch");
    session.handle(Command::Calibrate(Box::new(calibration)));
    assert!(take_target_test(&mut session, 1).hit_count >= 18);
}

#[test]
fn a_bad_repetition_is_named_and_can_be_redone_alone() {
    let mut session = connect(Preset::Armband, 1);
    let mut guide = Guide::new(Protocol::Short, &[4, 5]);
    record(&mut session, &mut guide, 0);
    session.handle(Command::Simulate(false));
    record(&mut session, &mut guide, 1);
    assert_eq!(guide.verdict(1).unwrap().flaw, Some(Flaw::TooWeak));
    session.handle(Command::Simulate(true));
    record(&mut session, &mut guide, 1);
    assert_eq!(guide.verdict(1).unwrap().flaw, None);
    assert_eq!(guide.next_index(), Some(2));
}

#[test]
fn faulty_electrodes_and_the_mains_are_found_live_and_stay_found() {
    let faults = [
        (3, ElectrodeFault::Flat, ChannelFault::Flat),
        (70, ElectrodeFault::Railed, ChannelFault::Railed),
        (100, ElectrodeFault::Noisy, ChannelFault::Noisy),
        (150, ElectrodeFault::Mains, ChannelFault::Mains),
    ];
    let mut settings = ForearmSettings::new(Preset::Grids, 4);
    settings.mains_hz = Some(60.0);
    settings.faults = (faults.iter())
        .map(|&(channel, fault, _)| FaultyElectrode { channel, fault })
        .collect();
    let mut session = Session::new(Source::Forearm(settings));
    for posture in [0, 4, 4, 1] {
        session.handle(Command::Pose(posture));
        let assessment = run_until(&mut session, |event| match event {
            Event::Quality(assessment) => Some(assessment),
            _ => None,
        });
        let found = assessment.channels.iter().enumerate();
        let found: Vec<_> = found
            .filter_map(|(channel, quality)| Some((channel, quality.fault?)))
            .collect();
        assert_eq!(found, faults.map(|(channel, _, fault)| (channel, fault)));
        assert_eq!(assessment.conditioning.mains_hz, Some(60.0));
    }
}

#[test]
fn a_played_recording_gives_what_a_replay_gives_and_a_misfit_is_explained() {
    let recording = record_all(
        &mut connect(Preset::TwoElectrodes, 1),
        Protocol::Short,
        &[4],
    );
    let calibration = calibrate(&recording);
    let pipeline = myosyn_control::Pipeline::new(&calibration, recording.montage());
    let replayed = pipeline.unwrap().push(recording.emg());

    let assessment = Assessment::of(recording.montage(), recording.emg());
    let source = postcard::to_stdvec(&Source::Recording(Box::new(recording), assessment));
    let mut session = Session::new(postcard::from_bytes(&source.unwrap()).unwrap());
    let command = Command::Calibrate(Box::new(calibration));
    session.handle(postcard::from_bytes(&postcard::to_stdvec(&command).unwrap()).unwrap());
    for expected in replayed.iter().chain(&replayed) {
        let played = run_until(&mut session, |event| match event {
            Event::Frame(frame) => frame.step,
            _ => None,
        });
        assert_eq!(&played, expected);
    }

    let mut other = connect(Preset::Armband, 1);
    other.handle(command);
    let explained =
        |event: &Event| matches!(event, Event::Refused(why) if why.contains("2 channels"));
    assert!(other.take_events().iter().any(explained));
}
