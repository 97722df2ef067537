//! Not written yet.

use yew::prelude::*;

use crate::app::*;

#[component]
pub fn Profiles(_: &AppProps) -> Html {
    Html::default()
}
