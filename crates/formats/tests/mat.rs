//! MAT files from other writers, our own, and damaged ones.

use myosyn_formats::{
    ChannelKind, ReadError, ReadOptions, inspect, read, read_variable, write_mat,
};
use myosyn_signal::{Channel, Grid, Labels, Montage, Recording};
use ndarray::Array2;
use rand::{RngExt, SeedableRng};

fn small_recording() -> Recording {
    let grid = Grid::new(
        "Flexors",
        Some(8.0),
        vec![vec![None, Some(0)], vec![Some(2), Some(1)]],
    );
    let montage = Montage::new(2048.0, Channel::numbered(3, "µV"), vec![grid]);
    let emg = Array2::from_shape_fn((40, 3), |(sample, channel)| {
        sample as f32 - 0.25 * channel as f32
    });
    let labels = Labels::new((0..40).map(|sample| sample / 10).collect(), vec![1; 40]);
    let recording =
        Recording::new(montage, emg).and_then(|recording| recording.with_labels(labels));
    recording.expect("the parts fit").with_simulated(true)
}

#[test]
fn what_is_written_is_read_back_whole() {
    let bytes = write_mat(&small_recording(), &[("truth_unit", vec![3.0, 4.0])]).unwrap();
    assert_eq!(
        read(&bytes, &ReadOptions::default()).unwrap().recording,
        small_recording()
    );
    assert_eq!(
        read_variable(&bytes, "truth_unit").unwrap(),
        ndarray::array![[3.0], [4.0]]
    );
}

#[test]
fn scipys_test_matrix_is_read_in_either_byte_order_and_compressed() {
    for name in ["6.1_SOL2", "6.5.1_GLNX86", "7.4_GLNX86"] {
        let Some(bytes) =
            myosyn_test_data::bytes(&format!("formats/mat_scipy/testmatrix_{name}.mat"))
        else {
            return;
        };
        let expected = ndarray::array![
            [1., 2., 3., 4., 5.],
            [2., 0., 0., 0., 0.],
            [3., 0., 0., 0., 0.]
        ];
        assert_eq!(
            read_variable(&bytes, "testmatrix").unwrap(),
            expected,
            "{name}"
        );
    }
}

#[test]
fn the_otb_export_has_its_roles_units_and_geometry() {
    let Some(bytes) = myosyn_test_data::bytes("motor-units/vastus-lateralis.mat") else {
        return;
    };
    let channels = inspect(&bytes, &ReadOptions::default()).unwrap();
    let count = |kind| {
        channels
            .iter()
            .filter(|channel| channel.kind == kind)
            .count()
    };
    assert_eq!(
        [
            ChannelKind::Emg,
            ChannelKind::Discharges,
            ChannelKind::Source,
            ChannelKind::Auxiliary
        ]
        .map(count),
        [64, 5, 5, 1]
    );
    assert_eq!(
        (
            channels[0].unit.as_str(),
            channels[0].samples,
            channels[0].sample_rate_hz
        ),
        ("uV", 66560, 2048.0)
    );

    let import = read(&bytes, &ReadOptions::default()).unwrap();
    assert_eq!(import.stored_units.len(), 5);
    // Electrodes that really are side by side must be more alike than mirrored ones.
    let (emg, grid) = (import.recording.emg(), &import.recording.montage().grids[0]);
    let distance = |a: Option<usize>, b: Option<usize>| {
        (&emg.column(a.unwrap()) - &emg.column(b.unwrap()))
            .pow2()
            .sum()
    };
    for pair in grid.columns.windows(2) {
        for row in [1, 2, 10, 11] {
            assert!(
                distance(pair[0][row], pair[1][row]) < distance(pair[0][row], pair[1][12 - row])
            );
        }
    }
}

#[test]
fn real_files_that_cannot_be_used_say_why() {
    let error = |name: &str| {
        myosyn_test_data::bytes(name)
            .map(|bytes| read(&bytes, &ReadOptions::default()).unwrap_err())
    };
    let Some(without_grid) = error("formats/otb_export_without_grid.mat") else {
        return;
    };
    assert!(matches!(without_grid, ReadError::NoEmg(_)));
    assert_eq!(error("ninapro/S1_A1_E1.mat"), Some(ReadError::UnknownRate));
    assert!(matches!(
        error("formats/mat73/testfile1.mat"),
        Some(ReadError::NoRecording(_))
    ));
    assert_eq!(error("formats/expected.json"), Some(ReadError::Foreign));
    assert!(matches!(
        error("formats/mat_scipy/teststruct_7.4_GLNX86.mat"),
        Some(ReadError::NoRecording(_))
    ));
}

#[test]
fn damage_is_never_a_panic_or_other_samples() {
    let bytes = write_mat(&small_recording(), &[]).unwrap();
    let mut random = rand_pcg::Pcg32::seed_from_u64(1);
    let mut refused = 0;
    for length in 0..bytes.len() {
        let mut flipped = bytes.clone();
        flipped[length] ^= random.random_range(1..=255_u8);
        for damaged in [&bytes[..length], &flipped] {
            match read(damaged, &ReadOptions::default()) {
                Ok(import) => assert_eq!(import.recording.emg(), small_recording().emg()),
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused > bytes.len());
}
