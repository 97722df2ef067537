//! The rates and synergies of a recording, as a researcher sees and saves them.

use myosyn_control::{Method, Synergies, discharge_rates_hz, muscle_channels, muscle_envelopes};
use myosyn_decomposition::SavedUnits;
use myosyn_formats::table::CsvWriter;
use myosyn_signal::{Assessment, Montage, Recording};
use myosyn_synergy::RankRule;
use ndarray::Array2;
use serde::{Deserialize, Serialize};

/// Synergies by one rule, and their course through the recording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SynergyCourse {
    /// The weights and the fit.
    pub synergies: Synergies,
    /// Steps by synergies.
    pub activations: Array2<f32>,
}

/// The smoothed activity of a recording's sources, and their synergies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Analysis {
    /// Whether the sources are motor units or EMG channels.
    pub method: Method,
    /// The time between steps.
    pub step_s: f64,
    /// Steps by sources: discharge rates in Hz, or envelopes in the recording's unit.
    pub activity: Array2<f32>,
    /// What each source is called, from 1: a unit's number, or a channel's.
    pub source_numbers: Vec<usize>,
    /// By the R² rule, then by the MSE rule.
    pub courses: [SynergyCourse; 2],
}

impl Analysis {
    /// Of a recording's motor units; `None` where there are no units or no steps.
    pub fn of_units(saved: &SavedUnits) -> Option<Self> {
        let montage = Montage::new(saved.decomposition.sample_rate_hz, Vec::new(), Vec::new());
        let rates_hz = discharge_rates_hz(&saved.decomposition.units, &montage, saved.sample_count);
        Self::of(
            Method::MotorNeuronSynergy,
            rates_hz,
            saved.unit_numbers(),
            &montage,
        )
    }

    /// Of a recording's envelopes; `None` where it has no working channels or no steps.
    pub fn of_muscles(recording: &Recording, assessment: &Assessment) -> Option<Self> {
        let envelopes = muscle_envelopes(recording, assessment);
        let channels = muscle_channels(recording.montage(), assessment);
        let numbers = channels.into_iter().map(|channel| channel + 1).collect();
        Self::of(
            Method::MuscleSynergy,
            envelopes,
            numbers,
            recording.montage(),
        )
    }

    fn of(
        method: Method,
        activity: Array2<f32>,
        source_numbers: Vec<usize>,
        montage: &Montage,
    ) -> Option<Self> {
        if activity.is_empty() {
            return None;
        }
        let rules = [RankRule::RSquared, RankRule::MeanSquaredError];
        let courses = Synergies::by_rules(activity.view(), rules).map(|synergies| SynergyCourse {
            activations: synergies.activations(activity.view()),
            synergies,
        });
        Some(Self {
            method,
            step_s: montage.packet_samples() as f64 / montage.sample_rate_hz,
            source_numbers,
            activity,
            courses,
        })
    }

    /// One row per step: its time, every source's activity, and the activations of `course`.
    pub fn steps_csv(&self, course: &SynergyCourse) -> String {
        let (source, suffix) = self.source_words();
        let mut csv = CsvWriter::new();
        csv.text("time_s");
        for number in &self.source_numbers {
            csv.text(&format!("{source}_{number}{suffix}"));
        }
        end_header(&mut csv, course);
        let rows = self.activity.rows().into_iter();
        for (step, (levels, activations)) in rows.zip(course.activations.rows()).enumerate() {
            csv.value(&((step + 1) as f64 * self.step_s));
            for value in levels.iter().chain(activations) {
                csv.value(value);
            }
            csv.end_row();
        }
        csv.finish()
    }

    /// One row per source: its weight in each synergy of `course`, in the unit of its activity.
    pub fn weights_csv(&self, course: &SynergyCourse) -> String {
        let mut csv = CsvWriter::new();
        end_header(csv.text(self.source_words().0), course);
        let weights = &course.synergies.weights * &course.synergies.scales;
        for (number, column) in self.source_numbers.iter().zip(weights.columns()) {
            csv.value(number);
            for weight in column {
                csv.value(weight);
            }
            csv.end_row();
        }
        csv.finish()
    }

    fn source_words(&self) -> (&'static str, &'static str) {
        match self.method.uses_motor_units() {
            true => ("unit", "_rate_hz"),
            false => ("lead", "_envelope"),
        }
    }
}

fn end_header(csv: &mut CsvWriter, course: &SynergyCourse) {
    for number in 1..=course.activations.ncols() {
        csv.text(&format!("synergy_{number}"));
    }
    csv.end_row();
}
