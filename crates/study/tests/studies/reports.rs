//! Figures, tables and the saved study.

use std::collections::BTreeSet;

use myosyn_formats::{document, table::Table};
use myosyn_messages::Text;
use myosyn_study::{Pooling, Study, report};

use crate::cohorts::limbs;

/// Every figure is well-formed XML with finite numbers, every table is even, each records how it
/// was made, and the study survives its file and a worker's message.
pub fn check_report(study: &Study) {
    let reports = study
        .people
        .iter()
        .map(|person| report::of_person(study, person));
    for sections in reports.chain([report::of_cohort(study)]) {
        let mut names = BTreeSet::new();
        for figure in sections.iter().flat_map(|section| &section.figures) {
            let svg = figure.to_svg(study);
            let parsed = roxmltree::Document::parse(&svg).expect("XML");
            let description = parsed
                .descendants()
                .find(|node| node.has_tag_name("desc"))
                .and_then(|node| node.text());
            assert_eq!(description, Some(&*study.provenance()));
            assert!(
                !svg.contains("NaN") && !svg.contains("inf"),
                "{}",
                figure.name
            );
            assert_eq!(svg.contains(">Simulated<"), study.is_simulated());
            assert!(names.insert(format!("{}.svg", figure.name)));
        }
        for table in sections.iter().flat_map(|section| &section.tables) {
            assert!(
                table
                    .rows
                    .iter()
                    .all(|row| row.len() == table.headings.len()),
                "{}",
                table.name
            );
            let csv = table.to_csv(study);
            let read = Table::read(csv.as_bytes(), |headings| headings.len() > 1, "").expect("CSV");
            assert!(
                read.texts(table.headings.len())
                    .all(|cell| cell == study.provenance()),
                "{}",
                table.name
            );
            assert!(names.insert(format!("{}.csv", table.name)));
        }
    }
    let text = document::STUDY.write(study).expect("JSON");
    assert_eq!(
        document::STUDY.read::<Study>(text.as_bytes()).as_ref(),
        Ok(study)
    );
    assert_eq!(
        postcard::from_bytes::<Study>(&postcard::to_stdvec(study).expect("bytes")).as_ref(),
        Ok(study)
    );
}

#[test]
fn names_stay_text_in_figures_and_tables() {
    let mut study = limbs(&[2, 3], Pooling::default());
    study.people[0].name = "=1+1<script>\u{1}&.mat".into();
    study.people[0].channels[0] = "@SUM(A1)".into();
    study.pooling.reference = study.movement_clusters.clone();
    check_report(&study);
    assert!(
        report::of_cohort(&study)[0].tables[0]
            .to_csv(&study)
            .contains("\n'=1+1<script>")
    );
    assert_eq!(study.people[0].stem(), "-1-1-script---");
}

#[test]
fn studies_of_every_version_open_whole() {
    let studies: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../fixtures/studies-1.json")).unwrap();
    assert_eq!(studies.len(), 4);
    for saved in studies {
        let study: Study = document::STUDY.read(saved.to_string().as_bytes()).unwrap();
        assert_eq!(
            serde_json::from_str::<serde_json::Value>(&document::STUDY.write(&study).unwrap())
                .unwrap(),
            saved
        );
        check_report(&study);
    }
}

#[test]
fn stored_english_warnings_are_kept_verbatim() {
    let studies: Vec<Study> =
        serde_json::from_str(include_str!("../fixtures/studies-1.json")).unwrap();
    let warning = "The signal drifts or hums, so that was filtered out before the paper's recipe.";
    assert_eq!(
        studies[0].people[0].warning_texts(),
        [Text::verbatim(warning)]
    );
}
