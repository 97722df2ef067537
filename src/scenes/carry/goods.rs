//! The goods, whole, cracked and ruined.

use myosyn_training::games::carry::Good;
use yew::prelude::*;

use crate::scenes::handling::prop;

/// Half of the width and of the height.
pub fn radii(good: Good) -> [f32; 2] {
    match good {
        Good::Apple => [11.0, 10.5],
        Good::Tomato => [10.2, 9.0],
        Good::Loaf => [13.5, 9.0],
        Good::Melon => [14.8, 13.0],
        Good::Egg => [8.5, 10.5],
        Good::Honey => [10.8, 12.0],
        Good::Bag => [12.6, 13.0],
    }
}

pub fn whole(good: Good, position: [f32; 2]) -> Html {
    let id = match good {
        Good::Apple => "#carry-apple",
        Good::Tomato => "#carry-tomato",
        Good::Loaf => "#carry-loaf",
        Good::Melon => "#carry-melon",
        Good::Egg => "#carry-egg",
        Good::Honey => "#carry-honey",
        Good::Bag => "#carry-bag",
    };
    prop(id, position)
}

/// With cracks that grow with `strain`. A bag shows through its window how full it is.
pub fn worn(good: Good, strain: f32, fullness: f32) -> Html {
    let cracks = [
        "M8-4L4-1 5 2 1 3",
        "M-8 2l4-2-1-3 4-1",
        "M1 3l-2 3 2 3M-1-4l3-2-1-3M1 3l-2-7",
    ];
    let count = (strain * 4.0) as usize;
    html! {
        <>
            { whole(good, [0.0; 2]) }
            if good == Good::Bag {
                <path class="beans" d={format!("M-5 9h10v{:.1}h-10z", -1.0 - 12.0 * fullness)} />
            }
            <path class="crack" d={cracks.into_iter().take(count).collect::<String>()} />
        </>
    }
}

/// What is left of it, lying at the origin.
pub fn ruined(good: Good) -> Html {
    let [skin, flesh, core] = match good {
        Good::Apple => ["#86b33c", "#f6efc4", "#e8dc9c"],
        Good::Tomato => ["#e2462f", "#f0684a", "#f6c85f"],
        Good::Loaf => ["#cf8b3e", "#fbe6bb", "#e8b872"],
        Good::Melon => ["#2f6e35", "#ef5f62", "#c93f48"],
        Good::Egg => ["#fffaf0", "#fdf6e4", "#f6b21f"],
        Good::Honey => ["#e3efec", "#eba51f", "#d4573f"],
        Good::Bag => ["#d2a268", "#5b3620", "#7d4c2a"],
    };
    html! {
        <g class="ruin">
            <path fill={flesh} d="M-22 0q-2-4 7-4 4-4 13-3 10-2 15 2 11 0 9 5-3 3-12 2-6 3-13 1-16 2-19-3M-29-1a2 1.3 0 1 0 .1 0M28 0a2 1.3 0 1 0 .1 0" />
            <ellipse fill={core} cy="-3" rx="5.5" ry="3.2" />
            <path fill={skin} d="M-9-2q-12 1-11-12l4 3 2-3 2 5 4 1-2 3zM9-2q11 2 12-10l-4 2-2-4-2 5-4 0 1 4z" />
        </g>
    }
}
