//! Not written yet.

use yew::prelude::*;

use crate::app::*;

#[component]
pub fn Compare(_: &AppProps) -> Html {
    Html::default()
}

pub fn invitation(_: &App) -> Html {
    Html::default()
}
