//! The scenery, which is drawn once. Layers that scroll reach well beyond the picture.

use yew::prelude::*;

use crate::scenes::placing::{scattered, stamped};

/// One for each flight but the last, which ends the round.
const MUSHROOMS: [(f32, f32, f32); 6] = [
    (70.0, 175.0, 1.25),
    (250.0, 176.0, 1.35),
    (88.0, 177.0, 0.85),
    (232.0, 177.0, 0.9),
    (54.0, 178.0, 0.8),
    (270.0, 178.0, 0.8),
];

#[component]
pub fn Night() -> Html {
    let stop = |offset: &'static str, colour: &str, opacity: f32| {
        html! {
            <stop {offset} style={format!("stop-color:{colour};stop-opacity:{opacity}")} />
        }
    };
    let stars = (0..40).map(|index| scattered(index, [0.0, 0.0], [320.0, 90.0]));
    html! {
        <>
            <defs>
                <linearGradient id="path-night" x2="0" y2="1">
                    { stop("0", "var(--zenith)", 1.0) }{ stop(".85", "var(--haze)", 1.0) }
                </linearGradient>
                <radialGradient id="path-glow">
                    { stop("0", "#f6ff9e", 0.95) }{ stop(".35", "#d9f55e", 0.4) }{ stop("1", "#b5e853", 0.0) }
                </radialGradient>
                <radialGradient id="path-moonlight">
                    { stop("0", "#c9f4ff", 0.55) }{ stop("1", "#8fdcf0", 0.0) }
                </radialGradient>
                <radialGradient id="path-ring">
                    { stop(".6", "#d8f6ff", 0.04) }{ stop("1", "#d8f6ff", 0.28) }
                </radialGradient>
            </defs>
            <rect width="320" height="180" fill="url(#path-night)" />
            <path class="starlight" d={stamped("h.01", stars)} />
            <g class="moon" transform="translate(244 32)">
                <circle r="36" fill="url(#path-moonlight)" />
                <path fill="#e9fbff" d="M2-10A10 10 0 1 0 9.5 4A8.5 8.5 0 0 1 2-10Z" />
            </g>
        </>
    }
}

/// Rows of firs, paler with distance, between tall trunks.
#[component]
pub fn Trees() -> Html {
    let fir = "l-7 17h3.5l-9 17h4.5l-10 19h5l-9 22v40h44v-40l-9-22h5l-10-19h4.5l-9-17h3.5z";
    let row = |count: usize, top: f32| {
        let tip = move |index: usize| {
            let [x, y] = scattered(index, [-30.0, top], [12.0, 26.0]);
            [x + 410.0 * index as f32 / count as f32, y]
        };
        stamped(fir, (0..count).map(tip))
    };
    let trunk = "q3 40 1 62q-8-14-24-22q16 11 23 32q1 60-9 108h30q-9-40-8-122q7-16 24-27q-16 7-24 18q-1-24 2-49z";
    html! {
        <>
            <path class="far" d={row(19, 72.0)} />
            <ellipse cx="170" cy="150" rx="230" ry="42" fill="url(#path-moonlight)" opacity=".45" />
            <path class="near" d={row(12, 108.0)} />
            <path class="trunks" d={stamped(trunk, [[-4.0, 0.0], [306.0, -4.0]].into_iter())} />
        </>
    }
}

/// Boughs over the top corners, with hanging vines.
#[component]
pub fn Canopy() -> Html {
    let boughs = "M0 0H112Q104 9 92 7Q86 17 72 13Q62 25 48 19Q40 32 26 27Q16 40 0 36Z";
    let leaves = (0..7).flat_map(|index| {
        let drop = 5.5 * index as f32;
        [[40.0, 20.0 + drop], [68.0, 6.0 + 0.7 * drop]]
    });
    let data = boughs.to_owned() + &stamped("q-5 1-5 6q5-1 5-6q0 7 5 8q0-6-5-8", leaves);
    html! {
        <g class="foliage">
            <path d={data.clone()} />
            <path d={data} transform="translate(320 -6) scale(-.75 1)" />
        </g>
    }
}

#[component]
pub fn Ground() -> Html {
    let tuft = "q0-6-5-10q6 3 7 9q0-9 1-14q2 6 1 14q2-6 7-8q-4 4-4 9z";
    let frond = "q2-20 20-27q-3 3-4 5l5 1l-8 2l4 3l-7 0l3 4l-6-1l2 5l-5-1l0 9z\
        q-3-16-19-20q3 3 4 4l-5 2l8 1l-3 4l6-1l-1 4l5-1l1 7z";
    let tufts = (0..52).map(|index| scattered(index, [-90.0, 168.0], [600.0, 6.0]));
    let ferns = [-50.0, 30.0, 112.0, 210.0, 294.0, 380.0, 460.0].map(|x| [x, 174.0]);
    html! {
        <>
            <path class="ferns" d={stamped(frond, ferns.into_iter())} />
            <path class="foliage" d={stamped(tuft, tufts)} />
            <path class="foliage" d="M-90 166Q-20 162 50 168T160 169T300 166T510 167V180H-90Z" />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct MushroomsProps {
    pub lit_count: usize,
}

/// One lights up for each flight won.
#[component]
pub fn Mushrooms(&MushroomsProps { lit_count }: &MushroomsProps) -> Html {
    let mushroom = |(index, (x, y, size)): (usize, (f32, f32, f32))| {
        html! {
            <g class={classes!("mushroom", (index < lit_count).then_some("lit"))} transform={format!("translate({x} {y}) scale({size})")}>
                <circle cy="-7" r="15" />
                <path class="stalk" d="M-1.7 0Q-.6-4-1.2-7H1.2Q.9-4 1.7 0Z" />
                <path class="cap" d="M-6.5-6C-6-13.5 6-13.5 6.5-6Q0-4.6-6.5-6Z" />
                <path class="spots" d="M-3-8h.01M.4-9.8h.01M3.2-7.6h.01" />
            </g>
        }
    };
    html! { <g>{ for MUSHROOMS.into_iter().enumerate().map(mushroom) }</g> }
}
