//! Measures follow the edits and the options, and exports follow the filter.

use std::rc::Rc;

use myosyn_app::analysis::{AnalysedFile, EditorAction, Measured};
use myosyn_decomposition::{Edit, Measure};
use myosyn_formats::{export::UnitsFormat, read_trains};
use serde_json::{Value, json};

use crate::{browser::Browser, files};

impl Browser {
    fn analysed(&self) -> &AnalysedFile {
        (self.state.person.analysis.as_ref()).expect("units are open")
    }

    fn measured(&self) -> Option<Rc<Measured>> {
        self.analysed().current_measures().cloned()
    }

    fn saved_units(&mut self) -> Value {
        self.act(EditorAction::Save);
        serde_json::from_slice(&self.downloads.pop().expect("a file is saved").1)
            .expect("it is JSON")
    }
}

#[test]
fn measures_are_current_only_for_their_own_edits_and_exports_follow_the_filter() {
    let mut browser = Browser::new();
    browser.drop_file("units.json", files::UNITS);
    browser.act(EditorAction::Measure);
    let alone = browser.measured().unwrap();
    assert!(alone.measures.has(Measure::MeanRate) && !alone.measures.has(Measure::Silhouette));
    browser.act(EditorAction::AddRecording(files::file(
        "grid.mat",
        files::GRID,
    )));
    assert!(browser.measured().is_none());
    browser.act(EditorAction::Measure);
    let all = browser.measured().unwrap();
    let best = all.sorted(Some(Measure::Silhouette), true);
    browser.act(EditorAction::Edit(Edit::Delete { train: 0 }));
    assert!(browser.measured().is_none());
    browser.act(EditorAction::Undo);
    assert!(browser.measured().is_some());

    let limit = |browser: &mut Browser, least| {
        let options = (browser.analysed().measuring).with_limit(Measure::Silhouette, false, least);
        browser.act(EditorAction::SetOptions(options));
    };
    limit(&mut browser, best[0].get(Measure::Silhouette));
    assert_eq!(browser.measured().unwrap().sorted(None, false).len(), 1);
    browser.act(EditorAction::Export(UnitsFormat::Csv));
    let exported = read_trains(&browser.downloads[0].1).unwrap();
    assert_eq!(exported.numbers, Some(vec![best[0].number]));
    assert_eq!(
        browser.saved_units()["units"].as_array().unwrap().len(),
        best.len()
    );
    limit(&mut browser, Some(2.0));
    assert!(
        !browser
            .state
            .allows(&EditorAction::Export(UnitsFormat::Mat).into())
    );

    assert!(browser.analysed().with_plateau_end(1, "900").is_err());
    let options = browser.analysed().with_plateau_end(0, "1,5 s").unwrap();
    browser.act(EditorAction::SetOptions(options));
    assert_eq!(
        browser.measured().unwrap().measures.plateau_s().unwrap()[0],
        1.5
    );
}

#[test]
fn edits_wait_for_a_validation_which_then_outlasts_them_and_a_reopening() {
    let mut browser = Browser::new();
    browser.open_units();
    let delete = EditorAction::Edit(Edit::Delete { train: 0 });
    browser.begin(EditorAction::Validate);
    assert!(!browser.state.allows(&delete.clone().into()));
    browser.finish();
    let before = browser.saved_units();
    assert!(before["validation"].is_object() && browser.measured().is_some());
    browser.act(delete);
    let after = browser.saved_units();
    assert_eq!(after["validation"], before["validation"]);
    assert_eq!(after["units"][0], before["units"][1]);
    browser.drop_file("units.json", after.to_string().as_bytes());
    assert!(browser.editor().is_validated);
}

#[test]
fn another_programs_edits_are_one_step_that_can_be_undone() {
    let mut browser = Browser::new();
    browser.open_units();
    let before = browser.editor().curated.clone();
    let new: Vec<usize> = (1..40)
        .map(|count| 300 * count + count * count % 41)
        .collect();
    let trains = [&before.trains[1].unit.discharges[1..], &new];
    let file =
        json!({"sample_rate_hz": 2048, "units": trains.map(|train| json!({"discharges": train}))});
    browser.act(EditorAction::ImportEdits(files::file(
        "edited.json",
        file.to_string().as_bytes(),
    )));
    let (after, added) = (browser.editor().curated.clone(), before.trains.len());
    assert_eq!(after.accepted(), [1, added]);
    assert_eq!(
        [1, added].map(|train| &after.trains[train].unit.discharges[..]),
        trains
    );
    browser.act(EditorAction::Select(Some(added)));
    browser.act(EditorAction::Undo);
    assert_eq!(
        (&browser.editor().curated, browser.editor().selected),
        (&before, None)
    );
}
