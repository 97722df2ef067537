//! Synergies of the discharge rates of motor units (Capsi-Morales et al. 2025).

use super::{Algorithm, Method, MethodSpec, SynergySource, muscle_synergy};

pub(super) const SPEC: MethodSpec = MethodSpec {
    name: "motor-neuron-synergy",
    title: "Motor-neuron synergies",
    description: "Follows single nerve cells, and blends your postures.",
    algorithm: Algorithm::Synergies(SynergySource {
        is_motor_units: true,
        title: "Motor neurons",
        unmixed_title: "Motor neurons, unmixed",
        description: "Follows single nerve cells",
        fallback: Some(Method::MuscleSynergy),
    }),
    ..muscle_synergy::SPEC
};
