//! Saved motor units as other programs want them.

use myosyn_formats::{
    Import,
    export::{MotorUnit, MotorUnits, UnitDetails, UnitsFormat},
};

use crate::{
    EditingError, Measure, MeasureError, MeasureOptions, Measures, SavedUnits, SignalMeasures, Unit,
};

impl SavedUnits {
    /// All the units, to be written. With the recording they have their silhouettes, and their pulse
    /// trains if the format holds those.
    ///
    /// # Errors
    /// Where they are from another recording.
    pub fn for_export<'a>(
        &self,
        name: &'a str,
        recording: Option<&'a Import>,
        format: UnitsFormat,
    ) -> Result<MotorUnits<'a>, EditingError> {
        Ok(self.measured_for_export(name, recording, format)?.0)
    }

    /// The same for the units that pass a filter, with their measures of quality. `force` is the index
    /// of the auxiliary channel that is the force.
    ///
    /// # Errors
    /// Where they are from another recording, the plateau does not suit, or the filter passes none.
    pub fn filtered_for_export<'a>(
        &self,
        name: &'a str,
        recording: Option<&'a Import>,
        format: UnitsFormat,
        force: Option<usize>,
        options: &MeasureOptions,
    ) -> Result<(MotorUnits<'a>, UnitDetails), MeasureError> {
        let (mut all, signal) = self.measured_for_export(name, recording, format)?;
        let auxiliary = recording.map_or(&[][..], |import| &import.auxiliary);

        let levels = force.and_then(|index| auxiliary.get(index));
        let measures = Measures::new(self, signal.as_ref(), levels, options)?;
        (all.units).retain(|unit| measures.kept().any(|kept| kept.number == unit.number));
        if all.units.is_empty() && !options.limits.is_empty() {
            return Err(MeasureError::NoneKept);
        }
        let column = |&measure: &Measure| {
            let values = measures.kept().map(|unit| unit.get(measure));
            (measure.key(), values.collect())
        };
        let mut details = UnitDetails::default();
        // The silhouette is the unit's own field.
        details.measures = Measure::QUALITY[1..].iter().map(column).collect();
        details.unused_channels = signal
            .map(|signal| signal.unused_channels)
            .unwrap_or_default();
        details.force = force;
        Ok((all, details))
    }

    /// No other unit is cancelled from a source, since other programs judge theirs that way.
    fn measured_for_export<'a>(
        &self,
        name: &'a str,
        recording: Option<&'a Import>,
        format: UnitsFormat,
    ) -> Result<(MotorUnits<'a>, Option<SignalMeasures>), EditingError> {
        let has_sources = recording.is_some() && format != UnitsFormat::Csv;
        let plain = |(unit, number): (&Unit, usize)| MotorUnit {
            number,
            discharges: unit.discharges.clone(),
            silhouette: f32::NAN,
            grid: unit.grid,
            source: vec![0.0; if has_sources { self.sample_count } else { 0 }],
        };
        let numbered = self.decomposition.units.iter().zip(self.unit_numbers());
        let mut units: Vec<MotorUnit> = numbered.map(plain).collect();
        let inspect = |import: &Import| {
            self.inspect(&import.recording, &mut |index, detail| {
                for (sample, value) in units[index].source.iter_mut().enumerate() {
                    *value = detail.mixed.pulse_at(sample);
                }
            })
        };
        let signal = recording.map(inspect).transpose()?;
        for (unit, measures) in units
            .iter_mut()
            .zip(signal.iter().flat_map(|signal| &signal.units))
        {
            unit.silhouette = measures.get(Measure::Silhouette).unwrap_or(f32::NAN);
        }
        let all = MotorUnits {
            name,
            sample_rate_hz: self.decomposition.sample_rate_hz,
            sample_count: self.sample_count,
            simulated: self.simulated,
            units,
            recording,
        };
        Ok((all, signal))
    }
}
