//! Edits, and what a recording shows of a train, on units that are known exactly.

use myosyn_decomposition::{Curation, Edit, InspectionError, Inspector, RejectionReason, scoring};
use myosyn_signal::Assessment;
use rand::RngExt;
use rand_pcg::Pcg32;

use crate::{accurate_count, decode, synthetic::muscle, trains_of, units_of};

#[test]
fn a_refit_restores_a_spoilt_train_at_any_rate() {
    for rate_hz in [2048.0, 10_240.0] {
        let (recording, _) = muscle(rate_hz, 90);
        let (automatic, assessment) = (
            units_of(&recording),
            Assessment::of(recording.montage(), recording.emg()),
        );
        let (mut inspector, sample_count) = (
            Inspector::new(&recording, &assessment),
            recording.emg().nrows(),
        );
        let (mut curation, original) = (
            Curation::new(&automatic, sample_count),
            &automatic.units[1].discharges,
        );
        let detail = inspector.detail(&curation.curated().unwrap(), 1).unwrap();
        let (source, midway) = (&detail.isolated, original[10].midpoint(original[11]));
        assert!(
            original
                .iter()
                .all(|&sample| (source.height_at(sample) - 1.0).abs() < 0.3)
        );
        assert!(source.pulse_to_noise_db(original) > detail.mixed.pulse_to_noise_db(original));

        curation
            .edit(Edit::Remove {
                train: 1,
                samples: sample_count / 2..sample_count,
            })
            .unwrap();
        curation
            .edit(Edit::Add {
                train: 1,
                sample: midway,
            })
            .unwrap();
        let spoilt = curation.curated().unwrap();
        assert!(source.silhouette(&spoilt.trains[1].unit.discharges) < source.silhouette(original));
        curation.edit(inspector.refit(&spoilt, 1).unwrap()).unwrap();
        let refitted = &curation.curated().unwrap().trains[1].unit.discharges;
        assert!(
            scoring::rate_of_agreement(refitted, original, rate_hz) > 0.95
                && !refitted.contains(&midway)
        );
    }
}

#[test]
fn a_unit_that_was_cut_in_two_is_merged_and_the_decoder_follows_the_edits() {
    let (recording, truth) = muscle(2048.0, 91);
    let (mut automatic, assessment) = (
        units_of(&recording),
        Assessment::of(recording.montage(), recording.emg()),
    );
    let (whole, cut) = (automatic.units[0].clone(), recording.emg().nrows() / 2);
    automatic.units[0] = whole.moved(|sample| (sample < cut).then_some(sample));
    automatic
        .units
        .push(whole.moved(|sample| (sample >= cut).then_some(sample + 3)));
    let mut curation = Curation::new(&automatic, recording.emg().nrows());
    let mut inspector = Inspector::new(&recording, &assessment);
    let merge = inspector.merge(&curation.curated().unwrap(), 0, 4).unwrap();
    for edit in [
        merge,
        Edit::Delete { train: 2 },
        Edit::Channel {
            channel: 5,
            is_excluded: true,
        },
    ] {
        curation.edit(edit).unwrap();
    }

    let edited = inspector
        .decomposition(&curation.curated().unwrap())
        .unwrap();
    assert_eq!(edited.units[0].discharges, whole.discharges);
    assert!(
        edited
            .candidates
            .iter()
            .map(|each| each.doubt)
            .take(2)
            .eq([RejectionReason::Deleted, RejectionReason::Merged])
    );
    assert!(edited.model.channels_in_use().all(|channel| channel != 5));
    let decoded = decode(&edited.model, recording.emg(), 128);
    assert_eq!(
        (decoded.len(), accurate_count(&decoded, &truth, 2048.0)),
        (3, 3)
    );
    assert!(
        scoring::pair(&decoded, &trains_of(&edited), 2048.0)
            .iter()
            .all(|pair| pair.found == pair.truth)
    );

    curation
        .edit(Edit::Remove {
            train: 0,
            samples: 0..usize::MAX,
        })
        .unwrap();
    assert_eq!(
        inspector.refit(&curation.curated().unwrap(), 0),
        Err(InspectionError::Empty(0))
    );
}

#[test]
fn any_edits_can_be_undone_redone_stored_and_replayed() {
    let (recording, _) = muscle(2048.0, 92);
    let (automatic, sample_count) = (units_of(&recording), recording.emg().nrows());
    let (random, mut curation) = (
        &mut Pcg32::new(92, 0),
        Curation::new(&automatic, sample_count),
    );
    let (mut states, mut refused_count) = (vec![curation.curated().unwrap()], 0);
    for _ in 0..200 {
        let [train, other] = [(); 2].map(|()| random.random_range(0..5));
        let sample = random.random_range(0..sample_count + 500);
        let edit = match random.random_range(0..7) {
            0 => Edit::Add { train, sample },
            1 => Edit::Remove {
                train,
                samples: sample..sample + 300,
            },
            2 => Edit::Merge {
                train,
                other,
                lag_samples: random.random_range(-900..900) as isize,
            },
            3 => Edit::Delete { train },
            4 => Edit::Accept { train },
            5 => Edit::Span {
                samples: sample..sample + 50,
            },
            _ => Edit::Channel {
                channel: 5 * other,
                is_excluded: random.random(),
            },
        };
        match curation.edit(edit) {
            Ok(()) => states.push(curation.curated().unwrap()),
            Err(_) => refused_count += 1,
        }
    }
    let last = states.last().unwrap();
    assert!(refused_count > 0 && states.len() > 100);
    for train in last.trains.iter().map(|train| &train.unit.discharges) {
        assert!(train.is_sorted_by(|a, b| a < b));
        assert!(
            train
                .iter()
                .all(|&sample| sample < sample_count && !last.settings.excludes(sample))
        );
    }
    let stored: Curation =
        serde_json::from_str(&serde_json::to_string(&curation).unwrap()).unwrap();
    assert_eq!(&stored.curated().unwrap(), last);
    for state in states.iter().rev().skip(1) {
        curation.undo().unwrap();
        assert_eq!(&curation.curated().unwrap(), state);
    }
    assert_eq!(curation.undo(), None);
    while curation.redo().is_some() {}
    assert_eq!(curation, stored);
}
