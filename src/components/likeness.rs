//! A contraction to copy.

use myosyn_control::{Contraction, Posture};
use yew::prelude::*;

use super::{Hand, Pose};
use crate::feed::Feed;

/// The hand in a posture, or at rest without one. Words take its place for a contraction, such as
/// the wrist's, that only stands in for what the hand does.
pub fn likeness(feed: &Feed, posture: Option<&Posture>) -> Html {
    // A file's labels may mean other motions than the catalogue's.
    let how = posture.and_then(|posture| {
        let known = Contraction::with_label(posture.label);
        known.filter(|each| each.name == posture.name)?.how
    });
    let pose = posture.map_or(Pose::Shown([0.0; 2], ""), |posture| Pose::of(posture, ""));
    html! {
        <div class={classes!("likeness", how.map(|_| "in-words"))}>
            <Hand feed={feed.clone()} {pose} />
            if let Some(how) = how { <p>{ how }</p> }
        </div>
    }
}
