//! The cases of daily use, for the tests and for `./run bench daily-use`.

use myosyn_control::{Calibration, Method};

use crate::{
    faults::{FAULT_FROM_S, Fault},
    scores::{Scores, decisions, percent, replay_with_cues},
    support::{File, calibrate, open, percent_right, replay, try_calibrate, with_method},
};

/// The time that a method is given to find its feet.
pub const FIRST_MINUTE_S: f64 = 60.0;
pub const FAULT_METHODS: [Method; 4] = [
    Method::Pattern,
    Method::Regression,
    Method::MuscleSynergy,
    Method::Differential,
];
/// Those whose `test` comes with ready-made faults.
pub const FAULTED_PEOPLE: [usize; 3] = [1, 4, 8];

/// One of the twelve people of `daily-use`, calibrated on `train`.
pub struct Person {
    pub number: usize,
    pub train: File,
    pub test: File,
    pub next: File,
    pub calibration: Calibration,
}

pub fn scores(calibration: &Calibration, file: &File, from_s: f64) -> Scores {
    Scores::of_steps(
        calibration,
        &replay(calibration, &file.recording),
        file,
        from_s,
    )
}

impl Person {
    pub fn new(number: usize) -> Option<Self> {
        let part = |part| open(&format!("daily-use/person{number:02}-{part}.mat"));
        let train = part("train")?;
        Some(Self {
            number,
            calibration: calibrate(&train, Method::Pattern),
            test: part("test")?,
            next: part("next-session")?,
            train,
        })
    }

    pub fn on_test(&self) -> Scores {
        scores(&self.calibration, &self.test, 0.0)
    }

    pub fn on_next_session(&self) -> Scores {
        scores(&self.calibration, &self.next, FIRST_MINUTE_S)
    }

    /// The same while learning from the labels, as `cue` changes them.
    pub fn with_cues(&self, cue: impl FnMut(usize, u16) -> u16) -> Scores {
        let (steps, _) = replay_with_cues(&self.calibration, &self.next, cue);
        Scores::of_steps(&self.calibration, &steps, &self.next, FIRST_MINUTE_S)
    }

    /// `test` with the band turned, by another number of places for each person.
    pub fn turned(&self, is_reversed: bool) -> File {
        match is_reversed {
            true => self
                .test
                .channels(&[7, 6, 5, 4, 3, 2, 1, 0])
                .turned(self.number % 8),
            false => self.test.turned(1 + self.number % 7),
        }
    }

    /// How many of the other motions are right with this one not calibrated, and how often it is obeyed.
    pub fn without(&self, motion: u16) -> [f64; 2] {
        let calibration = calibrate(
            &self.train.only(|label, _| label != motion),
            Method::Pattern,
        );
        let steps = replay(&calibration, &self.test.recording);
        let obeyed = percent(&decisions(&steps), &self.test, 0, motion, &|decided| {
            decided != 0
        });
        [
            Scores::of_steps(&calibration, &steps, &self.test, 0.0).right,
            obeyed.expect("the motion"),
        ]
    }

    /// `test` with a fault: the ready-made file if there is one, and otherwise one made here.
    pub fn faulted(&self, fault: Option<Fault>) -> File {
        let Some(fault) = fault else {
            return self.test.clone();
        };
        if FAULTED_PEOPLE.contains(&self.number) && !matches!(fault, Fault::Taps | Fault::Tugs) {
            let name = format!("daily-use/faults/person{:02}-{fault:?}.mat", self.number);
            return open(&name.to_lowercase()).expect("the faults beside the clean file");
        }
        fault.added_to(&self.test, self.number as u64)
    }

    /// With the band off every cue counts as rest.
    pub fn under(&self, method: Method, fault: Option<Fault>) -> Scores {
        let (calibration, file) = (with_method(&self.calibration, method), self.faulted(fault));
        let steps = replay(&calibration, &file.recording);
        let mut scores = Scores::of_steps(&calibration, &steps, &file, FAULT_FROM_S);
        if fault == Some(Fault::Off) {
            let first = file.recording.montage().samples_in(FAULT_FROM_S);
            let off: Vec<_> = steps.iter().filter(|step| step.sample >= first).collect();
            let moving = off.iter().filter(|step| step.motion != 0).count();
            (scores.right, scores.rest_moves) = (0.0, 100.0 * moving as f64 / off.len() as f64);
        }
        scores
    }
}

/// One of the twelve people of `combined-motions`, calibrated on the single motions, and their test.
pub fn combining(number: usize) -> Option<(Calibration, File)> {
    let file = |part| open(&format!("combined-motions/subject{number:02}-{part}.mat"));
    // Labels 8 to 21: each wrist motion with pronation, supination and closing; then those two with closing.
    let with_wrist = (5..=7).flat_map(|other| (1..=4).map(move |wrist| vec![wrist, other]));
    let combinations = (8..)
        .zip(with_wrist.chain([vec![5, 7], vec![6, 7]]))
        .collect();
    let calibration = try_calibrate(&file("train")?, Method::Combined, |settings| {
        settings.combinations = combinations;
    });
    Some((calibration.expect("a calibration"), file("test")?))
}

/// How many combinations are right in the second repetition of `test`, learning from its cues.
pub fn learnt_combinations_percent(calibration: &Calibration, test: &File) -> f64 {
    let (steps, _) = replay_with_cues(calibration, test, |_, label| label);
    let last = test.labels().repetitions.iter().copied().max();
    percent_right(&steps, test, |label, repetition| {
        label > 7 && Some(repetition) == last
    })
}
