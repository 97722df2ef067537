//! Not written yet.

use yew::prelude::*;

use crate::app::*;

#[component]
pub fn Progress(_: &AppProps) -> Html {
    Html::default()
}

pub fn glance(_: &App) -> Html {
    Html::default()
}
