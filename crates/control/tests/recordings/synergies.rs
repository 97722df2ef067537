//! Muscle synergies, and what all methods share.

use myosyn_control::{
    Calibration, CalibrationError, Calibrator, Map, Method, Pipeline, PipelineError, Step,
};
use myosyn_signal::{Labels, Recording};
use ndarray::{Axis, s};

use crate::support::{File, accuracy_percent, mean, open, percent_right, replay, with_emg};

fn calibrate(recording: &Recording) -> Calibration {
    let calibrator = Calibrator::new(recording, &Default::default());
    calibrator.expect("a calibration").muscles_only()
}

fn forearm() -> Option<(File, File)> {
    open("forearm-grid/train.mat").zip(open("forearm-grid/test.mat"))
}

#[test]
#[ignore = "long"]
fn a_forearm_grid_is_decoded_on_later_trials_and_another_wearing() {
    let Some((train, test)) = forearm() else {
        return;
    };
    let mut calibration = calibrate(&train.recording);
    let next = open("forearm-grid/next-session.mat").unwrap();
    let [same, other] = [&test, &next].map(|file| accuracy_percent(&calibration, file));
    let synergies = calibration.synergies(Method::MuscleSynergy).unwrap();
    println!(
        "forearm-grid: {same:.1}%, next session {other:.1}%, {} synergies ({} by the rule)",
        synergies.count(),
        synergies.rule_count()
    );
    assert!(same >= 98.0 && other >= 97.0, "{same} {other}");
    assert!(synergies.count() > synergies.rule_count());

    // What is claimed for each map is what later trials bear out, with every motion counting alike.
    for &map in Map::ALL {
        calibration.set_map(map);
        let validation = calibration.validation(Method::MuscleSynergy).unwrap();
        let steps = replay(&calibration, &test.recording);
        let found = mean(
            &[0, 1, 2, 3, 4].map(|wanted| percent_right(&steps, &test, |label, _| label == wanted)),
        );
        let claimed = 100.0 * f64::from(validation.confusion.accuracy());
        println!(
            "forearm-grid, {}: {found:.1}%, validated as {claimed:.1}%, {:?}",
            map.name(),
            calibration.reach(Method::MuscleSynergy)
        );
        assert!((found - claimed).abs() < 12.0 && validation.basis().contains(map.title()));
        assert_eq!(found < 80.0, map == Map::Paper);
        assert_eq!(
            calibration
                .warnings()
                .iter()
                .any(|each| each.contains("taken for") || each.contains("told apart")),
            map == Map::Paper
        );
    }
}

#[test]
#[ignore = "long"]
fn a_grid_without_credible_units_says_so_and_uses_muscles() {
    let Some(train) = open("forearm-grid/train.mat") else {
        return;
    };
    let calibrator = Calibrator::new(&train.recording, &Default::default()).unwrap();
    let calibration =
        calibrator.with_search(|tasks| tasks.iter().map(|task| task.run(&mut |_| {})).collect());
    assert_eq!(calibration.method(), Method::MuscleSynergy);
    assert!(calibration.warnings()[0].ends_with("Muscle synergies are used instead."));
    let other = crate::support::with_method(&calibration, Method::Pattern);
    assert!(!other.warnings().concat().contains("used instead"));
}

#[test]
fn an_electrode_that_lifts_off_after_calibration_does_not_move_the_hand() {
    let Some((train, mut test)) = forearm() else {
        return;
    };
    let mut emg = test.recording.emg().to_owned();
    emg.column_mut(9).mapv_inplace(|value| 10.0 * value);
    emg.column_mut(40).fill(0.0);
    test.recording = with_emg(&test.recording, emg);
    let accuracy = accuracy_percent(&calibrate(&train.recording), &test);
    assert!(accuracy >= 97.0, "{accuracy}");
}

#[test]
fn steps_depend_on_neither_packet_size_nor_later_samples_and_survive_nan() {
    let Some((train, test)) = forearm() else {
        return;
    };
    let calibration = calibrate(&train.recording);
    let whole = replay(&calibration, &test.recording);
    let mut start = test.recording.emg().slice(s![..12_000, ..]).to_owned();
    let pipeline = Pipeline::new(&calibration, test.recording.montage()).unwrap();
    for size in [1, 50, 997] {
        let mut pipeline = pipeline.clone();
        let packets = start.axis_chunks_iter(Axis(0), size);
        let steps: Vec<Step> = packets.flat_map(|packet| pipeline.push(packet)).collect();
        assert_eq!(steps[..], whole[..12_000 / 63]);
    }
    start.row_mut(100).fill(f32::NAN);
    let steps = pipeline.clone().push(start.view());
    assert!(steps[40..].iter().any(|step| step.motion != 0));
    for (mended, clean) in steps.iter().zip(&whole).skip(40) {
        assert!((mended.commands[0] - clean.commands[0]).abs() < 0.01);
    }
}

#[test]
fn two_labels_for_one_motion_are_named() {
    let Some(train) = open("combined-motions/subject01-train.mat") else {
        return;
    };
    let emg = train.recording.emg();
    let motions = &train.recording.labels().unwrap().motions;
    let renamed = motions
        .iter()
        .map(|&label| if label == 2 { 9 } else { label });
    let labels = Labels::new(motions.iter().copied().chain(renamed).collect(), Vec::new());
    let twice = ndarray::concatenate![Axis(0), emg, emg];
    let recording = Recording::new(train.recording.montage().clone(), twice).unwrap();
    let warnings = calibrate(&recording.with_labels(labels).unwrap())
        .warnings()
        .join("\n");
    let names_both = |line: &str| line.contains("Motion 2") && line.contains("Motion 9");
    assert!(warnings.lines().any(names_both), "{warnings}");
}

#[test]
fn unusable_recordings_and_other_sources_are_refused_by_cause() {
    let Some((armband, grid)) =
        open("combined-motions/subject01-train.mat").zip(open("forearm-grid/test.mat"))
    else {
        return;
    };
    let recording = &armband.recording;
    let sample_count = recording.emg().nrows();
    let refusal = |recording: &Recording| Calibrator::new(recording, &Default::default()).err();
    let labelled = |label: fn(usize) -> u16| {
        let labels = Labels::new((0..sample_count).map(label).collect(), Vec::new());
        refusal(&recording.clone().with_labels(labels).unwrap())
    };
    assert_eq!(labelled(|_| 0), Some(CalibrationError::NoMotions));
    assert_eq!(labelled(|_| 1), Some(CalibrationError::NoRest));
    let blip = labelled(|sample| if sample < 9 { 3 } else { 0 });
    assert_eq!(blip, Some(CalibrationError::TooShort(3)));
    let silent = with_emg(recording, recording.emg().mapv(|_| 0.0));
    assert_eq!(refusal(&silent), Some(CalibrationError::NoChannels));

    let calibration = calibrate(recording);
    let misfit = PipelineError::ChannelCount {
        calibrated: 8,
        found: 64,
    };
    assert_eq!(calibration.check(grid.recording.montage()), Err(misfit));
    let mut stored = serde_json::to_value(&calibration).unwrap();
    stored["postures"].as_array_mut().unwrap().pop();
    let damaged: Calibration = serde_json::from_value(stored).unwrap();
    assert_eq!(
        damaged.check(recording.montage()),
        Err(PipelineError::Damaged)
    );
}
