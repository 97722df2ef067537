//! The stages of the paper's experiment that a session runs.

use myosyn_control::{Map, Method};
use myosyn_session::{
    Command, Event, Guide, JoinedRepetitions, Protocol, Session, TrimmedRepetition,
};
use myosyn_simulator::Preset;

use crate::support::{calibrated, connect, record, run_until};

#[test]
fn each_grip_of_the_offline_protocol_is_held_at_a_share_of_its_own_maximum() {
    let mut session = connect(Preset::Armband, 3);
    let mut guide = Guide::new(Protocol::Offline, &[1, 4, 5]);
    for index in 0..6 {
        record(&mut session, &mut guide, index);
        let verdict = guide.verdict(index).unwrap();
        assert_eq!(
            (verdict.flaw, guide.teaches(index)),
            (None, index >= 3),
            "{index}"
        );
    }
    let scale = |index| guide.verdict(index).unwrap().scale;
    assert_eq!([3, 4, 5].map(scale), [0, 1, 2].map(scale));
    assert!(scale(0) != scale(1) && scale(1) != scale(2));
}

#[test]
fn a_calibration_keeps_little_of_an_offline_take_from_grids() {
    let mut session = connect(Preset::Grids, 1);
    let mut guide = Guide::new(Protocol::Offline, &[4]);
    let [_, repetition] = [0, 1].map(|index| record(&mut session, &mut guide, index));
    assert_eq!(guide.verdict(1).unwrap().flaw, None);
    assert_eq!(repetition.duration_s(), 55.0);
    let kept =
        JoinedRepetitions::of(vec![TrimmedRepetition::of(repetition, Protocol::Offline)]).unwrap();
    assert_eq!(kept.recording.duration_s().round(), 10.0);
}

fn in_control(session: &Session) -> (Method, Map) {
    let calibration = session.calibration().expect("a calibration");
    (calibration.method(), calibration.map())
}

fn familiarised_s(event: Event) -> Option<f32> {
    match event {
        Event::Familiarised(duration_s) => Some(duration_s),
        Event::Progressed(_) | Event::Performed(_) => panic!("a result names its controller"),
        _ => None,
    }
}

#[test]
fn a_familiarisation_lends_a_controller_and_gives_the_persons_own_back() {
    let mut session = calibrated(Preset::Armband, &[3, 4, 5], 1);
    let (own, hidden) = (in_control(&session), (Method::Regression, Map::Paper));
    let start = Command::Familiarise {
        method: hidden.0,
        map: hidden.1,
        duration_s: 3.0,
    };
    session.handle(start.clone());
    assert!(in_control(&session) == hidden && own != hidden);
    let duration_s = run_until(&mut session, familiarised_s);
    assert!((3.0..3.1).contains(&duration_s), "{duration_s}");
    assert_eq!(in_control(&session), own);

    // A choice that is made meanwhile waits for the end, which may come early.
    session.handle(start);
    session.handle(Command::Choose(Method::Pattern, own.1));
    let left_s = run_until(&mut session, |event| match event {
        Event::Frame(frame) => frame.familiarisation_left_s.filter(|&left_s| left_s <= 2.0),
        _ => None,
    });
    assert_eq!(in_control(&session), hidden);
    session.handle(Command::Stop);
    let duration_s = run_until(&mut session, familiarised_s);
    assert!((duration_s + left_s - 3.0).abs() < 1e-4, "{duration_s}");
    assert_eq!(in_control(&session).0, Method::Pattern);
}
