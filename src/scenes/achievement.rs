//! Not drawn yet.

use myosyn_training::assessments::achievement::*;
use yew::prelude::*;

use super::Guide;

pub const GUIDE: Guide = Guide {
    blurb: "",
    steps: &[],
    levels: &[],
    cover: Html::default,
};

pub fn picture(_: &AchievementScene) -> Html {
    Html::default()
}

pub fn details(_: &AchievementResult) -> Html {
    Html::default()
}
