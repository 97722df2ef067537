//! EDF (Kemp et al. 1992), EDF+ (Kemp and Olivan 2003), and BDF, which has 24 bits a sample.

mod header;
mod reader;

pub(crate) use header::{BDF_SIGNATURE, PART_BYTES, SIGNAL_WIDTHS, recognises};
pub(crate) use reader::sheet;

/// A file holds whole records, so we mark what fills up the last. MNE passes over `BAD` spans.
pub(crate) const PADDING: &str = "BAD_padding";
/// In the recording field, where the recording was simulated.
pub(crate) const SIMULATED: &str = "Myosyn_simulated";
/// What the transducer field says of the channels that we write.
pub(crate) const TRANSDUCERS: [(&str, crate::Role); 2] = [
    ("Myosyn EMG", crate::Role::Emg),
    ("Myosyn auxiliary", crate::Role::Auxiliary),
];
