//! Blending postures: activity becomes the activations of synergies, and a map makes postures of those.

mod gate;
pub(crate) mod map;
pub(crate) mod model;
mod noise;
mod paper_map;
mod ramps;
mod rank;
pub(crate) mod synergies;
mod synergy_map;
pub(crate) mod training;
mod unmixing;
