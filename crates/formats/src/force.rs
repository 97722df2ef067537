//! Which auxiliary channel is the force that recruitment thresholds are read from.

use myosyn_signal::Channel;

use crate::{Role, interpret::role_alone};

/// Whether a trace of this name is what was asked for on screen, and not what the person did.
pub(crate) fn is_target(name: &str) -> bool {
    let name = name.to_lowercase();
    let words = ["target", "requested", "original path"];
    words.iter().any(|word| name.contains(word))
}

/// The index of the likeliest force: the first in % MVC, or else the first that is a force by its
/// name or unit, or else the first of all. A target comes last.
pub fn force_among(auxiliary: &[(Channel, Vec<f32>)]) -> Option<usize> {
    (0..auxiliary.len()).min_by_key(|&index| {
        let channel = &auxiliary[index].0;
        (
            is_target(&channel.name),
            !channel.unit.to_uppercase().contains("MVC"),
            role_alone(channel) != Some(Role::Force),
        )
    })
}
