//! The ways of controlling a hand, in the person's terms.

use super::Method;

/// What a person wants of the hand. Several methods may serve one aim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Aim {
    /// What to call it.
    pub title: &'static str,
    /// What it is like, in a plain sentence.
    pub description: &'static str,
    /// It is not offered with fewer.
    pub fewest_channels: usize,
    /// The method to start with.
    pub usual_method: Method,
}

impl Aim {
    /// Every aim, the simplest first.
    pub const ALL: &[Self] = &[
        Self::OPEN_AND_CLOSE,
        Self::CHOOSE_GRIP,
        Self::BLEND_POSTURES,
        Self::MOVE_FINGERS,
    ];

    pub(super) const OPEN_AND_CLOSE: Self = Self {
        title: "Open and close",
        description: "One muscle closes the hand and another opens it, as in most prostheses.",
        fewest_channels: 2,
        usual_method: Method::Differential,
    };
    pub(super) const CHOOSE_GRIP: Self = Self {
        title: "Choose a grip",
        description: "Each motion has its own grip, which stays when you relax.",
        fewest_channels: 2,
        usual_method: Method::Pattern,
    };
    pub(super) const BLEND_POSTURES: Self = Self {
        title: "Blend postures",
        description: "The hand follows your effort, and mixes the postures that you mix.",
        fewest_channels: 1,
        usual_method: Method::MotorNeuronSynergy,
    };
    pub(super) const MOVE_FINGERS: Self = Self {
        title: "Move single fingers",
        description: "Record a few motions, and get their combinations as well.",
        fewest_channels: 2,
        usual_method: Method::Combined,
    };

    /// The methods to offer for it, the usual one first. One that is only a fallback is left out.
    pub fn methods(self) -> impl Iterator<Item = Method> {
        let others = Method::ALL.iter().copied().filter(move |&method| {
            method.spec().aim == self && method != self.usual_method && method.preferred() == method
        });
        std::iter::once(self.usual_method).chain(others)
    }
}
