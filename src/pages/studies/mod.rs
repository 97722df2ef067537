//! Synergy studies: what a limb can do, and the papers' analyses on many recordings.

mod pool;
mod recordings;
mod results;
mod sections;
mod settings;

use myosyn_study::{Kind, Settings};
use yew::prelude::*;

pub use self::pool::PoolPage;
use super::{Page, calibrate::GuidedView};
use crate::{
    app::{App, AppProps},
    state::{Action, CohortAction},
};

pub fn invitation() -> Html {
    html! {
        <section class="card">
            <div class="row apart">
                <div>
                    <h2>{ "What can a limb do?" }</h2>
                    <p class="muted small">{ "Count its independent commands, or study many people at once." }</p>
                </div>
                <div class="row">
                    <a class="button" href={Page::Studies.address()}>{ "Synergy studies" }</a>
                    <a class="button" href={Page::Pool.address()}>{ "Pool comparisons" }</a>
                </div>
            </div>
        </section>
    }
}

fn change<E: 'static>(app: &App, action: CohortAction) -> Callback<E> {
    app.on(Action::Cohort(action))
}

#[component]
pub fn Studies(AppProps { app }: &AppProps) -> Html {
    if app.is_recording_for_study() {
        return html! { <GuidedView app={app.clone()} /> };
    }
    let now = &app.cohort.settings;
    let option = |&kind: &Kind| {
        // What describes the recordings stays; what belongs to one study goes.
        let mut settings = Settings::new(kind);
        (settings.channels, settings.movements) = (now.channels.clone(), now.movements.clone());
        (settings.seed, settings.signal, settings.sample_rate_hz) =
            (now.seed, now.signal, now.sample_rate_hz);
        html! {
            <label>
                <input type="radio" name="Study" checked={kind == now.kind} onchange={change(app, CohortAction::Settle(settings))} />
                <strong>{ kind.title() }</strong><span class="muted small">{ kind.description() }</span>
            </label>
        }
    };
    html! {
        <>
            <section class="card studies unprinted">
                <h1>{ "Synergy studies" }</h1>
                <fieldset class="aims" aria-label="Study">{ for Kind::ALL.iter().map(option) }</fieldset>
                <recordings::Recordings app={app.clone()} />
                <settings::Form app={app.clone()} />
            </section>
            if let Some(study) = app.cohort.study.clone() { <results::Results app={app.clone()} study={results::Shared(study)} /> }
        </>
    }
}
