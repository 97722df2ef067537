//! Motor units, and their online decoder.

use std::sync::{Arc, Mutex};

use myosyn::{
    DecodeOptions, DecomposeOptions, Discharge, Document, Measure, MeasureOptions, SavedUnits,
    formats::export::{UnitsFormat, write_units_with},
};
use numpy::PyReadonlyArray2;
use pyo3::{prelude::*, types::PyDict};

use crate::{
    convert::{Table, indices, one_of, owned},
    error::{MyosynError, raised},
    recording::Recording,
    watch::{Watch, locked},
};

#[pyclass(frozen, module = "myosyn._core")]
pub struct Units(Arc<SavedUnits>);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Options {
    validate: bool,
    seed: u64,
    exclude_channels: Vec<usize>,
    exclude_times_s: Vec<[f64; 2]>,
}

/// What measuring and exporting share.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Selection {
    keep: Vec<String>,
    keep_any: bool,
    plateau_s: Option<[f64; 2]>,
    /// An index among the auxiliary channels.
    force: Option<usize>,
}

impl Selection {
    fn options(&self) -> PyResult<MeasureOptions> {
        let mut options = MeasureOptions::default();
        for limit in &self.keep {
            options.limits.push(limit.parse().map_err(raised)?);
        }
        (options.passes_any, options.plateau_s) = (self.keep_any, self.plateau_s);
        Ok(options)
    }
}

/// As JSON, as CSV, and each column with its unit.
type Measured = (String, String, Vec<(&'static str, String)>);

fn decode_options(fixed_filters: bool) -> DecodeOptions {
    let mut options = DecodeOptions::default();
    options.fixed_filters = fixed_filters;
    options
}

#[pymethods]
impl Units {
    #[staticmethod]
    fn decompose(recording: &Recording, options: Options, watch: Watch) -> PyResult<Self> {
        let (import, mut own) = (Arc::clone(&recording.0), DecomposeOptions::default());
        own.validates = options.validate;
        let spans = options.exclude_times_s.iter();
        own.excluded_times_s = spans.map(|&[start, end]| start..end).collect();
        (own.seed, own.excluded_channels) = (options.seed, options.exclude_channels);
        let units = watch.run(move |job| myosyn::decompose(&import.recording, &own, job))?;
        Ok(Self(units.into()))
    }

    fn decode(&self, recording: &Recording, fixed_filters: bool, watch: Watch) -> PyResult<Self> {
        let (units, import) = (Arc::clone(&self.0), Arc::clone(&recording.0));
        let options = decode_options(fixed_filters);
        let units =
            watch.run(move |job| myosyn::decode(&units, &import.recording, &options, job))?;
        Ok(Self(units.into()))
    }

    #[staticmethod]
    fn open(path: std::path::PathBuf) -> PyResult<Self> {
        Ok(Self(SavedUnits::open(path).map_err(raised)?.into()))
    }

    #[staticmethod]
    fn from_json(text: &str) -> PyResult<Self> {
        let units = SavedUnits::from_json(text.as_bytes());
        Ok(Self(units.map_err(raised)?.into()))
    }

    fn to_json(&self) -> PyResult<String> {
        self.0.to_json().map_err(raised)
    }

    fn validate(&self, recording: &Recording, watch: Watch) -> PyResult<Self> {
        let (units, import) = (SavedUnits::clone(&self.0), Arc::clone(&recording.0));
        let units = watch.run(move |job| myosyn::validate(units, &import.recording, job))?;
        Ok(Self(units.into()))
    }

    fn measure(
        &self,
        recording: &Recording,
        selection: Selection,
        group_size: Option<usize>,
        watch: Watch,
    ) -> PyResult<Measured> {
        let (units, import) = (Arc::clone(&self.0), Arc::clone(&recording.0));
        let mut options = selection.options()?;
        options.coherence_group_size = group_size;
        let measures = watch.run(move |job| {
            let force = (selection.force).and_then(|index| import.auxiliary.get(index));
            myosyn::measure(&units, &import.recording, force, &options, job)
        })?;
        let column = |&measure: &Measure| (measure.key(), measures.unit_of(measure).into());
        let columns = Measure::ALL.iter().map(column).collect();
        Ok((measures.to_json(), measures.to_csv(), columns))
    }

    fn export(
        &self,
        format: &str,
        recording: Option<&Recording>,
        name: String,
        selection: Selection,
        watch: Watch,
    ) -> PyResult<Vec<u8>> {
        let format = one_of("format", UnitsFormat::ALL, UnitsFormat::name, format)?;
        let (units, import) = (Arc::clone(&self.0), recording.map(|each| each.0.clone()));
        let (options, force) = (selection.options()?, selection.force);
        watch.run(move |_| {
            let (units, details) =
                units.filtered_for_export(&name, import.as_deref(), format, force, &options)?;
            let mut bytes = Vec::new();
            write_units_with(&units, &details, format, &mut bytes)?;
            Ok(bytes)
        })
    }

    /// The fields of each `myosyn.Unit`.
    fn units<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyDict>>> {
        let units = self.0.decomposition.units.iter().zip(self.0.unit_numbers());
        let fields = units.map(|(unit, number)| {
            let fields = PyDict::new(py);
            fields.set_item("number", number)?;
            fields.set_item("discharges", indices(py, unit.discharges.iter().copied()))?;
            fields.set_item("isolated_silhouette", unit.silhouette)?;
            fields.set_item("two_source_agreement", unit.two_source_agreement)?;
            fields.set_item("grid", unit.grid)?;
            fields.set_item("regular", unit.is_regular())?;
            Ok(fields)
        });
        fields.collect()
    }

    fn rate_hz(&self) -> f64 {
        self.0.decomposition.sample_rate_hz
    }

    fn sample_count(&self) -> usize {
        self.0.sample_count
    }

    fn simulated(&self) -> bool {
        self.0.simulated
    }
}

/// It is empty once its stream has ended.
#[pyclass(frozen, module = "myosyn._core")]
pub struct Decoder {
    decoder: Mutex<Option<myosyn::Decoder>>,
    numbers: Vec<usize>,
    #[pyo3(get)]
    delay_samples: usize,
}

#[pymethods]
impl Decoder {
    #[new]
    fn new(units: &Units, fixed_filters: bool) -> PyResult<Self> {
        let decoder = myosyn::Decoder::new(&units.0, &decode_options(fixed_filters));
        let decoder = decoder.map_err(raised)?;
        Ok(Self {
            delay_samples: decoder.delay_samples(),
            numbers: units.0.unit_numbers(),
            decoder: Mutex::new(Some(decoder)),
        })
    }

    fn push<'py>(&self, packet: PyReadonlyArray2<'py, f32>) -> PyResult<Bound<'py, PyDict>> {
        let (py, packet) = (packet.py(), owned(&packet));
        let found = py.detach(|| Some(locked(&self.decoder).as_mut()?.push(packet.view())));
        self.table(py, &found.ok_or_else(ended)?.map_err(raised)?)
    }

    fn finish<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let found = py.detach(|| Some(locked(&self.decoder).take()?.finish()));
        self.table(py, &found.ok_or_else(ended)?)
    }
}

impl Decoder {
    fn table<'py>(&self, py: Python<'py>, found: &[Discharge]) -> PyResult<Bound<'py, PyDict>> {
        let table = Table::new(py, found);
        table.add("unit", |discharge| self.numbers[discharge.unit] as i64)?;
        table.add("sample", |discharge| discharge.sample as i64)?;
        Ok(table.columns)
    }
}

fn ended() -> PyErr {
    MyosynError::new_err("this decoder's stream has ended; make a new Decoder")
}
