//! A prosthetic right hand, reaching down from a knitted sleeve.

use yew::prelude::*;

use super::glide;

/// From the knuckles to the fingertips, and from the hand's middle to a knuckle.
const FINGER_LENGTH: f32 = 26.0;
const KNUCKLE_X: f32 = 7.0;
const FINGERTIP_RADIUS: f32 = 2.6;
/// Half of the gap between the open fingertips, and the closure at which they meet.
const WIDEST_HALF_GAP: f32 = 21.0;
const SHUT_CLOSURE: f32 = 0.38;

/// The point between the fingertips is at the origin.
pub struct Hand {
    /// From 0 (open) to 1.
    pub closure: f32,
    /// Half of the width of what is between the fingers, if anything.
    pub held_radius: Option<f32>,
}

impl Hand {
    /// The fingers that go behind what is held, and the rest.
    pub fn draw(&self) -> [Html; 2] {
        let free = WIDEST_HALF_GAP * (1.0 - self.closure / SHUT_CLOSURE);
        let half_gap = free.max(self.held_radius.unwrap_or(0.0));
        let sine = (half_gap + FINGERTIP_RADIUS - KNUCKLE_X) / FINGER_LENGTH;
        let spread_deg = sine.asin().to_degrees();
        let finger =
            |[x, y]: [f32; 2], share: f32| glide([x, y], -spread_deg * share, digit(false));
        let behind = html! {
            <g class="prosthesis far">
                { finger([0.5, -26.5], 0.6) }
                { finger([2.5, -25.0], 0.75) }
                { finger([4.8, -24.0], 0.88) }
            </g>
        };
        let before = html! {
            <g class="prosthesis">
                <path class="shell" d="M-7-42h14l2-50h-18z" />
                <path class="sleeve" d="M-11-62h22l5-140h-32z" />
                <path class="knit" d="M-6-68l-2-130M0-68v-130M6-68l2-130" />
                <rect class="cuff" x="-12" y="-66" width="24" height="8" rx="3" />
                { finger([KNUCKLE_X, -23.0], 1.0) }
                { glide([-KNUCKLE_X, -23.0], spread_deg, digit(true)) }
                <path class="shell" d="M-7-41h14q5 7 4.5 17-1 5-6 4-5-3-10 0-6 1-7-5 0-9 4.5-16z" />
                <path class="seam" d="M-4-37q-3 6-3 11M1-37l1 11M4.5-37q2.5 5 2.5 11" />
                <rect class="joint" x="-8" y="-45" width="16" height="5" rx="2" />
                <circle class="lamp" cy="-42.5" r="1.3" />
            </g>
        };
        [behind, before]
    }
}

/// A finger or the thumb, hanging from its knuckle and curved inwards.
fn digit(is_thumb: bool) -> Html {
    let (bones, tip, joints) = match is_thumb {
        true => ("M0 0L-5.5 13 0 26", "M-1.3 23L0 26", "M-5.5 13h0"),
        false => ("M0 0L6 10 5 19 0 26", "M1.8 23.5L0 26", "M6 10h0M5 19h0"),
    };
    html! {
        <g class={classes!("digit", is_thumb.then_some("thumb"))}>
            <path class="outline" d={bones} />
            <path class="bone" d={bones} />
            <path class="pad" d={tip} />
            <path class="pin" d={joints} />
        </g>
    }
}
