//! The name, the five places and the source.

use yew::prelude::*;

use super::{storage::profile_link, tape_badge};
use crate::{app::AppProps, pages::Page};

pub fn simulated_badge(simulated: bool) -> Html {
    html! { if simulated { <span class="badge">{ "Simulated" }</span> } }
}

#[component]
pub fn Header(AppProps { app }: &AppProps) -> Html {
    let link = |page: Page| {
        let current = (page == app.page.place()).then_some("page");
        html! { <a href={page.address()} aria-current={current}>{ page.title() }</a> }
    };
    html! {
        <header>
            <span class="brand">{ "Myosyn" }</span>
            <nav>{ for Page::ALL.map(link) }</nav>
            <div class="row small muted">
                <div class="source">
                    if let Some(origin) = app.origin() {
                        <span class="source-name">{ origin.name() }</span>
                        { simulated_badge(origin.is_simulated()) }
                        if app.devices.signal_lost { <span class="badge warning">{ "Signal lost" }</span> }
                        { tape_badge(app) }
                    } else {
                        { "No signal" }
                    }
                </div>
                { profile_link(app) }
            </div>
        </header>
    }
}
