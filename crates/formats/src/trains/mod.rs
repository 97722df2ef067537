//! The discharge trains of a decomposition, whoever made it.

mod exported;

use myosyn_messages::Message;
use myosyn_signal::Sort;
use serde::{Deserialize, Serialize};

use crate::{
    ReadError, ReadOptions,
    document::{self, DocumentError, Format},
};

/// The units of one recording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trains {
    /// The recording's rate. It is NaN for a table without discharges, which cannot tell it.
    pub sample_rate_hz: f64,
    /// For each unit, the ascending samples at which it discharged.
    pub discharges: Vec<Vec<usize>>,
    /// What each unit is called, where the file is an export that lists that.
    #[serde(default)]
    pub numbers: Option<Vec<usize>>,
    /// The index of each unit's grid, where the file is MUedit's.
    #[serde(default)]
    pub grids: Vec<usize>,
}

impl Trains {
    fn new(sample_rate_hz: f64, units: Vec<Vec<Index>>) -> Result<Self, TrainsError> {
        myosyn_signal::Recording::check_rate(sample_rate_hz).map_err(ReadError::from)?;
        Ok(Self::unchecked(sample_rate_hz, units))
    }

    fn unchecked(sample_rate_hz: f64, units: Vec<Vec<Index>>) -> Self {
        let ascending = |unit: Vec<Index>| {
            let mut samples: Vec<usize> = unit.iter().map(|sample| sample.0 as usize).collect();
            samples.order();
            samples.dedup();
            samples
        };
        Self {
            sample_rate_hz,
            discharges: units.into_iter().map(ascending).collect(),
            numbers: None,
            grids: Vec::new(),
        }
    }

    /// Whether they count samples at this rate, but for the difference between amplifiers' clocks.
    pub fn suits(&self, sample_rate_hz: f64) -> bool {
        let own = myosyn_signal::Montage::new(self.sample_rate_hz, Vec::new(), Vec::new());
        self.sample_rate_hz.is_nan() || sample_rate_hz.is_nan() || own.runs_at(sample_rate_hz)
    }
}

/// Why a file gave no trains.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum TrainsError {
    /// It is JSON of another kind, newer or damaged.
    #[error(transparent)]
    Document(#[from] DocumentError),
    /// It is no recording that can be read.
    #[error(transparent)]
    Recording(#[from] ReadError),
    /// It is a recording and nothing more.
    NoUnits,
    /// Something in its list of discharges is not the number of a sample.
    BadDischarges,
}

#[derive(Deserialize)]
struct Layout {
    sample_rate_hz: f64,
    units: Vec<Unit>,
}

#[derive(Deserialize)]
struct Unit {
    discharges: Vec<Index>,
}

/// MATLAB and NumPy write whole numbers with a point too.
#[derive(Deserialize)]
#[serde(try_from = "f64")]
struct Index(u32);

impl TryFrom<f64> for Index {
    type Error = &'static str;

    fn try_from(value: f64) -> Result<Self, Self::Error> {
        let index = Some(value as u32).filter(|&index| f64::from(index) == value);
        index
            .map(Self)
            .ok_or("a discharge is the index of a sample")
    }
}

/// Reads Myosyn's units, any [export](crate::export::UnitsFormat) of them, other JSON with their
/// `sample_rate_hz`, `units` and `discharges`, MUedit's
/// decomposed or edited file, or the units in an OTBioLab+ export.
///
/// # Errors
/// Where the file is none of those.
pub fn read_trains(bytes: &[u8]) -> Result<Trains, TrainsError> {
    if !Format::is_document(bytes) {
        if let Some(trains) = exported::read(bytes)? {
            return Ok(trains);
        }
        let import = crate::read(bytes, &ReadOptions::default())?;
        let discharges = Some(import.stored_units).filter(|units| !units.is_empty());
        return Ok(Trains {
            sample_rate_hz: import.recording.montage().sample_rate_hz,
            discharges: discharges.ok_or(TrainsError::NoUnits)?,
            numbers: None,
            grids: Vec::new(),
        });
    }
    let layout: Layout = match document::UNITS.read(bytes) {
        Err(foreign @ DocumentError::Foreign(_)) => {
            serde_json::from_str(&crate::encoding::unicode(bytes)).or(Err(foreign))?
        }
        other => other?,
    };
    let units = layout.units.into_iter().map(|unit| unit.discharges);
    Trains::new(layout.sample_rate_hz, units.collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn samples_may_have_a_point_and_no_fraction() {
        let read = |samples| {
            let text =
                format!(r#"{{"sample_rate_hz": 2048, "units": [{{"discharges": [{samples}]}}]}}"#);
            super::read_trains(text.as_bytes()).map(|trains| trains.discharges)
        };
        assert_eq!(read("300.0, 7"), Ok(vec![vec![7, 300]]));
        assert!(read("0.25").is_err() && read("-1").is_err());
    }
}
