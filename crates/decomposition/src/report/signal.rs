//! The measures that need the EMG.

use myosyn_signal::{Assessment, Recording};
use serde::{Deserialize, Serialize};

use crate::{
    Conduction, EditingError, Inspector, Measure, SavedUnits, TrainDetail, UnitMeasures,
    review::inspection::potential,
};

/// What a recording shows of its units. It takes long to work out, and no option changes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SignalMeasures {
    pub(super) units: Vec<UnitMeasures>,
    pub(super) emg_unit: String,
    /// The channels that are faulty or were excluded.
    pub(super) unused_channels: Vec<usize>,
    /// How the electrodes lie, in words.
    pub(super) grids: Vec<String>,
}

impl SavedUnits {
    /// Measures the units' sources and action potentials. `progress` is told the share that is done.
    ///
    /// # Errors
    /// Where they are from another recording.
    pub fn measure_signal(
        &self,
        recording: &Recording,
        progress: &mut dyn FnMut(f32),
    ) -> Result<SignalMeasures, EditingError> {
        let count = self.decomposition.units.len() as f32;
        self.inspect(recording, &mut |index, _| {
            progress((index + 1) as f32 / count);
        })
    }

    /// The same, showing `visit` each unit's place and detail.
    pub(super) fn inspect(
        &self,
        recording: &Recording,
        visit: &mut dyn FnMut(usize, &TrainDetail),
    ) -> Result<SignalMeasures, EditingError> {
        self.check_origin(recording)?;
        let (curated, montage) = (self.to_curation().curated()?, recording.montage());
        let assessment = Assessment::of(montage, recording.emg());
        let mut inspector = Inspector::new(recording, &assessment);
        let mut units: Vec<_> = self
            .unit_numbers()
            .into_iter()
            .map(UnitMeasures::new)
            .collect();
        let mut emg_unit = String::new();
        for (index, (unit, measures)) in self.decomposition.units.iter().zip(&mut units).enumerate()
        {
            let is_own = |&train: &usize| curated.trains[train].unit.discharges == unit.discharges;
            if let Some(train) = curated.accepted().into_iter().find(is_own) {
                let detail = inspector.detail(&curated, train)?;
                measures.set_sources(&detail, &unit.discharges);
                measures.set_potential(&detail, &unit.discharges, recording);
                visit(index, &detail);
                emg_unit = detail.unit;
            }
        }
        let is_unused = |channel: &usize| {
            !assessment.is_usable(*channel) || curated.settings.excluded_channels.contains(channel)
        };
        let grids = montage.grids.iter().map(|grid| {
            let spacing = grid
                .spacing_mm
                .map(|spacing_mm| format!(", {spacing_mm} mm apart"));
            let (rows, columns) = (grid.row_count(), grid.columns.len());
            format!(
                "{rows} × {columns} electrodes{}",
                spacing.unwrap_or_default()
            )
        });
        Ok(SignalMeasures {
            units,
            emg_unit,
            unused_channels: (0..montage.channels.len()).filter(is_unused).collect(),
            grids: grids.collect(),
        })
    }
}

impl UnitMeasures {
    fn set_sources(
        &mut self,
        TrainDetail {
            mixed, isolated, ..
        }: &TrainDetail,
        discharges: &[usize],
    ) {
        for (measure, value) in [
            (Measure::Silhouette, Some(mixed.silhouette(discharges))),
            (Measure::PulseToNoise, mixed.pulse_to_noise_db(discharges)),
            (
                Measure::OpenhdemgSilhouette,
                Some(mixed.silhouette_of_samples(discharges)),
            ),
            (
                Measure::IsolatedSilhouette,
                Some(isolated.silhouette(discharges)),
            ),
            (
                Measure::IsolatedPulseToNoise,
                isolated.pulse_to_noise_db(discharges),
            ),
        ] {
            self.set(measure, value);
        }
    }

    fn set_potential(&mut self, detail: &TrainDetail, discharges: &[usize], recording: &Recording) {
        let (potential, columns) = (potential(recording, discharges), &detail.columns);
        let peak_to_peak = |own: usize, other: Option<usize>| {
            let values = || {
                potential
                    .rows()
                    .into_iter()
                    .map(|row| row[own] - other.map_or(0.0, |other| row[other]))
            };
            Some(values().reduce(f32::max)? - values().reduce(f32::min)?)
        };
        let channels = || columns.iter().flatten().flatten().copied();
        let monopolar = channels().filter_map(|channel| peak_to_peak(channel, None));
        self.set(Measure::MonopolarAmplitude, monopolar.reduce(f32::max));
        // Without a grid the columns are only for drawing, and say nothing of neighbours.
        let montage = recording.montage();
        let mut grids = montage.grids.iter();
        let Some(grid) =
            grids.find(|grid| channels().all(|own| grid.channels().any(|each| each == own)))
        else {
            return;
        };
        let pairs = columns.iter().flat_map(|column| column.windows(2));
        let differential = pairs.filter_map(|pair| peak_to_peak(pair[0]?, Some(pair[1]?)));
        self.set(
            Measure::DifferentialAmplitude,
            differential.reduce(f32::max),
        );
        self.conduction = (grid.spacing_mm).and_then(|spacing_mm| {
            Conduction::of(
                detail.potential.view(),
                columns,
                spacing_mm,
                montage.sample_rate_hz,
            )
        });
        let velocity = self.conduction.as_ref().map(|each| each.velocity_m_per_s);
        self.set(Measure::ConductionVelocity, velocity);
    }
}
