//! The units beside another decomposition of this recording, or those of another recording.

use myosyn_decomposition::{
    CuratedTrains, TRACKED_SIMILARITY,
    scoring::{Comparison, Pair},
};
use yew::prelude::*;

use super::units::{table, unit_button};
use crate::{
    app::{App, AppProps},
    components::file_button_for,
    state::{Action, Other, ReviewAction},
};

#[component]
pub fn Comparisons(AppProps { app }: &AppProps) -> Html {
    let Some((study, review)) = app
        .study
        .as_ref()
        .and_then(|study| Some((study, study.review.as_ref()?)))
    else {
        return Html::default();
    };
    let score = |name: &str, other: &[Vec<usize>], numbers: &[usize]| {
        agreement(
            app,
            &review.catalogue,
            name,
            other,
            numbers,
            study.summary.sample_rate_hz,
        )
    };
    html! {
        <section class="card">
            <div class="row apart">
                <h2>{ "Compare" }</h2>
                <div class="row">
                    { file_button_for(app, "With another decomposition", |file| Action::Review(ReviewAction::Compare(file))) }
                    { file_button_for(app, "With another recording's units", |file| Action::Review(ReviewAction::Track(file))) }
                </div>
            </div>
            <p class="muted">{ "Another decomposition of this recording is scored discharge by discharge. Units saved from another recording with the same grids are matched by their action potentials." }</p>
            if !study.company.stored_units.is_empty() { { score("The OTBioLab+ units in this file", &study.company.stored_units, &[]) } }
            if let Some(other) = &review.compared { { score(&other.name, &other.content, &other.numbers) } }
            if let Some(other) = &review.tracked { { likeness(app, other) } }
        </section>
    }
}

/// What a unit of the other file is called.
fn there(numbers: &[usize], unit: usize) -> String {
    numbers.get(unit).unwrap_or(&(unit + 1)).to_string()
}

fn agreement(
    app: &App,
    catalogue: &CuratedTrains,
    name: &str,
    other: &[Vec<usize>],
    numbers: &[usize],
    sample_rate_hz: f64,
) -> Html {
    let trains = catalogue.accepted();
    let own: Vec<&[usize]> = trains
        .iter()
        .map(|&train| &catalogue.trains[train].unit.discharges[..])
        .collect();
    let counted = |train: &Vec<usize>| {
        train
            .iter()
            .copied()
            .filter(|&sample| !catalogue.settings.excludes(sample))
            .collect()
    };
    let other: Vec<Vec<usize>> = other.iter().map(counted).collect();
    let comparison = Comparison::of(&own, &other, sample_rate_hz);
    let rows = comparison.pairs.iter().map(|pair| {
        let counts =
            [pair.common, pair.only_first, pair.only_second].map(|count| count.to_string());
        (
            unit_button(app, trains[pair.first]),
            [
                &[
                    there(numbers, pair.second),
                    format!("{:.3}", pair.agreement),
                ][..],
                &counts,
            ]
            .concat(),
        )
    });
    let headings = [
        "Here",
        "There",
        "Rate of agreement",
        "In both",
        "Only here",
        "Only there",
    ]
    .map(String::from);
    html! {
        <>
            <h3>{ name }</h3>
            <p>{ comparison.summary() }</p>
            if !comparison.pairs.is_empty() { { table("Agreement", headings, rows) } }
        </>
    }
}

fn likeness(
    app: &App,
    Other {
        name,
        numbers,
        content: pairs,
    }: &Other<Vec<Pair>>,
) -> Html {
    let row = |pair: &Pair| {
        (
            unit_button(app, pair.found),
            vec![there(numbers, pair.truth), format!("{:.3}", pair.agreement)],
        )
    };
    html! {
        <>
            <h3>{ name }</h3>
            <p>{ format!("Of its {} units, {} have the action potential of one here, with a similarity of {TRACKED_SIMILARITY} or more.", numbers.len(), pairs.len()) }</p>
            if !pairs.is_empty() { { table("Similarity", ["Here", "There", "Similarity"].map(String::from), pairs.iter().map(row)) } }
        </>
    }
}
