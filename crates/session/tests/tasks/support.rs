//! A session on the virtual forearm, and ways to calibrate and play in it.

use myosyn_control::{Calibration, Calibrator, UnitSearch, scout};
use myosyn_session::{
    Command, Event, Guide, Joined, Kept, Performance, Protocol, Session, Source, TestRecord,
    join_takes,
};
use myosyn_signal::Recording;
use myosyn_simulator::{ForearmSettings, Preset};
use myosyn_training::{Kind, TaskSettings, TestResult};

pub fn connect(preset: Preset, seed: u64) -> Session {
    let mut session = Session::new(Source::Forearm(ForearmSettings::new(preset, seed)));
    session.handle(Command::Simulate(true));
    session
}

pub fn run_until<T>(session: &mut Session, mut wanted: impl FnMut(Event) -> Option<T>) -> T {
    let found = (0..20_000).find_map(|_| {
        session.advance();
        session.take_events().into_iter().find_map(&mut wanted)
    });
    found.expect("the event comes within twenty minutes")
}

pub fn record(session: &mut Session, guide: &mut Guide, index: usize) -> Recording {
    session.handle(guide.command(index).expect("an exercise"));
    let (verdict, take) = run_until(session, |event| match event {
        Event::Recorded(verdict, take) => Some((verdict, take)),
        _ => None,
    });
    guide.note(index, verdict);
    *take
}

pub fn record_all(session: &mut Session, protocol: Protocol, labels: &[u16]) -> Recording {
    join_takes(flawless_takes(session, protocol, labels)).expect("takes from one source")
}

pub fn calibrate_as_the_page_does(
    session: &mut Session,
    protocol: Protocol,
    labels: &[u16],
) -> Calibration {
    calibrate_takes(flawless_takes(session, protocol, labels), protocol)
}

/// Searches each take for motor units by itself, where the protocol leaves time for that.
pub fn calibrate_takes(takes: Vec<Recording>, protocol: Protocol) -> Calibration {
    let leads_of = |take: &Recording| {
        protocol
            .scouting()
            .map_or(Vec::new(), |settings| scout(take, &settings))
    };
    let leads: Vec<_> = takes.iter().map(leads_of).collect();
    let kept = takes.into_iter().map(|take| Kept::of(take, protocol));
    let joined = Joined::of(kept.collect()).expect("takes from one source");
    let leads = joined.leads(&leads).expect("a list for each take");
    let calibrator =
        Calibrator::new(&joined.recording, &Default::default()).expect("a calibration");
    let search = calibrator.unit_search_from(&leads, &protocol.last_search());
    let UnitSearch { plan, tasks } = search.expect("grids");
    calibrator.with_units(
        &plan,
        tasks.iter().map(|task| task.run(&mut |_| {})).collect(),
    )
}

/// Without the maximum contraction.
fn flawless_takes(session: &mut Session, protocol: Protocol, labels: &[u16]) -> Vec<Recording> {
    let mut guide = Guide::new(protocol, labels);
    let takes: Vec<_> = (0..guide.exercises().len())
        .map(|index| record(session, &mut guide, index))
        .collect();
    for index in 0..takes.len() {
        let flaw = guide.verdict(index).and_then(|verdict| verdict.flaw);
        assert_eq!(flaw, None, "exercise {index}");
    }
    takes.into_iter().skip(1).collect()
}

pub fn calibrate(recording: &Recording) -> Calibration {
    let calibrator = Calibrator::new(recording, &Default::default()).expect("a calibration");
    calibrator.with_search(|tasks| tasks.iter().map(|task| task.run(&mut |_| {})).collect())
}

/// Sources with their postures, from one degree of freedom to the armband's two.
pub const SMALL_SOURCES: [(Preset, &[u16]); 3] = [
    (Preset::TwoElectrodes, &[4]),
    (Preset::TwoElectrodes, &[3, 5]),
    (Preset::Armband, &[3, 4, 5]),
];

/// The simulated user, having calibrated these postures.
pub fn calibrated(preset: Preset, labels: &[u16], seed: u64) -> Session {
    let mut session = connect(preset, seed);
    let mut guide = Guide::new(Protocol::Short, labels);
    let takes: Vec<_> = (0..=labels.len())
        .map(|index| record(&mut session, &mut guide, index))
        .collect();
    let recording = join_takes(takes.into_iter().skip(1)).expect("takes from one source");
    session.handle(Command::Calibrate(Box::new(calibrate(&recording))));
    session
}

pub fn take_target_test(session: &mut Session, seed: u64) -> TestResult {
    let performance = play(session, TaskSettings::new(Kind::Targets, seed));
    TestRecord::of(&performance).expect("a target test").result
}

/// Plays a round or a test to its end.
pub fn play(session: &mut Session, settings: TaskSettings) -> Performance {
    session.handle(Command::Start(settings));
    run_until(session, |event| match event {
        Event::Performed(performance) => Some(*performance),
        _ => None,
    })
}
