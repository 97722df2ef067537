//! The questions after each test.

use myosyn_training::comparison::{Agreement, Answers, STATEMENTS, Statement};
use yew::prelude::*;

use super::on;
use crate::{app::AppProps, components::choice, state::CompareAction};

#[component]
pub fn Survey(AppProps { app }: &AppProps) -> Html {
    let given = use_state(|| [None; STATEMENTS.len()]);
    let question = |(index, statement): (usize, Statement)| {
        let options = Agreement::ALL.map(|answer| (Some(answer), answer.title(), true));
        let state = given.clone();
        let on_choose = Callback::from(move |answer| {
            let mut answers = *state;
            answers[index] = answer;
            state.set(answers);
        });
        html! {
            <div class="columns wide-right">
                <p>{ statement.words }</p>
                { choice(statement.words, options, given[index], on_choose) }
            </div>
        }
    };
    let answers: Vec<Agreement> = given.iter().flatten().copied().collect();
    let tally = format!("{} of {} answered", answers.len(), STATEMENTS.len());
    let submit = (answers.try_into().ok()).map(|all| on(app, CompareAction::Answer(Answers(all))));
    html! {
        <div class="survey">
            { for STATEMENTS.into_iter().enumerate().map(question) }
            <div class="row">
                <button class="primary large" disabled={submit.is_none()} onclick={submit}>{ "Go on" }</button>
                <span class="muted small" role="status">{ tally }</span>
            </div>
        </div>
    }
}
