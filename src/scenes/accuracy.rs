//! The accuracy test's picture and its result.

use myosyn_control::Posture;
use myosyn_hand::FINGER_MOTIONS;
use myosyn_training::assessments::accuracy::{AccuracyResult, AccuracyScene};
use yew::prelude::*;

use super::{
    Guide,
    instrument::{asked_and_recognised, finger_hand, hand, panel, ring},
};
use crate::components::{confusion_table, warnings};

pub const GUIDE: Guide = Guide {
    blurb: "How steadily each motion is recognised, and what it is mistaken for.",
    steps: &[
        "Every motion is named and shown twice, combinations too.",
        "Make it, and hold it for ten seconds, until the ring closes. Only the second half counts, so you can build a combination up one part at a time.",
        "Relax in between.",
    ],
    levels: &[],
    cover,
};

const PEACE_SIGN: usize = 6;

fn cover() -> Html {
    html! {
        <svg class="instrument" viewBox="0 0 160 90">
            <circle class="floor" cx="80" cy="45" r="38" />
            { ring([80.0, 45.0], 38.0, 0.5) }
            { finger_hand([80.0, 73.5], FINGER_MOTIONS[PEACE_SIGN].fingers) }
        </svg>
    }
}

pub fn picture(scene: &AccuracyScene) -> Html {
    let [cued, recognised] = [&scene.cued, &scene.recognised].map(Option::as_ref);
    let name =
        |motion: Option<&Posture>| motion.map_or("Rest".into(), |motion| motion.name.clone());
    let wrist = [48.0, 70.0];
    let content = html! {
        <>
            <circle class="floor" cx="48" cy="41.5" r="38" />
            { ring([48.0, 41.5], 38.0, scene.done_share) }
            { match cued.and_then(|cued| cued.fingers) {
                Some(fingers) => finger_hand(wrist, fingers),
                None => hand(wrist, cued.map_or([0.0; 2], |cued| cued.place), None),
            } }
            { asked_and_recognised(&name(cued), &name(recognised), scene.is_scored.then_some(cued == recognised)) }
        </>
    };
    panel(&scene.successes, scene.trial_count, content)
}

pub fn details(result: &AccuracyResult) -> Html {
    let name = |label| result.name(label).to_owned();
    html! { <>{ confusion_table(&result.confusion, name) }{ warnings(result.confusion.advice(name)) }</> }
}
