//! Saved units keep their channels when their recording is opened with other grids.

use myosyn_decomposition::SavedUnits;
use myosyn_formats::{Import, ReadOptions, document, export::UnitsFormat, read};
use myosyn_signal::{Grid, Montage, Recording};

#[test]
fn units_of_the_first_release_have_the_same_sources_under_any_grids() {
    let file = include_bytes!("../../../cli/tests/fixtures/recording-1.mat");
    let import = read(file, &ReadOptions::default()).unwrap();
    let (montage, emg) = (import.recording.montage(), import.recording.emg());
    let count = emg.ncols();
    let column =
        |channels: Vec<usize>| Grid::new("", None, vec![channels.into_iter().map(Some).collect()]);
    let mirrored = vec![column((0..count).rev().collect())];
    let split = [0..6, 6..count].map(|part| column(part.collect()));
    let units = include_bytes!("../../../cli/tests/fixtures/units-1.json");
    let automatic: SavedUnits = document::UNITS.read(units).unwrap();
    // Edits as they were stored without their channels.
    let mut curation = serde_json::to_value(automatic.to_curation()).unwrap();
    curation.as_object_mut().unwrap().remove("groups").unwrap();
    let mut edited = automatic.clone();
    edited.curation = serde_json::from_value(curation).unwrap();
    for saved in [automatic, edited] {
        let sources = |import: &Import| {
            let all = saved
                .for_export("", Some(import), UnitsFormat::Mat)
                .unwrap();
            Vec::from_iter(all.units.into_iter().map(|unit| unit.source))
        };
        let wanted = sources(&import);
        for grids in [mirrored.clone(), split.to_vec()] {
            let montage = Montage::new(montage.sample_rate_hz, montage.channels.clone(), grids);
            let other = Recording::new(montage, emg.to_owned()).unwrap();
            assert!(sources(&other.into()) == wanted);
        }
    }
}
