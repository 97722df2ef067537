//! Myosyn's own documents, archives and links.

use std::{io::Write, ops::Range};

use flate2::{Compression, write::GzEncoder};
use myosyn_control::{Calibration, Limits};
use myosyn_decomposition::SavedUnits;
use myosyn_devices::{Choices, check::DeviceReport};
use myosyn_formats::{document, read_trains};
use myosyn_kinematics::Report;
use myosyn_profile::{
    Entry, Link, LinkContent, Playhead, Profile, Stamp,
    archive::{Archive, Files},
    storage::{LastProfile, Value},
};
use myosyn_session::Performance;
use myosyn_study::{Study, report};
use myosyn_training::{comparison::Pool, experiment::ExperimentPool};

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    let packed = packer.write_all(bytes).and_then(|()| packer.finish());
    packed.unwrap_or_default()
}

/// Stored warnings are messages with arguments, which are worded when they are shown.
fn word(warnings: Vec<impl ToString>) {
    for warning in warnings {
        _ = warning.to_string();
    }
}

/// Version 2 is known by its first bytes, which the JSON mutator reorders. So the entry is read
/// without them, and then as it would be stored.
fn entry(bytes: &[u8]) -> Option<()> {
    let entry: Entry = serde_json::from_slice(bytes).ok()?;
    let entry = Value::<()>::of_entry(&entry).ok()?.entry(&entry.id).ok()?;
    _ = entry.time.day();
    _ = entry.performance().map(|saved| saved.outcome.summary());
    _ = entry.outside_score().map(|score| score.day.as_iso());
    _ = (entry.muscle_test()).map(|test| test.is_valid().then(|| test.findings()));
    Some(())
}

pub fn document(bytes: &[u8]) {
    const OPENHDEMG_KEY: &[u8] = b"MUPULSES";
    _ = read_trains(bytes);
    // Its file is gzipped, and no change to that would get past the checksum.
    if (bytes.windows(OPENHDEMG_KEY.len())).any(|each| each == OPENHDEMG_KEY) {
        _ = read_trains(&gzipped(bytes));
    }
    if !document::Format::is_document(bytes) {
        return;
    }
    _ = (document::UNITS.read(bytes)).map(|saved: SavedUnits| saved.to_curation().curated());
    if let Ok(saved) = document::CALIBRATION.read::<Calibration>(bytes) {
        _ = saved.is_valid().then(|| saved.repertoire());
        word(saved.warning_texts());
    }
    _ = Performance::read(bytes).map(|saved| (saved.outcome.summary(), saved.outcome.to_csv()));
    _ = Stamp::read(bytes).map(|stamp| (stamp.file_stem("test"), stamp.on_csv("trial\n1\n")));
    if let Ok(saved) = document::HAND_ASSESSMENT.read::<Report>(bytes) {
        _ = saved.to_csv();
        word(saved.warning_texts());
    }
    _ = document::HAND_LIMITS.read::<Limits>(bytes);
    _ = document::DEVICE_CHOICES.read::<Choices>(bytes);
    if let Ok(saved) = document::DEVICE_REPORT.read::<DeviceReport>(bytes) {
        _ = (saved.findings(), saved.replay());
        _ = [false, true].map(|includes_emg| saved.for_sharing(includes_emg));
    }
    _ = document::PROFILE.read::<Profile>(bytes);
    _ = std::str::from_utf8(bytes).map(LastProfile::read);
    _ = entry(bytes);
    if let Ok(saved) = document::COMPARISON.read(bytes) {
        _ = report::comparison_to_csv(&saved);
        _ = report::of_pool(&Pool::new(vec![(String::new(), Ok(saved))]));
    }
    if let Ok(saved) = document::EXPERIMENT.read(bytes) {
        _ = report::experiment_to_csv(&saved);
        let pool = ExperimentPool::new(vec![(String::new(), saved)]);
        _ = (report::of_experiments(&pool), pool.warnings());
    }
    if let Ok(study) = document::STUDY.read::<Study>(bytes) {
        word(study.warning_texts());
        let own = study
            .people
            .iter()
            .flat_map(|person| report::of_person(&study, person));
        for section in own.chain(report::of_cohort(&study)) {
            section
                .figures
                .iter()
                .for_each(|figure| _ = figure.to_svg(&study));
        }
    }
}

struct InMemory;

impl Files for InMemory {
    type File = Vec<u8>;

    fn size_bytes(&self, file: &Vec<u8>) -> u64 {
        file.len() as u64
    }

    fn slice(&self, file: &Vec<u8>, range: Range<u64>) -> Vec<u8> {
        file[range.start as usize..range.end as usize].to_vec()
    }

    fn read(&self, file: &Vec<u8>) -> Option<Vec<u8>> {
        Some(file.clone())
    }
}

pub fn archive(bytes: &[u8]) {
    if let Ok(mut archive) = Archive::unpack(&InMemory, &bytes.to_vec(), |_| {}) {
        _ = archive.add_plan_entry(None);
    }
}

/// The input is tried as a link, and as the content of one, which gets it past the checksum.
pub fn link(bytes: &[u8]) {
    let body = data_encoding::BASE64URL_NOPAD.encode(&gzipped(bytes));
    for address in [
        String::from_utf8_lossy(bytes).into_owned(),
        format!("{}1.{body}", Link::PREFIX),
    ] {
        _ = Link::open(&address);
        match LinkContent::open(&address) {
            Ok(LinkContent::Plan(plan)) => _ = plan.to_fragment(),
            Ok(LinkContent::Replay(replay)) => {
                let playhead = replay.step(Playhead::default(), 3.0);
                _ = (replay.play(playhead, 30.0), replay.end_of(0));
            }
            _ => {}
        }
    }
}
