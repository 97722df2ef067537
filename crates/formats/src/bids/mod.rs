//! BIDS-EMG (BIDS 1.11): an EDF or BDF file, with sidecars that say what its channels are.

use myosyn_signal::Sort;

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

/// Sorts out files that came together. Gives the index of each that is to be opened, with those of
/// its sidecars, the most general first. Beside a BIDS recording, other files are only its company.
pub fn group_files(names: &[String]) -> Vec<(usize, Vec<usize>)> {
    let is_data_set = names.iter().any(|name| is_recording(name));
    let indices = || 0..names.len();
    let with_sidecars = |own: usize| {
        let applies = |&index: &usize| sidecar_applies(&names[index], &names[own]);
        let mut sidecars: Vec<usize> = indices().filter(applies).collect();
        sidecars.order_by_key(|&index| names[index].len());
        (own, sidecars)
    };
    let is_opened = |&index: &usize| !is_data_set || is_recording(&names[index]);
    indices().filter(is_opened).map(with_sidecars).collect()
}

#[doc(hidden)]
#[deprecated = "renamed to `group_files`"]
pub fn sort_out(names: &[String]) -> Vec<(usize, Vec<usize>)> {
    group_files(names)
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_recording_of_a_data_set_gets_its_own_sidecars() {
        let sorted = |names: &str| {
            super::group_files(&names.split(' ').map(String::from).collect::<Vec<_>>())
        };
        let set = "README sub-1_task-a_emg.json task-a_emg.json sub-1_task-a_emg.edf sub-2_task-a_emg.bdf";
        assert_eq!(sorted(set), [(3, vec![2, 1]), (4, vec![2])]);
        assert_eq!(sorted("a.csv b.edf"), [(0, vec![]), (1, vec![])]);
    }
}
