//! The soft hand as a line drawing, which unlike the rendered one can lie over another.

use glam::Vec3;
use myosyn_hand::{FiveFingerHand, Link, SoftHand};
use yew::prelude::*;

/// Seen from the thumb's side of the palm, so that bent fingers show their curve.
const TURN_RAD: f32 = 0.6;
const UNITS_PER_MM: f32 = 0.32;
const PALM_MM: [[f32; 3]; 7] = [
    [-17.0, -6.0, 0.0],
    [17.0, -6.0, 0.0],
    [27.0, 40.0, 0.0],
    [30.0, 90.0, 0.0],
    [9.5, 94.0, -2.0],
    [-30.0, 82.0, 2.5],
    [-30.0, 36.0, 0.0],
];
const PALM_THICKNESS_MM: f32 = 23.0;
const EDGE_MM: f32 = 2.4;
/// An outline stands this far clear, so that it still shows round a hand that matches it.
const OUTLINE_MARGIN_MM: f32 = 5.0;

/// Across, down and towards the viewer.
fn seen(point_mm: Vec3) -> Vec3 {
    let (sine, cosine) = TURN_RAD.sin_cos();
    Vec3::new(
        point_mm.x * cosine - point_mm.z * sine,
        -point_mm.y,
        point_mm.x * sine + point_mm.z * cosine,
    )
}

fn points(points_mm: impl IntoIterator<Item = Vec3>) -> String {
    let places = points_mm.into_iter().map(seen);
    places
        .map(|place| format!("{:.1},{:.1} ", place.x, place.y))
        .collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Motors {
    Soft([f32; 2]),
    Fingers([f32; 6]),
}

#[derive(PartialEq, Properties)]
struct DigitsProps {
    motors: Motors,
    margin_mm: f32,
}

/// The digits, the furthest first. A component, so that a still hand is posed only once.
#[component]
fn Digits(&DigitsProps { motors, margin_mm }: &DigitsProps) -> Html {
    let mut digits = match motors {
        Motors::Soft(commands) => {
            let mut hand = SoftHand::new();
            hand.jump_to(commands);
            hand.links()
        }
        Motors::Fingers(positions) => {
            let mut hand = FiveFingerHand::new();
            hand.jump_to(positions);
            hand.shape().links
        }
    };
    // The thumb is nearest however it lies; the fingers follow it in their own order.
    digits.reverse();
    let digit = |links: [Link; 3]| {
        let joints = [links[0].frame.translation.into()].into_iter();
        let points = points(joints.chain(links.iter().map(Link::end_mm)));
        let width_mm = 2.0 * links[1].radii_mm[1] + margin_mm;
        html! {
            <>
                <polyline class="edge" points={points.clone()} stroke-width={(width_mm + EDGE_MM).to_string()} />
                <polyline class="skin" {points} stroke-width={width_mm.to_string()} />
            </>
        }
    };
    digits.into_iter().map(digit).collect()
}

/// A hand at these motor commands with its wrist at `[x, y]`, and any outline for it to match.
pub fn hand(wrist: [f32; 2], commands: [f32; 2], outline: Option<[f32; 2]>) -> Html {
    drawing(wrist, Motors::Soft(commands), outline.map(Motors::Soft))
}

/// A five-finger hand at these positions of its motors.
pub fn finger_hand(wrist: [f32; 2], positions: [f32; 6]) -> Html {
    drawing(wrist, Motors::Fingers(positions), None)
}

fn drawing([x, y]: [f32; 2], motors: Motors, outline: Option<Motors>) -> Html {
    let palm = points(PALM_MM.map(Vec3::from));
    html! {
        <g transform={format!("translate({x} {y})")}>
            <g class="drawn-hand"><g transform={format!("scale({UNITS_PER_MM})")}>
                <polygon class="edge" points={palm.clone()} stroke-width={(PALM_THICKNESS_MM + EDGE_MM).to_string()} />
                <polygon class="skin" points={palm} stroke-width={PALM_THICKNESS_MM.to_string()} />
                <g class="outline">if let Some(motors) = outline { <Digits {motors} margin_mm={OUTLINE_MARGIN_MM} /> }</g>
                <g class={outline.map(|_| "see-through")}><Digits {motors} margin_mm=0.0 /></g>
            </g></g>
        </g>
    }
}
