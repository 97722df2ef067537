//! The questions after each test.

use myosyn_training::comparison::{Agreement, STATEMENTS, Statement};
use yew::prelude::*;

use super::GoOn;
use crate::{
    app::App,
    components::choice,
    state::{Action, CompareAction},
};

pub fn survey(app: &App) -> Html {
    let given = app.comparing.given;
    let question = |(index, statement): (usize, Statement)| {
        let options = Agreement::ALL.map(|answer| (Some(answer), answer.title(), true));
        let answered = move |answer| Action::Compare(CompareAction::Answer(index, answer));
        html! {
            <div class="columns wide-right">
                <p>{ statement.words }</p>
                { choice(statement.words, options, given[index], app.act.reform(answered)) }
            </div>
        }
    };
    let tally = format!(
        "{} of {} answered",
        given.iter().flatten().count(),
        given.len()
    );
    html! {
        <div class="survey">
            { for STATEMENTS.into_iter().enumerate().map(question) }
            <p class="muted small" role="status">{ tally }</p>
            <GoOn app={app.clone()} words="Go on" disabled={!app.can_go_on_comparing()} takes_focus=false />
        </div>
    }
}
