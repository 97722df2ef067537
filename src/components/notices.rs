//! Jobs under way, problems and questions, at the foot of every page.

use yew::prelude::*;

use super::{select, sentence};
use crate::{
    app::{App, AppProps},
    state::{Action, ChosenFile, JobKind, Notice},
    workers::job::Progress,
};

#[component]
pub fn Notices(AppProps { app }: &AppProps) -> Html {
    let job = |(&kind, Progress { stage, fraction }): (&JobKind, &Progress)| {
        let bar = match fraction {
            Some(fraction) => {
                html! { <progress aria-label="Progress" value={fraction.to_string()} /> }
            }
            None => html! { <div><progress aria-label="Progress" /></div> },
        };
        html! {
            <div class="notice job">
                <div>{ stage }{ bar }</div>
                <button onclick={app.on(Action::Cancel(kind))}>{ "Cancel" }</button>
            </div>
        }
    };
    let notice = app.notice.as_ref().map(|notice| match notice {
        Notice::Problem(problem) => html! {
            <div class="notice" role="alert">
                <p>{ sentence(problem) }</p>
                <button onclick={app.on(Action::Dismiss)}>{ "Close" }</button>
            </div>
        },
        Notice::WhichFile(files) => html! { <WhichFile app={app.clone()} files={files.clone()} /> },
    });
    html! { <div class="notices">{ for app.jobs.iter().map(job) }{ notice }</div> }
}

#[derive(PartialEq, Properties)]
struct WhichFileProps {
    app: App,
    files: Vec<ChosenFile>,
}

#[component]
fn WhichFile(WhichFileProps { app, files }: &WhichFileProps) -> Html {
    let picked = use_state(|| 0);
    let (index, pick) = ((*picked).min(files.len() - 1), picked.setter());
    let names = files.iter().map(|chosen| chosen.file.name()).enumerate();
    html! {
        <div class="notice question" role="alert">
            <p>{ format!("These are {} files. Which one do you want to open? To study them together, drop them on Synergy studies, under Analyse.", files.len()) }</p>
            { select("File", names, &index, Callback::from(move |index| pick.set(index))) }
            <button class="primary" onclick={app.on(Action::Choose(vec![files[index].clone()]))}>{ "Open" }</button>
            <button onclick={app.on(Action::Dismiss)}>{ "Cancel" }</button>
        </div>
    }
}
