//! What the first release exported opens whole.
//!
//! The files in `exports-1` hold one small recording and its units. They were written by a
//! transcription of that release's writers, and are never written again.

use myosyn_formats::{Import, read_trains, read_variable};
use myosyn_signal::{Channel, Grid};

use crate::support::{opened, wobble};

const SAMPLE_COUNT: usize = 200;

fn export(name: &str) -> Vec<u8> {
    let path = format!("{}/tests/exports-1/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read(path).expect("a fixture")
}

/// Checks what every format holds. `tolerance` is half a step of the format's numbers.
fn opened_whole(name: &str, tolerance: f32) -> Import {
    let import = opened(export(name));
    let (recording, montage) = (&import.recording, import.recording.montage());
    assert!(recording.is_simulated(), "{name}");
    assert!((montage.sample_rate_hz - 1000.0).abs() < 1e-4, "{name}");
    let channels = [1, 2, 3, 4].map(|number| Channel::new(format!("EMG {number}"), "uV"));
    assert_eq!(montage.channels, channels, "{name}");
    assert_eq!(recording.emg().dim(), (SAMPLE_COUNT, 4), "{name}");
    for ((sample, channel), &value) in recording.emg().indexed_iter() {
        let error = (value - wobble(sample, channel)).abs();
        assert!(error <= tolerance, "{name}: {error}");
    }
    let labels = recording.labels().expect(name);
    let motions = [[0_u16; 50], [4; 50], [4; 50], [0; 50]].concat();
    assert_eq!(labels.motions, motions, "{name}");
    assert_eq!(labels.repetitions, [1; SAMPLE_COUNT], "{name}");
    import
}

fn grid() -> Grid {
    let columns = vec![vec![Some(0), Some(1)], vec![Some(2), Some(3)]];
    Grid::new("grid1", Some(8.0), columns)
}

#[test]
fn a_recording_keeps_its_samples_labels_force_events_and_any_grid() {
    let force: Vec<f32> = (0..SAMPLE_COUNT).map(|at| (at % 50) as f32).collect();
    let auxiliary = [(Channel::new("Force", "N"), force)];
    for (name, tolerance, has_grid) in [
        ("recording.mat", 0.0, true),
        ("recording.csv", 0.0, false),
        ("recording.edf", 0.04, false),
        ("recording.bdf", 0.0005, false),
        ("recording-bids.zip", 0.0005, true),
    ] {
        let import = opened_whole(name, tolerance);
        assert_eq!(import.auxiliary, auxiliary, "{name}");
        let events: Vec<_> = (import.annotations.iter())
            .map(|event| (event.sample, event.duration_s, event.text.as_str()))
            .collect();
        assert_eq!(events, [(20, None, "Start")], "{name}");
        if has_grid {
            assert_eq!(import.recording.montage().grids, [grid()], "{name}");
        }
    }
}

#[test]
fn a_recording_from_the_page_keeps_its_gaps_apart_from_its_channels() {
    let name = "recording-with-gaps.mat";
    assert!(opened_whole(name, 0.0).auxiliary.is_empty());
    for (variable, wanted) in [
        ("gap_before_sample", [60.0, 120.0]),
        ("gap_sample_count", [7.0, 3.0]),
    ] {
        let values = read_variable(&export(name), variable).unwrap();
        assert_eq!(values.column(0).to_vec(), wanted);
    }
}

#[test]
fn units_keep_their_discharges_and_their_rate() {
    for name in ["units.csv", "units.mat", "units-openhdemg.json"] {
        let trains = read_trains(&export(name)).unwrap();
        let wanted = [vec![0, 70, 190], vec![35, 120]];
        assert_eq!(trains.discharges, wanted, "{name}");
        assert_eq!(trains.sample_rate_hz, 1000.0, "{name}");
    }
}
