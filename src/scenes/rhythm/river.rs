//! The scenery, which is drawn once.

use yew::prelude::*;

use crate::scenes::placing::{scattered, stamped};

const FAR_PEAKS: &str = "M0 62Q10 44 20 54Q30 30 42 50Q54 66 70 60Q92 52 108 66Q122 62 130 46Q139 30 148 48Q153 58 160 52\
    Q168 40 176 56Q186 70 204 64Q218 60 226 48Q234 38 242 54Q254 68 276 58Q288 30 300 44Q308 56 320 48V86H0Z";
const NEAR_HILLS: &str =
    "M0 72Q22 62 48 73Q80 80 120 76Q160 70 186 73Q204 58 224 64Q250 76 280 71Q304 64 320 68V86H0Z";
const PAGODA: &str = "M207 64v-5h-5q5-2 6-5v-2h-4q4-2 5-5v-2h-3q5-2 6.4-6l.6-6l.6 6q1.4 4 6.4 6h-3v2q1 3 5 5h-4v2q1 3 6 5h-5v5z";
const HOUSE: &str = "v-5h-2.5q3-1.5 4-4h9q1 2.5 4 4h-2.5v5z";
const HOUSE_PLACES: [[f32; 2]; 9] = [
    [6.0, 84.0],
    [24.0, 85.0],
    [112.0, 85.0],
    [130.0, 83.0],
    [150.0, 85.0],
    [226.0, 84.0],
    [246.0, 85.0],
    [284.0, 83.0],
    [302.0, 85.0],
];
const BRANCH: &str = "M0 4Q22 12 44 8Q66 5 84 10Q100 13 118 6Q100 15.5 83 12.5Q64 9 45 12.5Q36 14 28 13.5Q36 20 46 28\
    Q32 22 20 14Q10 14 0 12Z";
const REEDS: &str = "M300 180Q300 160 292 146Q303 158 303 180Q305 154 304 138Q309 156 307 180Q311 162 319 150Q313 166 311 180\
    Q315 172 320 168V180ZM294 180Q293 170 286 164Q296 168 298 180Z";
const BLOSSOM_PLACES: [[f32; 2]; 15] = [
    [8.0, 6.0],
    [14.0, 15.0],
    [23.0, 7.0],
    [31.0, 20.0],
    [36.0, 9.0],
    [40.0, 27.0],
    [47.0, 25.0],
    [49.0, 5.0],
    [56.0, 12.0],
    [66.0, 5.0],
    [92.0, 8.0],
    [98.0, 15.0],
    [107.0, 7.0],
    [113.0, 12.0],
    [119.0, 5.0],
];

fn gradients() -> Html {
    let stop = |offset: &'static str, colour: &str, opacity: f32| {
        html! {
            <stop {offset} style={format!("stop-color:{colour};stop-opacity:{opacity}")} />
        }
    };
    html! {
        <defs>
            <linearGradient id="rhythm-sky" x2="0" y2="1">
                { stop("0", "var(--zenith)", 1.0) }{ stop(".55", "var(--sky)", 1.0) }{ stop("1", "var(--horizon)", 1.0) }
            </linearGradient>
            <linearGradient id="rhythm-water" x2="0" y2="1">
                { stop("0", "var(--sky)", 1.0) }{ stop(".35", "var(--zenith)", 1.0) }{ stop("1", "#120f2b", 1.0) }
            </linearGradient>
            <linearGradient id="rhythm-window" x2="0" y2="1">
                { stop("0", "#ffe3a3", 0.0) }{ stop(".7", "#ffe3a3", 0.3) }{ stop("1", "#ffe3a3", 0.0) }
            </linearGradient>
            <radialGradient id="rhythm-glow">
                { stop("0", "#ffd37a", 0.9) }{ stop(".45", "#ffab52", 0.35) }{ stop("1", "#ff9440", 0.0) }
            </radialGradient>
            <radialGradient id="rhythm-sheen" cy=".6" r=".6">
                { stop("0", "#ffe9b8", 0.4) }{ stop(".65", "#ffe9b8", 0.05) }{ stop("1", "#1a0b22", 0.35) }
            </radialGradient>
            <radialGradient id="rhythm-mist">
                { stop("0", "#dfe4f5", 0.6) }{ stop(".6", "#dfe4f5", 0.35) }{ stop("1", "#dfe4f5", 0.0) }
            </radialGradient>
        </defs>
    }
}

/// Everything behind the lanterns.
#[component]
pub fn River() -> Html {
    let stars = (0..46).map(|index| scattered(index, [0.0, 0.0], [320.0, 52.0]));
    let ripples = (0..40).map(|index| scattered(index, [0.0, 90.0], [320.0, 88.0]));
    let windows = HOUSE_PLACES.into_iter().chain([[207.0, 63.0]]);
    html! {
        <>
            { gradients() }
            <rect width="320" height="86" fill="url(#rhythm-sky)" />
            <path class="starlight" d={stamped("h.01", stars)} />
            <g class="moon"><circle r="34" fill="url(#rhythm-glow)" opacity=".55" /><circle r="12" fill="#fff1cf" /></g>
            <path class="clouds" d="M150 30h38M164 34h44M238 40h30M250 44h48M8 42h30" />
            <path class="far" d={FAR_PEAKS} />
            <path class="near" d={[NEAR_HILLS, PAGODA].concat()} />
            <rect y="85" width="320" height="95" fill="url(#rhythm-water)" />
            <path class="silhouette" d={stamped(HOUSE, HOUSE_PLACES.into_iter()) + "M0 84H320v2.4H0z"} />
            <path fill="#ffcf7a" d={stamped("m2.5-1.5v-2.4h2v2.4zm5 0v-2.4h2v2.4z", windows)} />
            <path class="glints" d={stamped("m2 5h8m-6.5 3h5m-3.5 3h2", HOUSE_PLACES.into_iter())} />
            <path class="ripples" d={stamped("h11m3 0h3", ripples)} />
        </>
    }
}

/// Everything in front of them.
#[component]
pub fn Bank() -> Html {
    let petals = "m0-1.7h.01m1.6 1.2h.01m-.6 1.9h.01m-2 0h.01m-.6-1.9h.01";
    html! {
        <>
            <path class="silhouette" d={[BRANCH, REEDS].concat()} />
            <path class="blossom" d={stamped(petals, BLOSSOM_PLACES.into_iter())} />
            <path class="blossom hearts" d={stamped("h.01", BLOSSOM_PLACES.into_iter())} />
            <path fill="#2b1824" d="M0 160H196l8 20H0zM14 160v-9q3-2 6 0v9zM184 160v-9q3-2 6 0v9z" />
            <path class="planks" d="M0 160H196M24 160l-4 20M48 160l-2 20M108 160l1 20M132 160l3 20M156 160l5 20M178 160l6 20" />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct SkyProps {
    pub count: usize,
}

/// One for each lantern lit in this round.
#[component]
pub fn SkyLanterns(&SkyProps { count }: &SkyProps) -> Html {
    let lantern = |index: usize| {
        let [x, y] = scattered(index, [124.0, 8.0], [188.0, 46.0]);
        let size = 1.15 - 0.15 * (index % 4) as f32;
        html! {
            <g class="aloft" transform={format!("translate({x:.0} {y:.0}) scale({size:.2})")}>
                <circle r="9" fill="url(#rhythm-glow)" />
                <path fill="#ffd98a" d="M-1.8 3.4C-4.6-5.6 4.6-5.6 1.8 3.4Z" />
                <path fill="#fffbe9" d="M-1.5 3.4Q0-.6 1.5 3.4Z" />
            </g>
        }
    };
    html! { <g>{ for (0..count).map(lantern) }</g> }
}
