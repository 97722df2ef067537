//! Calibrate: from a guided protocol, or from a labelled recording.

mod card;
mod from_recording;
mod guided;
mod review;
mod setup;
mod sites;

use yew::prelude::*;

pub use self::guided::GuidedView;
use self::{from_recording::FromRecording, setup::Setup};
use super::prerequisite;
use crate::{app::AppProps, state::Origin};

#[component]
pub fn Calibrate(AppProps { app }: &AppProps) -> Html {
    let work = match (&app.guided, app.origin()) {
        _ if app.demonstration().is_some() => {
            return prerequisite::calibration(app).unwrap_or_default();
        }
        (Some(guided), _) if guided.used => html! { <GuidedView app={app.clone()} /> },
        (Some(_), _) => return html! { <GuidedView app={app.clone()} /> },
        (None, Some(Origin::File(..))) => html! { <FromRecording app={app.clone()} /> },
        _ => prerequisite::signal(app).unwrap_or_else(|| html! { <Setup app={app.clone()} /> }),
    };
    html! {
        <>
            if let Some(calibration) = &app.calibration {
                { card::calibration_card(app, calibration) }
                { review::review(app, calibration) }
                if calibration.method().uses_two_sites() { { sites::site_finder(app, calibration) } }
            }
            { work }
        </>
    }
}
