//! The five places, and the pages that belong to them.

mod analyse;
mod assessments;
mod calibrate;
mod comparison;
mod connect;
mod control;
mod device_card;
mod devices;
mod file;
mod link;
mod plan;
mod prerequisite;
mod profiles;
mod progress;
mod studies;
mod train;

use gloo::utils::window;
use yew::prelude::*;

use crate::app::App;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Page {
    #[default]
    Connect,
    Calibrate,
    Control,
    Train,
    Analyse,
    Assessments,
    Studies,
    Pool,
    Compare,
    Progress,
    Report,
    Plan,
    Link,
    Profiles,
    File,
}

impl Page {
    pub const ALL: [Self; 5] = [
        Self::Connect,
        Self::Calibrate,
        Self::Control,
        Self::Train,
        Self::Analyse,
    ];

    const OTHERS: [Self; 10] = [
        Self::File,
        Self::Studies,
        Self::Pool,
        Self::Assessments,
        Self::Compare,
        Self::Progress,
        Self::Report,
        Self::Plan,
        Self::Link,
        Self::Profiles,
    ];

    /// The place that it belongs to.
    pub fn place(self) -> Self {
        match self {
            Self::Compare | Self::Progress | Self::Report | Self::Plan | Self::Link => Self::Train,
            Self::Assessments | Self::Studies | Self::Pool => Self::Analyse,
            other => other,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Connect => "Connect",
            Self::Calibrate => "Calibrate",
            Self::Control => "Control",
            Self::Train => "Train",
            Self::Analyse => "Analyse",
            Self::Assessments => "Assessments",
            Self::Studies => "Studies",
            Self::Pool => "Pool",
            Self::Compare => "Compare",
            Self::Progress => "Progress",
            Self::Report => "Report",
            Self::Plan => "Plan",
            Self::Link => "Link",
            Self::Profiles => "Profiles",
            Self::File => "File",
        }
    }

    /// A fragment, since a static host knows no other route.
    pub fn address(self) -> String {
        format!("#{}", self.title().to_lowercase())
    }

    pub fn in_address() -> Self {
        let fragment = window().location().hash().unwrap_or_default();
        // What follows a dot is a link's content.
        let name = fragment.split('.').next();
        let found = Self::ALL
            .into_iter()
            .chain(Self::OTHERS)
            .find(|page| Some(&*page.address()) == name);
        found.unwrap_or_default()
    }

    pub fn put_in_address(self) {
        if Self::in_address() != self {
            _ = window().location().set_hash(&self.address());
        }
        crate::browser::scroll_to_top();
    }

    /// The obvious next step, as a link to this page.
    fn link(self, words: &'static str) -> Html {
        html! { <a class="button primary" href={self.address()}>{ words }</a> }
    }

    pub fn view(self, app: &App) -> Html {
        let app = app.clone();
        match self {
            Self::Connect => html! { <connect::Connect {app} /> },
            Self::Calibrate => html! { <calibrate::Calibrate {app} /> },
            Self::Control => html! { <control::Control {app} /> },
            Self::Train => html! { <train::Train {app} /> },
            Self::Analyse => html! { <analyse::Analyse {app} /> },
            Self::Assessments => html! { <assessments::Assessments {app} /> },
            Self::Studies => html! { <studies::Studies {app} /> },
            Self::Pool => html! { <studies::PoolPage {app} /> },
            Self::File => html! { <file::FilePage {app} /> },
            Self::Compare => html! { <comparison::Compare {app} /> },
            // Or else an empty history would flash by, and a plan could replace one not yet read.
            Self::Progress | Self::Report | Self::Plan | Self::Link if !app.storage.is_loaded => {
                html! { <p class="muted" role="status">{ "Opening your profile…" }</p> }
            }
            Self::Progress => html! { <progress::Progress {app} /> },
            Self::Report => html! { <progress::Report {app} /> },
            Self::Plan => html! { <plan::PlanPage {app} /> },
            Self::Link => html! { <link::LinkPage {app} /> },
            Self::Profiles => html! { <profiles::Profiles {app} /> },
        }
    }
}
