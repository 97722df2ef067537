//! What surrounds a task: the check, rests, going on, and results trial by trial.

use myosyn_session::{Command, Event, Fit, Guide, Protocol, Rest, Session, Source};
use myosyn_signal::{Montage, Recording};
use myosyn_simulator::{ForearmSettings, Preset};
use myosyn_training::{Kind, TaskSettings};
use ndarray::{Array2, Axis, s};

use crate::support::{calibrate, calibrated, connect, play, record, record_all, run_until};

fn real(name: &str) -> Option<Recording> {
    let import = myosyn_formats::read(&myosyn_test_data::bytes(name)?, &Default::default());
    Some(import.expect("a recording").recording)
}

/// A live source, calibrated on a real recording.
fn wearing(recording: &Recording) -> Session {
    let mut session = Session::new(Source::Device(Montage::clone(recording.montage()), None));
    let calibrator = myosyn_control::Calibrator::new(recording, &Default::default());
    session.handle(Command::Calibrate(Box::new(
        calibrator.expect("a calibration").muscles_only(),
    )));
    session
}

/// The later half of each of a motion's cues, end to end.
fn held(recording: &Recording, motion: u16) -> Array2<f32> {
    let cues = recording.labels().expect("labels").cues();
    let halves = cues
        .iter()
        .filter(|cue| cue.motion == motion)
        .flat_map(|cue| cue.samples.clone().skip(cue.samples.len() / 2));
    recording.emg().select(Axis(0), &halves.collect::<Vec<_>>())
}

fn feed(session: &mut Session, samples: &Array2<f32>) -> Vec<Event> {
    for sample in samples.rows() {
        session.push(&sample.to_vec());
    }
    session.take_events()
}

/// A check that the recorded person follows, with the band turned by so many channels.
fn check(session: &mut Session, recording: &Recording, turn: usize) -> Fit {
    let channels: Vec<usize> = (0..8).map(|channel| (channel + turn) % 8).collect();
    let motions: Vec<_> = (0..=7)
        .map(|motion| held(recording, motion).select(Axis(1), &channels))
        .collect();
    session.handle(Command::Check);
    let mut asked = 0;
    for start in (0..10 * 200 + 13).step_by(13) {
        let rows: Vec<usize> = (start..start + 13)
            .map(|row| row % motions[asked].nrows())
            .collect();
        for event in feed(session, &motions[asked].select(Axis(0), &rows)) {
            match event {
                Event::Frame(frame) => {
                    asked = frame
                        .check
                        .and_then(|check| check.motion)
                        .map_or(0, |motion| motion.label.into());
                }
                Event::Checked(fit) => return fit,
                _ => {}
            }
        }
    }
    panic!("the check takes more than ten seconds");
}

#[test]
#[ignore = "long"]
fn the_check_passes_real_peoples_later_trials_and_fails_a_turned_band() {
    let mut passes = [0, 0];
    for subject in 1..=6 {
        let [train, test] = ["train", "test"]
            .map(|part| real(&format!("combined-motions/subject{subject:02}-{part}.mat")));
        let Some((train, test)) = train.zip(test) else {
            return;
        };
        let mut session = wearing(&train);
        // A turn that is found in time rightly passes the check, so here the band is not followed.
        let mut fixed = session.calibration().expect("a calibration").clone();
        let mut tuning = fixed.tuning();
        tuning.follows_band = false;
        fixed.set_tuning(tuning).expect("sound settings");
        session.handle(Command::Calibrate(Box::new(fixed)));
        let fits = [0, 3].map(|turn| check(&mut session, &test, turn));
        println!("{:?}", fits.each_ref().map(|fit| &fit.shares));
        assert!(!fits[0].simulated && fits[0].signal.signal_to_rest_db.unwrap() > 6.0);
        passes = [0, 1].map(|index| passes[index] + u8::from(fits[index].still_fits));
    }
    assert!(passes[0] >= 5 && passes[1] == 0, "{passes:?}");
}

/// The rest that is due after 40 s of a real fist, whose second half is slowed by so much.
fn rest_after(recording: &Recording, slowing: f32) -> Option<Rest> {
    let fist = held(recording, 1);
    let mut session = wearing(recording);
    session.handle(Command::Start(TaskSettings::new(Kind::Targets, 1)));
    for speed in [1.0, 1.0 - slowing] {
        // The nearest sample would add noise of its own, and a straight line would dull the signal.
        let stretched = Array2::from_shape_fn((20_000, fist.ncols()), |(row, column)| {
            let place = (row as f32 * speed) % (fist.nrows() - 16) as f32 + 8.0;
            let sinc = |x: f32| {
                if x == 0.0 {
                    1.0
                } else {
                    (std::f32::consts::PI * x).sin() / (std::f32::consts::PI * x)
                }
            };
            let taps = place as usize - 3..=place as usize + 4;
            let weight = |tap: usize| sinc(place - tap as f32) * sinc((place - tap as f32) / 4.0);
            let total: f32 = taps.clone().map(weight).sum();
            taps.map(|tap| weight(tap) * fist[[tap, column]])
                .sum::<f32>()
                / total
        });
        feed(&mut session, &stretched);
    }
    session.handle(Command::Stop);
    let events = feed(&mut session, &fist.slice(s![..200, ..]).to_owned());
    events.into_iter().rev().find_map(|event| match event {
        Event::Frame(frame) => Some(frame.rest),
        _ => None,
    })?
}

#[test]
#[ignore = "long"]
fn a_spectrum_that_falls_as_in_fatigue_calls_for_rest_early() {
    let Some(recording) = real("forearm-grid/train.mat") else {
        return;
    };
    assert_eq!(rest_after(&recording, 0.0), None);
    assert!(rest_after(&recording, 0.2).unwrap().is_for_fatigue);
}

#[test]
#[ignore = "long"]
fn real_peoples_short_trials_do_not_look_like_fatigue() {
    for subject in 1..=6 {
        let Some(recording) = real(&format!("combined-motions/subject{subject:02}-train.mat"))
        else {
            return;
        };
        let mut session = wearing(&recording);
        session.handle(Command::Start(TaskSettings::new(Kind::Targets, 1)));
        feed(&mut session, &recording.emg().to_owned());
        session.handle(Command::Stop);
        let events = feed(
            &mut session,
            &held(&recording, 0).slice(s![..26, ..]).to_owned(),
        );
        assert!(
            matches!(events.last(), Some(Event::Frame(frame)) if frame.rest.is_none()),
            "subject {subject}"
        );
    }
}

fn next_rest(session: &mut Session) -> Option<Rest> {
    run_until(session, |event| match event {
        Event::Frame(frame) => Some(frame.rest),
        _ => None,
    })
}

#[test]
fn five_minutes_of_play_call_for_a_rest_that_ends() {
    let mut session = calibrated(Preset::Armband, &[3, 4, 5], 1);
    let mut played_s = 0.0;
    while played_s < 300.0 {
        assert_eq!(next_rest(&mut session), None, "after {played_s} s");
        played_s += play(&mut session, TaskSettings::new(Kind::Targets, 1)).duration_s;
    }
    assert!(!next_rest(&mut session).unwrap().is_for_fatigue);
    let resting = std::iter::from_fn(|| next_rest(&mut session)).count();
    assert!((44.0..46.0).contains(&(resting as f64 * session.packet_s())));
}

#[test]
fn every_trial_is_reported_as_it_ends() {
    let mut session = calibrated(Preset::Armband, &[3, 4, 5], 2);
    session.handle(Command::Start(TaskSettings::new(Kind::Targets, 1)));
    let mut counts = Vec::new();
    let last = run_until(&mut session, |event| match event {
        Event::Progressed(performance) => {
            counts.push(performance.outcome.summary().ended_count);
            None
        }
        Event::Performed(performance) => Some(performance),
        _ => None,
    });
    assert_eq!(counts, (1..20).collect::<Vec<_>>());
    assert!(last.simulated && last.simulated_user && last.outcome.summary().is_complete());
}

#[test]
fn only_a_person_can_squeeze_to_go_on() {
    let calibration = calibrate(&record_all(
        &mut connect(Preset::Armband, 1),
        Protocol::Short,
        &[4],
    ));
    for simulated in [true, false] {
        let mut session = connect(Preset::Armband, 1);
        for command in [
            Command::Calibrate(Box::new(calibration.clone())),
            Command::Simulate(simulated),
            Command::AwaitSqueeze(true),
        ] {
            session.handle(command);
        }
        for pose in [0, 4, 4, 4, 4, 4] {
            session.handle(Command::Pose(pose));
            (0..40).for_each(|_| session.advance());
        }
        let squeezes = session
            .take_events()
            .into_iter()
            .filter(|event| *event == Event::Squeezed);
        assert_eq!(squeezes.count(), usize::from(!simulated));
    }
}

#[test]
fn a_hurried_calibration_does_not_depend_on_how_fast_the_page_answers() {
    let [prompt, slow] = [0, 5].map(|delay_packets| {
        let mut session = Session::new(Source::Forearm(ForearmSettings::new(Preset::Armband, 1)));
        let mut guide = Guide::new(Protocol::Hurried, &[3, 4]);
        [0, 1, 2].map(|index| {
            (0..delay_packets).for_each(|_| session.advance());
            record(&mut session, &mut guide, index)
        })
    });
    assert!(prompt == slow);
}
