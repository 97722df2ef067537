//! Not drawn yet.

use myosyn_training::assessments::motion::*;
use yew::prelude::*;

use super::Guide;

pub const GUIDE: Guide = Guide {
    blurb: "",
    steps: &[],
    levels: &[],
    cover: Html::default,
};

pub fn picture(_: &MotionScene) -> Html {
    Html::default()
}

pub fn details(_: &MotionResult) -> Html {
    Html::default()
}
