//! Opening the recordings, changing them, and scoring a replay.

use myosyn_control::{
    Calibration, CalibrationError, CalibrationSettings, Calibrator, Method, Pipeline, Step,
};
use myosyn_signal::{Channel, Labels, Recording};
use ndarray::{Array2, Axis};

#[derive(Clone)]
pub struct File {
    pub recording: Recording,
    pub scored: Vec<bool>,
}

impl File {
    pub fn labels(&self) -> &Labels {
        self.recording.labels().expect("labels")
    }

    /// The samples of the motions and repetitions that are `wanted`, end to end.
    pub fn only(&self, wanted: impl Fn(u16, u16) -> bool) -> Self {
        let Labels {
            motions,
            repetitions,
            ..
        } = self.labels();
        let kept: Vec<usize> = (0..motions.len())
            .filter(|&sample| wanted(motions[sample], repetitions[sample]))
            .collect();
        let pick = |values: &[u16]| kept.iter().map(|&sample| values[sample]).collect();
        let recording = Recording::new(
            self.recording.montage().clone(),
            self.recording.emg().select(Axis(0), &kept),
        );
        Self {
            recording: recording
                .and_then(|each| each.with_labels(Labels::new(pick(motions), pick(repetitions))))
                .expect("samples"),
            scored: kept.iter().map(|&sample| self.scored[sample]).collect(),
        }
    }

    /// With these channels, in this order.
    pub fn channels(&self, channels: &[usize]) -> Self {
        self.changed(|emg| *emg = emg.select(Axis(1), channels))
    }

    /// As a band turned by so many places would give it.
    pub fn turned(&self, places: usize) -> Self {
        self.channels(&[0, 1, 2, 3, 4, 5, 6, 7].map(|channel| (channel + 8 - places) % 8))
    }

    pub fn changed(&self, change: impl FnOnce(&mut Array2<f32>)) -> Self {
        let mut emg = self.recording.emg().to_owned();
        change(&mut emg);
        Self {
            recording: with_emg(&self.recording, emg),
            scored: self.scored.clone(),
        }
    }
}

pub fn open(name: &str) -> Option<File> {
    let bytes = myosyn_test_data::bytes(name)?;
    let import = myosyn_formats::read(&bytes, &Default::default()).expect("a recording");
    let scored = myosyn_formats::read_variable(&bytes, "scored").expect("scored samples");
    Some(File {
        recording: import.recording,
        scored: scored.iter().map(|&flag| flag > 0.0).collect(),
    })
}

/// A person from 1 to 5, on a day from 1 to 4.
pub fn band(person: usize, day: usize) -> Option<File> {
    open(&format!("band-placement/subject{person}-day{day}.mat"))
}

pub fn with_emg(recording: &Recording, emg: Array2<f32>) -> Recording {
    let mut montage = recording.montage().clone();
    if emg.ncols() != montage.channels.len() {
        montage.grids.clear();
    }
    montage.channels = Channel::numbered(emg.ncols(), "");
    let labels = recording.labels().expect("labels").clone();
    let changed = Recording::new(montage, emg).expect("finite samples");
    changed.with_labels(labels).expect("as many samples")
}

pub fn try_calibrate(
    file: &File,
    method: Method,
    change: impl FnOnce(&mut CalibrationSettings),
) -> Result<Calibration, CalibrationError> {
    let mut settings = CalibrationSettings::default();
    settings.method = Some(method);
    change(&mut settings);
    Ok(Calibrator::new(&file.recording, &settings)?.muscles_only())
}

pub fn calibrate(file: &File, method: Method) -> Calibration {
    try_calibrate(file, method, |_| {}).expect("a calibration")
}

pub fn with_method(calibration: &Calibration, method: Method) -> Calibration {
    let mut changed = calibration.clone();
    changed.set_method(method);
    assert_eq!(changed.method(), method);
    changed
}

pub fn replay(calibration: &Calibration, recording: &Recording) -> Vec<Step> {
    let pipeline = Pipeline::new(calibration, recording.montage());
    pipeline.expect("a fit").push(recording.emg())
}

/// Over the scored samples of the motions and repetitions that are `wanted`, holding each decision
/// until the next.
pub fn percent_right(steps: &[Step], file: &File, wanted: impl Fn(u16, u16) -> bool) -> f64 {
    let (mut steps, labels) = (steps.iter().peekable(), file.labels());
    let (mut decided, mut right, mut counted) = (0, 0, 0);
    for (sample, (&cued, &scored)) in labels.motions.iter().zip(&file.scored).enumerate() {
        decided = (steps.next_if(|step| step.sample == sample)).map_or(decided, |step| step.motion);
        if scored && wanted(cued, labels.repetitions[sample]) {
            right += u32::from(decided == cued);
            counted += 1;
        }
    }
    100.0 * f64::from(right) / f64::from(counted)
}

/// Over rest and the recorded motions that the method can report.
pub fn accuracy_percent(calibration: &Calibration, file: &File) -> f64 {
    let mut labels: Vec<u16> = calibration
        .repertoire()
        .iter()
        .map(|motion| motion.label)
        .collect();
    labels.retain(|&label| {
        calibration
            .postures()
            .iter()
            .any(|posture| posture.label == label)
    });
    percent_right(&replay(calibration, &file.recording), file, |label, _| {
        label == 0 || labels.contains(&label)
    })
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The mean and the range.
pub fn spread(values: &[f64]) -> String {
    let (lowest, highest) = (
        values.iter().copied().fold(100.0, f64::min),
        values.iter().copied().fold(0.0, f64::max),
    );
    format!("{:.1}% ({lowest:.0} to {highest:.0})", mean(values))
}
