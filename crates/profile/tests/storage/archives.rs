//! A whole profile as one file.

use std::ops::Range;

use myosyn_formats::document::DocumentError;
use myosyn_profile::{
    Profile,
    archive::{Archive, ArchiveError, Files, file_name},
};

use crate::records::{Value, fixture};

const LOST: &[u8] = b"a file that the disk has lost";

struct Memory;

impl Files for Memory {
    type File = Vec<u8>;

    fn size_bytes(&self, file: &Vec<u8>) -> u64 {
        file.len() as u64
    }

    fn slice(&self, file: &Vec<u8>, range: Range<u64>) -> Vec<u8> {
        file[range.start as usize..range.end as usize].to_vec()
    }

    fn read(&self, file: &Vec<u8>) -> Option<Vec<u8>> {
        (file != LOST).then(|| file.clone())
    }
}

fn pack(archive: &Archive<Vec<u8>>) -> (Vec<u8>, usize) {
    let packed = archive.clone().pack(&Memory, |_| {}).expect("a list");
    let bytes = |piece| match piece {
        Value::Text(text) => text.into_bytes(),
        Value::File(file) => file,
    };
    let file = packed.pieces.into_iter().flat_map(bytes).collect();
    (file, packed.lost_count)
}

fn unpack(file: &[u8]) -> Result<Archive<Vec<u8>>, ArchiveError> {
    Archive::unpack(&Memory, &file.to_vec(), |_| {})
}

fn sample() -> Archive<Vec<u8>> {
    unpack(&fixture("archive-1.myosyn")).expect("version 1 opens")
}

#[test]
fn an_archive_of_version_1_opens() {
    let Archive {
        profile_id,
        records,
    } = sample();
    assert_eq!(
        records["profile"].profile(&profile_id).unwrap().name,
        "First profile"
    );
    assert!(records["entry/recording"].entry("recording").is_ok());
    assert_eq!(
        records["attachment/recording"],
        Value::File(vec![0, 10, 255])
    );
    assert!(records["entry/check"].entry("check").is_ok());
    assert_eq!(pack(&sample()), (fixture("archive-1.myosyn"), 0));
}

#[test]
fn whatever_is_stored_comes_back_as_it_was() {
    let mut archive = sample();
    let long: Vec<u8> = (0..9_000_000_u32)
        .map(|index| (index % 251) as u8)
        .collect();
    archive.records.extend([
        ("attachment/long".into(), Value::File(long)),
        ("attachment/empty".into(), Value::File(Vec::new())),
        ("entry/damaged".into(), Value::Text("{\"für\n".into())),
        ("unheard\nof".into(), Value::Text(String::new())),
    ]);
    let (mut file, _) = pack(&archive);
    assert!(unpack(&file) == Ok(archive));
    file[8_900_000] ^= 1;
    assert_eq!(unpack(&file).err(), Some(ArchiveError::Damaged));
}

#[test]
fn no_cut_addition_or_changed_byte_goes_unnoticed() {
    let (whole, _) = pack(&sample());
    for index in 0..whole.len() {
        assert!(unpack(&whole[..index]).is_err(), "cut at {index}");
        let mut changed = whole.clone();
        changed[index] ^= 2;
        assert!(unpack(&changed).is_err(), "changed at {index}");
    }
    assert_eq!(
        unpack(&[&whole[..], b"\n"].concat()),
        Err(ArchiveError::Damaged)
    );
}

#[test]
fn other_files_are_refused_by_cause() {
    assert_eq!(
        unpack(&fixture("profile-1.json")),
        Err(ArchiveError::Foreign)
    );
    let newer = b"{\"format\":\"myosyn-archive\",\"version\":2}\n\xff";
    assert_eq!(unpack(newer), Err(DocumentError::Newer(2).into()));
    let endless = format!(
        r#"{{"format":"myosyn-archive","version":1,"profile_id":"a","records":[{{"name":"a","is_text":false,"size_bytes":{},"checksum":0}}]}}"#,
        u64::MAX
    );
    assert_eq!(unpack(endless.as_bytes()), Err(ArchiveError::Damaged));
    // Its records would land among another profile's.
    let intruder = Archive {
        profile_id: "first/entry".into(),
        ..sample()
    };
    assert_eq!(unpack(&pack(&intruder).0), Err(ArchiveError::Damaged));
}

#[test]
fn a_lost_file_is_counted_and_the_rest_is_saved() {
    let mut archive = sample();
    (archive.records).insert("attachment/lost".into(), Value::File(LOST.into()));
    let (file, lost_count) = pack(&archive);
    assert_eq!((unpack(&file), lost_count), (Ok(sample()), 1));
}

#[test]
fn any_name_gives_a_plain_file_name() {
    for (name, stem) in [
        ("Größere Hand", "Größere-Hand"),
        ("../<b>\u{202e}a.exe", "b-a-exe"),
        ("", "My-profile"),
        ("?*", "unnamed"),
        (&"é".repeat(99), &"é".repeat(40)),
    ] {
        let profile = Profile {
            name: name.into(),
            ..Profile::default()
        };
        assert_eq!(
            file_name(&profile, "2026-01-31"),
            format!("{stem}-2026-01-31.myosyn")
        );
    }
}
