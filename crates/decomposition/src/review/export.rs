//! Saved motor units as other programs want them.

use myosyn_formats::{
    Import,
    export::{MotorUnit, MotorUnits, UnitsFormat},
};
use myosyn_signal::{Assessment, Recording};

use crate::{EditingError, Inspector, SavedUnits, Unit};

impl SavedUnits {
    /// The units to be written, with their source signals if the format and the recording allow.
    ///
    /// # Errors
    /// Where they are from another recording.
    pub fn for_export<'a>(
        &self,
        name: &'a str,
        recording: Option<&'a Import>,
        format: UnitsFormat,
    ) -> Result<MotorUnits<'a>, EditingError> {
        let plain = |(unit, number): (&Unit, usize)| MotorUnit {
            number,
            discharges: unit.discharges.clone(),
            silhouette: unit.silhouette,
            grid: unit.grid,
            source: Vec::new(),
        };
        let numbered = self.decomposition.units.iter().zip(self.unit_numbers());
        let mut units: Vec<MotorUnit> = numbered.map(plain).collect();
        if let Some(Import { recording, .. }) = recording {
            self.check_origin(recording)?;
            if format != UnitsFormat::Csv {
                self.add_sources(&mut units, recording)?;
            }
        }
        Ok(MotorUnits {
            name,
            sample_rate_hz: self.decomposition.sample_rate_hz,
            sample_count: self.sample_count,
            simulated: self.simulated,
            units,
            recording,
        })
    }

    /// No other unit is cancelled from a source, since other programs judge theirs that way.
    fn add_sources(
        &self,
        units: &mut [MotorUnit],
        recording: &Recording,
    ) -> Result<(), EditingError> {
        let curated = self.to_curation().curated()?;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let mut inspector = Inspector::new(recording, &assessment);
        for unit in units {
            let is_own = |&train: &usize| curated.trains[train].unit.discharges == unit.discharges;
            let Some(train) = curated.accepted().into_iter().find(is_own) else {
                unit.source = vec![0.0; self.sample_count];
                continue;
            };
            // A fast recording's source has fewer samples, each of which stands for those after it.
            for (sample, value) in inspector
                .detail(&curated, train)?
                .mixed
                .within(0..self.sample_count)
            {
                unit.source
                    .resize(sample, unit.source.last().copied().unwrap_or(value));
                unit.source.push(value);
            }
            unit.source.resize(self.sample_count, 0.0);
        }
        Ok(())
    }
}
