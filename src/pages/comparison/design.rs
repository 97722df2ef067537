//! What a researcher sets before a comparison.

use myosyn_app::{Action, Page, comparing::CompareAction};
use myosyn_study::survey;
use myosyn_training::comparison::{Design, Order, Survey};
use yew::prelude::*;

use super::participant_field;
use crate::{
    app::App,
    components::{Button, choice, file_button_for, save_button},
};

fn changing<T: 'static>(app: &App, change: fn(&mut Design, T)) -> Callback<T> {
    let design = app.design();
    app.act.reform(move |value| {
        let mut changed = design.clone();
        change(&mut changed, value);
        Action::Compare(CompareAction::Design(changed))
    })
}

pub fn settings(app: &App) -> Html {
    let Design {
        participant,
        order,
        familiarisation_s,
        survey,
        ..
    } = app.design();
    let orders = [
        (Order::Random, "By chance", true),
        (Order::Counterbalanced, "Counterbalanced", true),
    ];
    let lengths = [
        (0, "None", true),
        (60, "1 min", true),
        (120, "2 min", true),
        (300, "5 min", true),
    ];
    let (saved, mut usual) = (survey.clone(), app.design());
    let design = usual.clone();
    usual.survey = Survey::default();
    let with_code = move |code| {
        let mut design = design.clone();
        design.participant = code;
        CompareAction::Design(design)
    };
    html! {
        <details>
            <summary>{ "For a study" }</summary>
            <div class="columns">
                <div class="stack">
                    { participant_field(app, &participant, with_code) }
                    <h2>{ "Order" }</h2>
                    { choice("Order", orders, order, changing(app, |design, order| design.order = order)) }
                    <p class="muted small">{ "Counterbalanced gives opposite orders to codes that end in odd and even numbers." }</p>
                    <h2>{ "Familiarisation before each test" }</h2>
                    { choice("Familiarisation", lengths, familiarisation_s, changing(app, |design, time_s| design.familiarisation_s = time_s)) }
                    <p class="muted small">{ "All but the code stays for the next person, until the page is closed." }</p>
                    <div class="row"><a class="button" href={Page::Pool.address()}>{ "Pool saved comparisons" }</a></div>
                </div>
                <div class="stack">
                    <h2>{ "The survey's statements" }</h2>
                    <ol class="statements">
                        for item in &survey.0 { <li><bdi>{ &item.statement }</bdi>if item.reversed { <span class="muted small">{ " (reversed)" }</span> }</li> }
                    </ol>
                    <p class="muted small">{ "To use your own, save these as a table, edit it in a spreadsheet and open it." }</p>
                    <div class="row">
                        { save_button(app, "Save the statements", "statements.csv".into(), move || Ok(survey::to_csv(&saved))) }
                        { file_button_for(app, "Open statements", |file| Action::Compare(CompareAction::ReadSurvey(file))) }
                        if survey != Survey::default() { <Button action={Action::Compare(CompareAction::Design(usual))}>{ "Use Myosyn's" }</Button> }
                    </div>
                </div>
            </div>
        </details>
    }
}
