//! The contractions that a guided calibration can ask for, and what a hand can be made to do.

use myosyn_hand::FINGER_MOTIONS;

use crate::{PAPER_POSTURES, PaperPosture};

/// Something for a hand to do, to which any contraction can be assigned.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HandMotion {
    /// What to call it.
    pub name: &'static str,
    /// The two motor commands of a soft hand that come nearest to it.
    pub place: [f32; 2],
    /// A five-finger hand's six motors, unless they just follow the target position.
    pub fingers: Option<[f32; 6]>,
}

#[rustfmt::skip]
const FINGER_MOTION_POSITIONS: [[f32; 2]; 10] = [
    [0.25, 0.6], [0.0, 0.55], [0.5, 0.7], [0.7, 0.0], [0.9, 0.9],
    [0.0, 0.6], [0.7, 0.0], [0.0, 0.7], [0.8, 0.0], [0.9, 0.6],
];

impl HandMotion {
    /// The open hand.
    pub const OPEN: Self = Self {
        name: "Open hand",
        place: [0.0; 2],
        fingers: None,
    };

    const POINT_WITH_THUMB_UP: Self = Self {
        name: "Point with the thumb up",
        place: [0.75, 0.0],
        fingers: Some([0.0, 0.0, 1.0, 1.0, 1.0, 0.0]),
    };

    /// Any two motor commands.
    pub fn at(place: [f32; 2]) -> Self {
        Self {
            name: "Its own place",
            place,
            fingers: None,
        }
    }

    /// The soft hand's postures, the open hand, and the five-finger hand's motions.
    pub fn all() -> impl Iterator<Item = Self> {
        (PAPER_POSTURES.into_iter().map(Self::from))
            .chain([Self::OPEN])
            .chain((1..=FINGER_MOTIONS.len()).map(Self::of_table_s1))
            .chain([Self::POINT_WITH_THUMB_UP])
    }

    pub(super) const fn of_table_s1(number: usize) -> Self {
        Self {
            name: FINGER_MOTIONS[number - 1].name,
            place: FINGER_MOTION_POSITIONS[number - 1],
            fingers: Some(FINGER_MOTIONS[number - 1].fingers),
        }
    }

    const fn of_paper(posture: PaperPosture) -> Self {
        Self {
            name: posture.name,
            place: posture.place,
            fingers: None,
        }
    }
}

impl From<PaperPosture> for HandMotion {
    fn from(posture: PaperPosture) -> Self {
        Self::of_paper(posture)
    }
}

/// Something that a person can be asked to do with the forearm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contraction {
    /// Its label in guided and in simulated recordings.
    pub label: u16,
    /// What to call it.
    pub name: &'static str,
    /// What the hand does for it, until it is assigned to something else.
    pub motion: HandMotion,
    /// How to make it, where that `motion` is another and so no picture of it.
    pub how: Option<&'static str>,
    /// If it is a combination, the labels of its parts, ascending.
    pub parts: &'static [u16],
}

const fn posture(label: u16) -> Contraction {
    let posture = PAPER_POSTURES[label as usize - 1];
    assigned(label, posture.name, HandMotion::of_paper(posture))
}

const fn assigned(label: u16, name: &'static str, motion: HandMotion) -> Contraction {
    Contraction {
        label,
        name,
        motion,
        how: None,
        parts: &[],
    }
}

/// One that stands in for a motion of the hand.
const fn standing_in(
    label: u16,
    name: &'static str,
    how: &'static str,
    motion: HandMotion,
) -> Contraction {
    Contraction {
        how: Some(how),
        ..assigned(label, name, motion)
    }
}

/// A motion of table S1, whose label is its number plus ten.
const fn finger(number: usize, parts: &'static [u16]) -> Contraction {
    let motion = HandMotion::of_table_s1(number);
    Contraction {
        parts,
        ..assigned(10 + number as u16, motion.name, motion)
    }
}

impl Contraction {
    /// The labels of the single motions of table S1 in Furui et al. 2019.
    pub const FINGERS: &[u16] = &[11, 12, 13, 14, 15];
    /// Those of their table S4, which a prosthesis user made with three electrodes.
    pub const WRIST: &[u16] = &[21, 22, 23, 24];

    /// By ascending label. 1 to 7 are the postures of Capsi-Morales et al. 2025; 11 to 20 are
    /// table S1 of Furui et al. 2019, and 21 to 25 their table S4.
    pub const ALL: &[Self] = &[
        posture(1),
        posture(2),
        posture(3),
        posture(4),
        posture(5),
        posture(6),
        posture(7),
        assigned(8, HandMotion::OPEN.name, HandMotion::OPEN),
        finger(1, &[]),
        finger(2, &[]),
        finger(3, &[]),
        finger(4, &[]),
        finger(5, &[]),
        finger(6, &[11, 12]),
        finger(7, &[11, 14]),
        finger(8, &[11, 12, 13]),
        finger(9, &[11, 13, 14]),
        finger(10, &[12, 13, 14]),
        standing_in(
            21,
            "Bend the wrist in",
            "Bring the palm toward the inside of the forearm.",
            HandMotion::of_table_s1(8),
        ),
        standing_in(
            22,
            "Bend the wrist back",
            "Lift the back of the hand toward the forearm.",
            HandMotion::POINT_WITH_THUMB_UP,
        ),
        standing_in(
            23,
            "Bend the little finger",
            "Curl it toward the palm, and leave the other fingers loose.",
            HandMotion::of_table_s1(1),
        ),
        standing_in(
            24,
            "Tense the whole forearm",
            "Make the wrist and fingers stiff, without moving them.",
            HandMotion::of_table_s1(5),
        ),
        Self {
            parts: &[22, 23],
            ..standing_in(
                25,
                "Wrist back and little finger",
                "Lift the back of the hand while you curl the little finger.",
                HandMotion::of_table_s1(9),
            )
        },
        standing_in(
            26,
            "Wrist toward the thumb",
            "Keep the hand flat, and tilt it sideways to the thumb's side.",
            HandMotion::of_table_s1(6),
        ),
        standing_in(
            27,
            "Wrist toward the little finger",
            "Keep the hand flat, and tilt it sideways, away from the thumb.",
            HandMotion::of_table_s1(10),
        ),
    ];

    /// The contraction with this label.
    pub fn with_label(label: u16) -> Option<Self> {
        Self::ALL.iter().copied().find(|each| each.label == label)
    }
}
