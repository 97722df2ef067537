//! Not drawn yet.

use myosyn_training::games::rhythm::*;
use yew::prelude::*;

use super::Guide;

pub const GUIDE: Guide = Guide {
    blurb: "",
    steps: &[],
    levels: &[],
    cover: Html::default,
};

pub fn picture(_: &RhythmScene) -> Html {
    Html::default()
}
