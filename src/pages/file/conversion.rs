//! Saving a recording, as it is read, in another format.

use myosyn_formats::{bids::BidsNames, export::Target};
use yew::prelude::*;

use super::typed;
use crate::{
    app::AppProps,
    components::{Typed, select, warnings},
    state::{Action, FileAction},
};

#[component]
pub fn Conversion(AppProps { app }: &AppProps) -> Html {
    let target = use_state(|| Target::ALL[0]);
    let (subject, task) = (
        use_state(|| "01".to_owned()),
        use_state(|| "recording".to_owned()),
    );
    let names = BidsNames {
        subject: (*subject).clone(),
        task: (*task).clone(),
    };
    let field = |label: &'static str, state: &UseStateHandle<String>| {
        let setter = state.setter();
        html! { <label>{ label }<Typed value={(**state).clone()} onchange={move |event| setter.set(typed(event))} /></label> }
    };
    let (targets, choose) = (
        Target::ALL.iter().map(|&each| (each, each.title().into())),
        target.setter(),
    );
    html! {
        <section class="card">
            <h2>{ "Save it for another program" }</h2>
            <div class="fields">
                <label>{ "Format" }{ select("Format", targets, &*target, Callback::from(move |each| choose.set(each))) }</label>
                if *target == Target::Bids { { field("Subject", &subject) }{ field("Task", &task) } }
            </div>
            { warnings(app.previewing.iter().flat_map(|each| &each.losses)) }
            <div class="row"><button onclick={app.on(Action::File(FileAction::Convert(*target, names)))}>{ "Save a copy" }</button></div>
        </section>
    }
}
