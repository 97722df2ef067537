//! Not written yet.

use yew::prelude::*;

use crate::app::*;

#[component]
pub fn PlanPage(_: &AppProps) -> Html {
    Html::default()
}
