//! Files that come together.

use myosyn_app::{File, Notice, Page, files::FileAction};
use myosyn_formats::{Description, Role};

use crate::{
    browser::Browser,
    files::{self, file},
};

fn repetitions(folder: &str, names: [&str; 4]) -> Vec<File> {
    let in_folder = |name| File {
        folder: folder.into(),
        ..file(name, &files::TABLE)
    };
    names
        .into_iter()
        .chain(["metadata.json"])
        .map(in_folder)
        .collect()
}

fn previewed(browser: &Browser) -> (&str, &Description) {
    let previewing = browser.state.person.previewing.as_ref().expect("a preview");
    (
        &previewing.chosen.file.name,
        &previewing.preview.as_ref().expect("it is read").description,
    )
}

#[test]
fn a_folder_of_repetitions_is_one_labelled_recording_and_people_stay_apart() {
    let mut browser = Browser::new();
    let by_words = repetitions(
        "data/Ana/",
        ["fist_1.csv", "fist_2.csv", "open_1.csv", "open_2.csv"],
    );
    browser.act(FileAction::Drop(by_words.clone()));
    let (name, description) = previewed(&browser);
    let lengths: Vec<usize> = description
        .with_role(Role::Label)
        .map(|column| column.samples)
        .collect();
    assert_eq!((name, lengths), ("Ana", vec![12_000]));

    browser.go(Page::Studies);
    browser.act(FileAction::Drop(by_words[..4].to_vec()));
    assert_eq!(browser.state.person.cohort.members.len(), 4);
    browser.act(FileAction::Drop(repetitions(
        "Bo/",
        ["R_0_C_0.csv", "R_0_C_1.csv", "R_1_C_0.csv", "R_1_C_1.csv"],
    )));
    assert_eq!(browser.state.person.cohort.members.len(), 5);
}

#[test]
fn other_files_are_joined_only_when_asked() {
    let mut browser = Browser::new();
    let takes = ["monday.csv", "tuesday.csv"]
        .map(|name| file(name, &files::TABLE))
        .to_vec();
    browser.act(FileAction::Drop(takes.clone()));
    assert!(matches!(
        *browser.state.person.notice,
        Some(Notice::WhichFile(_))
    ));
    browser.act(FileAction::Join(takes));
    let (name, description) = previewed(&browser);
    assert_eq!((name, description.columns[0].samples), ("monday + 1", 6000));
}

#[test]
fn a_wfdb_header_finds_its_samples_or_asks_for_them() {
    let mut browser = Browser::new();
    let header = file(
        "take.hea",
        b"take 1 500 3\ntake.dat 16 2/mV 16 0 0 0 0 EMG\n",
    );
    let samples = file("take.dat", &[2, 0, 4, 0, 6, 0]);
    browser.act(FileAction::Drop(vec![header.clone()]));
    browser.expect_notice("choose both files together");
    browser.act(FileAction::Drop(vec![samples.clone()]));
    browser.expect_notice("with its .hea file");
    browser.act(FileAction::Drop(vec![samples, header]));
    let (name, description) = previewed(&browser);
    assert_eq!((name, description.columns[0].sum), ("take.hea", 6.0));
}
