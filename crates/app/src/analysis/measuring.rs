//! The units' measures, and the plateau, force and filter that they are for.

use std::rc::Rc;

use myosyn_decomposition::{
    Curation, Limit, Measure, MeasureOptions, Measures, SignalMeasures, UnitMeasures,
};
use myosyn_formats::{Choices, force_among};
use myosyn_messages::Text;
use myosyn_signal::{Channel, Sort};
use serde::{Deserialize, Serialize};

use super::AnalysedFile;
use crate::{State, job::Job, typed};

#[derive(Clone, Default)]
pub struct Measuring {
    pub options: MeasureOptions,
    /// The auxiliary channel that was chosen as the force, or none, in place of the likeliest.
    pub(super) force: Option<Option<usize>>,
    pub measured: Option<Rc<Measured>>,
    /// What the job under way, or else the last one, was started for.
    asked: Basis,
}

/// All that measures depend on.
#[derive(Clone, Default)]
struct Basis {
    curation: Rc<Curation>,
    has_recording: bool,
    options: MeasureOptions,
    force: Option<usize>,
}

pub struct Measured {
    pub measures: Measures,
    signal: Option<SignalMeasures>,
    basis: Basis,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct MeasureOrder {
    pub(crate) validates: bool,
    pub(crate) options: MeasureOptions,
    pub(crate) force: Option<(Channel, Vec<f32>)>,
    /// What the recording showed before, which spares reading it.
    pub(crate) signal: Option<SignalMeasures>,
    pub(crate) choices: Choices,
}

impl Basis {
    fn has_units_of(&self, other: &Self) -> bool {
        self.curation.edits() == other.curation.edits() && self.has_recording == other.has_recording
    }
}

impl Measured {
    /// The kept units, by a measure or else by number. Those without a value come last either way.
    pub fn sorted(&self, measure: Option<Measure>, is_descending: bool) -> Vec<&UnitMeasures> {
        let sign = if is_descending { -1.0 } else { 1.0 };
        let key = |unit: &UnitMeasures| {
            let value = measure.map_or(Some(unit.number as f32), |measure| unit.get(measure));
            value.map_or(f32::INFINITY, |value| sign * value)
        };
        let mut units: Vec<_> = self.measures.kept().collect();
        units.order_by(|a, b| key(a).total_cmp(&key(b)));
        units
    }
}

impl AnalysedFile {
    /// Which auxiliary channel is the force.
    pub fn force(&self) -> Option<usize> {
        let auxiliary = &self.extras.auxiliary;
        let chosen = (self.measuring.force).unwrap_or_else(|| force_among(auxiliary));
        chosen.filter(|&index| index < auxiliary.len())
    }

    fn basis(&self) -> Basis {
        Basis {
            curation: (self.editor.as_ref())
                .map_or(Rc::default(), |editor| editor.curation.clone()),
            has_recording: self.recording.is_some(),
            options: self.measuring.options.clone(),
            force: self.force(),
        }
    }

    /// The measures, unless an edit or an option has changed since.
    pub fn current_measures(&self) -> Option<&Rc<Measured>> {
        let now = self.basis();
        (self.measuring.measured.as_ref()).filter(|measured| {
            let then = &measured.basis;
            then.has_units_of(&now) && then.options == now.options && then.force == now.force
        })
    }

    /// The options with the plateau's start (0) or end (1) as typed. Nothing lets it be found again.
    pub fn with_plateau_end(&self, end: usize, typed: &str) -> Result<MeasureOptions, Text> {
        let (mut options, summary) = (self.measuring.options.clone(), &self.summary);
        let found =
            (self.measuring.measured.as_ref()).and_then(|measured| measured.measures.plateau_s());
        let mut ends_s = (options.plateau_s.or(found)).unwrap_or([0.0, summary.duration_s]);
        options.plateau_s = typed::number(typed, "s")?.map(|time_s| {
            ends_s[end] = time_s;
            ends_s
        });
        let sample_count = (summary.duration_s * summary.sample_rate_hz).round() as usize;
        options.plateau_samples(sample_count, summary.sample_rate_hz)?;
        Ok(options)
    }
}

impl Measuring {
    /// The limit on one side of a measure, if there is one.
    pub fn limit(&self, measure: Measure, is_upper: bool) -> Option<f32> {
        let mut limits = self.options.limits.iter();
        (limits.find(|limit| (limit.measure, limit.is_upper) == (measure, is_upper)))
            .map(|limit| limit.value)
    }

    /// The options with that limit replaced, or taken away.
    pub fn with_limit(
        &self,
        measure: Measure,
        is_upper: bool,
        value: Option<f32>,
    ) -> MeasureOptions {
        let mut options = self.options.clone();
        (options.limits).retain(|limit| (limit.measure, limit.is_upper) != (measure, is_upper));
        (options.limits).extend(value.map(|value| Limit::new(measure, is_upper, value)));
        options
    }
}

/// Measures the units of the concluded file, in place of any job that is at it.
pub(super) fn start(state: &mut State, validates: bool) {
    let Some(file) = state.person.analysis.as_mut() else {
        return;
    };
    let basis = file.basis();
    let signal = (file.measuring.measured.as_ref())
        .filter(|measured| measured.basis.has_units_of(&basis))
        .and_then(|measured| measured.signal.clone());
    let recording = (file.recording.as_ref()).filter(|_| validates || signal.is_none());
    let blobs = (file
        .units_file
        .iter()
        .chain(recording.map(|chosen| &chosen.file.blob)))
    .cloned()
    .collect();
    let order = MeasureOrder {
        validates,
        options: basis.options.clone(),
        force: basis
            .force
            .map(|index| file.extras.auxiliary[index].clone()),
        signal,
        choices: recording
            .map(|chosen| chosen.choices().clone())
            .unwrap_or_default(),
    };
    file.measuring.asked = basis;
    let jobs = &mut state.person.jobs;
    jobs.remove(|entry| matches!(*entry.job, Job::MeasureUnits(_)));
    jobs.submit(Job::MeasureUnits(Box::new(order)), blobs);
}

pub(super) fn handle(file: &mut AnalysedFile, measures: Measures, signal: Option<SignalMeasures>) {
    file.measuring.measured = Some(Rc::new(Measured {
        measures,
        signal,
        basis: file.measuring.asked.clone(),
    }));
}
