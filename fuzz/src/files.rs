//! Other programs' files.

use crc::{CRC_32_ISO_HDLC, Crc};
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

/// A path, and the content.
type File<'a> = (String, &'a [u8]);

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

/// What comes before the first mark, and each file's path and content.
fn split_off_files(mut input: &[u8]) -> (&[u8], Vec<File<'_>>) {
    let mut files = Vec::new();
    while let Some(at) = input
        .windows(FILE_MARK.len())
        .rposition(|each| each == FILE_MARK)
    {
        let mut parts = input[at + FILE_MARK.len()..].splitn(2, |&byte| byte == b'\n');
        let path = String::from_utf8_lossy(parts.next().unwrap_or_default());
        files.push((path.into_owned(), parts.next().unwrap_or_default()));
        input = &input[..at];
    }
    (input, files)
}

/// A zip archive without compression. Its checksums are right, so changes to its files reach their readers.
fn zipped(files: &[File<'_>]) -> Vec<u8> {
    /// Version 2.0, no flags, stored, and midnight on 1 January 1980.
    const KIND: &[u8] = &[20, 0, 0, 0, 0, 0, 0, 0, 0x21, 0];
    static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    let word = |count: usize| (count as u32).to_le_bytes();
    let (mut archive, mut directory) = (Vec::<u8>::new(), Vec::<u8>::new());
    for (path, content) in files {
        let (name, start, size) = (path.as_bytes(), word(archive.len()), word(content.len()));
        let checksum = CRC.checksum(content).to_le_bytes();
        let fields = [checksum, size, size, word(name.len())].concat();
        let member: [&[u8]; 5] = [b"PK\x03\x04", KIND, &fields, name, content];
        let entry: [&[u8]; 6] = [b"PK\x01\x02\x14\0", KIND, &fields, &[0; 10], &start, name];
        archive.extend(member.concat());
        directory.extend(entry.concat());
    }
    let counts = (files.len() as u16).to_le_bytes().repeat(2);
    let place = [word(directory.len()), word(archive.len())].concat();
    let ending: [&[u8]; 4] = [b"PK\x05\x06\0\0\0\0", &counts, &place, &[0; 2]];
    [archive, directory, ending.concat()].concat()
}

/// Files that each start with a mark and a line with their path: a WFDB record, repetitions, or the
/// parts of a workbook.
pub fn folder(input: &[u8]) {
    let (pattern, files) = split_off_files(input);
    let mut choices = Choices::default();
    choices.sample_rate_hz = (!input.len().is_multiple_of(3)).then_some(1000.0);
    choices.file_names = (!pattern.is_empty()).then(|| myosyn_formats::text_of(pattern));
    if files.iter().any(|(path, _)| path.ends_with("workbook.xml")) {
        _ = myosyn_formats::open(&zipped(&files), &choices);
        return;
    }
    let mut folder = Folder::default();
    for (path, content) in files {
        folder.add(&path, Box::new(content));
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parts_of_a_workbook_reach_its_reader() {
        let (_, files) = split_off_files(include_bytes!("../seeds/folder/workbook"));
        let import = myosyn_formats::open(&zipped(&files), &Choices::default()).unwrap();
        assert_eq!(import.recording.emg().dim(), (8, 1));
    }
}
