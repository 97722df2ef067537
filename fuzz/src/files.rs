//! Other programs' files.

use myosyn_formats::{
    ChannelsIn, Choices,
    export::{RecordingFormat, write_recording},
    folder::Folder,
};
use myosyn_kinematics::{Report, Trajectories};
use myosyn_study::ClinicalTable;

/// What follows this in an input is a sidecar, which begins with the line that names it.
const SIDECAR_MARK: &[u8] = b"\0SIDECAR ";
const FILE_MARK: &[u8] = b"\0FILE ";
/// Writing more would only slow the search.
const MOST_WRITTEN_VALUES: usize = 2000;

fn split_off_sidecars(mut bytes: &[u8]) -> (&[u8], Vec<(String, String)>) {
    let mut sidecars = Vec::new();
    while let Some(at) = bytes
        .windows(SIDECAR_MARK.len())
        .rposition(|each| each == SIDECAR_MARK)
    {
        let text = myosyn_formats::text_of(&bytes[at + SIDECAR_MARK.len()..]);
        sidecars.extend(
            text.split_once('\n')
                .map(|(name, text)| (name.into(), text.into())),
        );
        bytes = &bytes[..at];
    }
    (bytes, sidecars)
}

/// The input's length decides the choices, so that its content stays that of a plain file.
pub fn recording(input: &[u8]) {
    let (mut choices, variety) = (Choices::default(), input.len());
    let (bytes, sidecars) = split_off_sidecars(input);
    choices.sidecars = sidecars;
    choices.sample_rate_hz = (variety % 3 > 0).then_some(1000.0);
    choices.events_as_labels = variety % 5 == 0;
    choices.channels_in = (variety % 7 == 0).then_some(ChannelsIn::Rows);
    _ = myosyn_formats::preview(&bytes, &choices);
    if let Ok(import) = myosyn_formats::open(&bytes, &choices)
        && import.recording.emg().len() <= MOST_WRITTEN_VALUES
    {
        let format = RecordingFormat::ALL[variety % RecordingFormat::ALL.len()];
        _ = write_recording(&import, format, &mut std::io::sink());
    }
}

/// Files that each start with a mark and a line with their path: a WFDB record, or repetitions.
pub fn folder(mut input: &[u8]) {
    let mut folder = Folder::default();
    let mut choices = Choices::default();
    choices.sample_rate_hz = (!input.len().is_multiple_of(3)).then_some(1000.0);
    while let Some(at) = input
        .windows(FILE_MARK.len())
        .rposition(|each| each == FILE_MARK)
    {
        let mut parts = input[at + FILE_MARK.len()..].splitn(2, |&byte| byte == b'\n');
        let path = String::from_utf8_lossy(parts.next().unwrap_or_default());
        folder.add(&path, Box::new(parts.next().unwrap_or_default()));
        input = &input[..at];
    }
    choices.file_names = (!input.is_empty()).then(|| myosyn_formats::text_of(input));
    _ = myosyn_formats::preview(&folder, &choices);
    _ = myosyn_formats::open(&folder, &choices);
}

pub fn table(bytes: &[u8]) {
    _ = ClinicalTable::read(bytes);
    _ = myosyn_study::survey::read(bytes);
    if let Ok(trajectories) = Trajectories::from_csv(bytes, None) {
        _ = Report::of_cycles(&trajectories).map(|report| report.to_csv());
        _ = Report::of_grasps(&trajectories, None).map(|report| report.to_csv());
    }
}
