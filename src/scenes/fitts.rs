//! Not drawn yet.

use myosyn_training::assessments::fitts::*;
use yew::prelude::*;

use super::Guide;

pub const GUIDE: Guide = Guide {
    blurb: "",
    steps: &[],
    levels: &[],
    cover: Html::default,
};

pub fn picture(_: &FittsScene) -> Html {
    Html::default()
}

pub fn details(_: &FittsResult) -> Html {
    Html::default()
}
