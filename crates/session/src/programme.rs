//! What a guided calibration records for each method.

use myosyn_control::{CalibrationSettings, Contraction, Method, ProtocolKind};
use myosyn_signal::Sort;

use crate::Protocol;

/// Combinations that a person makes up get labels from here on.
const FIRST_OWN_LABEL: u16 = 101;

/// The plan of a guided calibration.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Programme {
    /// The method to start with.
    pub method: Method,
    /// How the contractions are recorded.
    pub protocol: Protocol,
    /// Their labels.
    pub labels: Vec<u16>,
    /// The parts of each combination that the person has made up.
    pub own_combinations: Vec<Vec<u16>>,
}

impl Programme {
    /// The single motions of table S1 in Furui et al. 2019.
    pub const FINGERS: &[u16] = Contraction::FINGERS;
    /// Those of their table S4, which a prosthesis user made with three electrodes.
    pub const WRIST: &[u16] = Contraction::WRIST;
    /// Grasps, single fingers and the wrist, over which a limb's synergies are counted.
    pub const CAPACITY: &[u16] = &[4, 8, 21, 22, 3, 5, 26, 27, 6, 11, 12, 23];

    /// These contractions, by this protocol.
    pub fn new(method: Method, protocol: Protocol, labels: &[u16]) -> Self {
        Self {
            method,
            protocol,
            labels: labels.to_vec(),
            own_combinations: Vec::new(),
        }
    }

    /// These contractions, by a protocol that suits a method and can ask for any of them.
    pub fn with_motions(method: Method, labels: &[u16]) -> Self {
        let protocol = match method.spec().protocol {
            ProtocolKind::Maxima => Protocol::Maxima,
            ProtocolKind::Repeated | ProtocolKind::Ramps => Protocol::Repeated,
        };
        Self::new(method.preferred(), protocol, labels)
    }

    /// What suits a method and so many channels.
    pub fn usual(method: Method, channel_count: usize) -> Self {
        let spec = method.spec();
        let protocol = match spec.protocol {
            ProtocolKind::Maxima => Protocol::Maxima,
            ProtocolKind::Repeated => Protocol::Repeated,
            ProtocolKind::Ramps => Protocol::Short,
        };
        Self::new(method, protocol, (spec.usual_motions)(channel_count))
    }

    /// Changes the method. The contractions that were chosen stay, if it usually has the same.
    pub fn set_method(&mut self, method: Method, channel_count: usize) {
        let [before, after] =
            [self.method, method].map(|method| Self::usual(method, channel_count));
        if (before.protocol, &before.labels) != (after.protocol, &after.labels) {
            *self = after;
        }
        self.method = method;
    }

    /// The label and the parts of each combination whose parts are all to be recorded.
    pub fn combinations(&self) -> Vec<(u16, Vec<u16>)> {
        let known = Contraction::ALL
            .iter()
            .map(|each| (each.label, each.parts.to_vec()));
        let mut all: Vec<(u16, Vec<u16>)> = Vec::new();
        for (label, mut parts) in
            known.chain((FIRST_OWN_LABEL..).zip(self.own_combinations.clone()))
        {
            parts.order();
            parts.dedup();
            let is_possible =
                parts.len() > 1 && parts.iter().all(|part| self.labels.contains(part));
            if self.method.combines() && is_possible && all.iter().all(|(_, other)| *other != parts)
            {
                all.push((label, parts));
            }
        }
        all
    }

    /// Whether it has as many contractions as its method needs.
    pub fn is_enough(&self) -> bool {
        self.labels.len() >= self.method.spec().fewest_motions
    }

    /// What to calibrate its repetitions with.
    pub fn settings(&self) -> CalibrationSettings {
        let mut settings = CalibrationSettings::default();
        (settings.paper_postures, settings.method) = (true, Some(self.method));
        settings.required_motions.clone_from(&self.labels);
        settings.combinations = self.combinations();
        settings
    }
}
