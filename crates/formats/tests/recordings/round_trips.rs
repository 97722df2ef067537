//! Whatever is written is read back.

use myosyn_formats::{
    Import,
    bids::{BidsFiles, BidsNames, sidecar_applies},
    export::RecordingFormat,
    open,
};
use myosyn_signal::{Channel, Grid, Montage, Recording};
use ndarray::Array2;

use crate::support::{any_import, assert_warns, choices, opened, random, wobble, written};

#[test]
fn any_recording_survives_every_format() {
    for seed in 0..40 {
        let import = any_import(&mut random(seed), 3000);
        let (before, emg) = (&import.recording, import.recording.emg());
        for &format in RecordingFormat::ALL {
            let (back, place) = (
                opened(written(&import, format)),
                format!("{format:?}, seed {seed}"),
            );
            let after = &back.recording;
            assert_eq!(after.emg().dim(), emg.dim(), "{place}");
            assert_eq!(after.labels(), before.labels(), "{place}");
            assert_eq!(after.is_simulated(), before.is_simulated(), "{place}");
            let ratio = after.montage().sample_rate_hz / before.montage().sample_rate_hz;
            assert!((ratio - 1.0).abs() < 1e-7, "{place}: {ratio}");
            let size = emg.fold(0.0, |size: f32, value| size.max(value.abs()));
            // Half a step, of a range that is rounded outwards to five decimals.
            let half_step = |bits: i32| (size + 1e-5) * (1.001 * 0.5_f32.powi(bits) + f32::EPSILON);
            let tolerance = match format {
                RecordingFormat::Edf => half_step(16),
                RecordingFormat::Bdf => half_step(24),
                _ => 0.0,
            };
            let error = (&after.emg() - &emg).fold(0.0, |most: f32, value| most.max(value.abs()));
            assert!(error <= tolerance, "{place}: {error} > {tolerance}");
            assert_eq!(back.auxiliary, import.auxiliary, "{place}");
            for (found, wanted) in after
                .montage()
                .channels
                .iter()
                .zip(&before.montage().channels)
            {
                assert_eq!(
                    (&found.name, &found.unit),
                    (&wanted.name, &wanted.unit),
                    "{place}"
                );
            }
        }
    }
}

#[test]
fn no_cell_of_a_table_begins_as_a_formula() {
    let text = "time,=cmd(),+x,@y,note\n0,1,2,3,=1+1\n0.001,-4,5,6,-a;=b\n0.002,7,1,0,\n";
    let import = opened(text);
    let csv = String::from_utf8(written(&import, RecordingFormat::Csv)).unwrap();
    let names = BidsNames {
        subject: "01".into(),
        task: "a".into(),
    };
    let sidecars = BidsFiles::new(&import, &names)
        .unwrap()
        .sidecars
        .into_iter();
    let tables = sidecars
        .filter(|(name, _)| name.ends_with(".tsv"))
        .map(|(_, text)| text);
    for table in tables.chain([csv.clone()]) {
        assert!(table.contains('='), "{table}");
        for cell in table
            .split([',', ';', '\t', '\n'])
            .map(|cell| cell.trim_matches('"'))
        {
            assert!(
                !cell.starts_with(['=', '+', '-', '@']) || cell.parse::<f64>().is_ok(),
                "{cell}"
            );
        }
    }
    assert_eq!(opened(csv).annotations, import.annotations);
}

#[test]
fn bids_keeps_grids_with_their_holes() {
    let columns = vec![
        vec![None, Some(4), Some(2)],
        vec![Some(1), Some(0), Some(3)],
    ];
    let montage = Montage::new(
        2048.0,
        Channel::numbered(6, "µV"),
        vec![Grid::new("grid1", Some(2.5), columns)],
    );
    let emg = Array2::from_shape_fn((100, 6), |(sample, channel)| wobble(sample, channel));
    let import = Import::from(Recording::new(montage, emg).unwrap());
    let names = BidsNames {
        subject: "7".into(),
        task: "grip".into(),
    };
    let (files, mut bytes) = (BidsFiles::new(&import, &names).unwrap(), Vec::new());
    assert_warns(
        &BidsFiles::write_samples(&import, &mut bytes).unwrap(),
        "filled up",
    );
    let name = |path: &str| path.rsplit('/').next().unwrap().to_owned();
    let sidecars = files
        .sidecars
        .iter()
        .map(|(path, text)| (name(path), text.clone()));
    let sidecars =
        sidecars.filter(|(sidecar, _)| sidecar_applies(sidecar, &name(&files.recording_path)));
    let back = open(
        &bytes,
        &choices(|choices| choices.sidecars = sidecars.collect()),
    )
    .unwrap();
    assert_eq!(
        back.recording.montage().grids,
        import.recording.montage().grids
    );
    assert_eq!((back.recording.emg().nrows(), back.warnings), (100, vec![]));
}
