//! BIDS-EMG (BIDS 1.11): an EDF or BDF file, with sidecars that say what its channels are.

mod reader;
mod writer;

pub(crate) use reader::apply;
pub use writer::{BidsFiles, BidsNames};

const SIDECAR_ENDINGS: [&str; 5] = [
    "emg.json",
    "channels.tsv",
    "electrodes.tsv",
    "events.tsv",
    "coordsystem.json",
];

/// Whether a file of this name is a BIDS-EMG recording.
pub fn is_recording(name: &str) -> bool {
    name.ends_with("_emg.edf") || name.ends_with("_emg.bdf")
}

/// Whether a file describes a recording, as it does if the recording's name has all its entities.
pub fn sidecar_applies(sidecar_name: &str, recording_name: &str) -> bool {
    let is_shared = |entity: &str| {
        entity.starts_with("space-") || recording_name.split('_').any(|own| own == entity)
    };
    let mut parts = sidecar_name.rsplit('_');
    let is_sidecar = parts
        .next()
        .is_some_and(|ending| SIDECAR_ENDINGS.contains(&ending));
    is_recording(recording_name) && is_sidecar && parts.all(is_shared)
}
