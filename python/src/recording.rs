//! Recordings, from files and from arrays.

use std::{collections::BTreeMap, path::PathBuf, sync::Arc};

use myosyn::{
    Choices, Import, Labels,
    formats::{ChannelsIn, Role, force_among},
    signal::{Channel, MotionNames},
};
use numpy::{PyArray2, PyReadonlyArray1, PyReadonlyArray2, ToPyArray};
use pyo3::{prelude::*, types::PyDict};

use crate::{
    convert::{Table, array, indices, one_of, owned},
    error::{MyosynError, raised},
    watch::Watch,
};

#[pyclass(frozen, module = "myosyn._core")]
pub struct Recording(pub Arc<Import>);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct ReadOptions {
    rate_hz: Option<f64>,
    roles: Vec<(String, String)>,
    units: Vec<(String, String)>,
    grids: Vec<String>,
    variable: Option<String>,
    channels_in: Option<String>,
    decimal: Option<String>,
    encoding: Option<String>,
    file_names: Option<String>,
    events_as_labels: bool,
    rest: Option<String>,
}

impl ReadOptions {
    fn into_choices(self) -> PyResult<Choices> {
        let mut choices = Choices::default();
        for (columns, role) in self.roles {
            (choices.roles).push((columns, one_of("role", Role::ALL, Role::name, &role)?));
        }
        let ways = [ChannelsIn::Columns, ChannelsIn::Rows];
        let way = |name: String| one_of("channels_in", &ways, ChannelsIn::name, &name);
        choices.channels_in = self.channels_in.map(way).transpose()?;
        let mark = |mark: String| one_of("decimal mark", &['.', ','], String::from, &mark);
        choices.decimal_mark = self.decimal.map(mark).transpose()?;
        (choices.sample_rate_hz, choices.units) = (self.rate_hz, self.units);
        (choices.grids, choices.variable) = (self.grids, self.variable);
        (choices.encoding, choices.file_names) = (self.encoding, self.file_names);
        (choices.events_as_labels, choices.rest) = (self.events_as_labels, self.rest);
        Ok(choices)
    }
}

/// What is known of an array of EMG.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Description<'py> {
    rate_hz: f64,
    unit: String,
    grids: Vec<String>,
    labels: Option<PyReadonlyArray1<'py, u16>>,
    repetitions: Option<PyReadonlyArray1<'py, u16>>,
    motion_names: BTreeMap<u16, String>,
    force: Option<PyReadonlyArray1<'py, f32>>,
    force_unit: String,
}

#[pymethods]
impl Recording {
    #[staticmethod]
    fn read(paths: Vec<PathBuf>, options: ReadOptions, watch: Watch) -> PyResult<Self> {
        let choices = options.into_choices()?;
        let import = watch.run(move |job| myosyn::read_joined(&paths, &choices, job))?;
        Ok(Self(import.into()))
    }

    #[staticmethod]
    fn of_array(emg: PyReadonlyArray2<f32>, about: Description) -> PyResult<Self> {
        let recording = myosyn::recording(owned(&emg), about.rate_hz, &about.unit, &about.grids);
        let mut recording = recording.map_err(raised)?;
        if let Some(motions) = about.labels {
            let mut names = MotionNames::default();
            (about.motion_names.iter()).for_each(|(&label, name)| names.set(label, name));
            let repetitions = about.repetitions.map(|all| all.as_array().to_vec());
            let labels = Labels::new(motions.as_array().to_vec(), repetitions.unwrap_or_default());
            recording = (recording.with_labels(labels.with_names(names))).map_err(raised)?;
        }
        let mut import = Import::from(recording);
        let channel = Channel::new("Force", about.force_unit);
        (import.auxiliary).extend(
            about
                .force
                .map(|force| (channel, force.as_array().to_vec())),
        );
        Ok(Self(import.into()))
    }

    /// For pickling between processes of one version. It is no stored format.
    fn to_bytes(&self) -> PyResult<Vec<u8>> {
        let all = &*self.0;
        let parts = (
            &all.recording,
            &all.stored_units,
            &all.auxiliary,
            &all.annotations,
        );
        postcard::to_stdvec(&parts).map_err(|error| MyosynError::new_err(error.to_string()))
    }

    #[staticmethod]
    fn from_bytes(bytes: &[u8]) -> PyResult<Self> {
        let parts: (myosyn::Recording, _, _, _) = postcard::from_bytes(bytes)
            .map_err(|_| MyosynError::new_err("the pickle is damaged; read the recording again"))?;
        let mut import = Import::from(parts.0);
        (import.stored_units, import.auxiliary, import.annotations) = (parts.1, parts.2, parts.3);
        Ok(Self(import.into()))
    }

    fn emg<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray2<f32>> {
        self.0.recording.emg().to_pyarray(py)
    }

    fn shape(&self) -> (usize, usize) {
        self.0.recording.emg().dim()
    }

    fn rate_hz(&self) -> f64 {
        self.0.recording.montage().sample_rate_hz
    }

    fn simulated(&self) -> bool {
        self.0.recording.is_simulated()
    }

    fn channels<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let table = Table::new(py, &self.0.recording.montage().channels);
        table.add_text("name", |channel| channel.name.clone())?;
        table.add_text("unit", |channel| channel.unit.clone())?;
        Ok(table.columns)
    }

    fn groups(&self) -> Vec<Vec<usize>> {
        self.0.recording.montage().groups()
    }

    fn labels<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyAny>> {
        let motions = self.0.recording.labels()?.motions.iter();
        Some(indices(py, motions.map(|&label| label.into())))
    }

    fn repetitions<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyAny>> {
        let all = &self.0.recording.labels()?.repetitions;
        (!all.is_empty()).then(|| indices(py, all.iter().map(|&number| number.into())))
    }

    fn motion_names(&self) -> BTreeMap<u16, &str> {
        let labels = self.0.recording.labels().into_iter();
        labels.flat_map(|labels| labels.names.iter()).collect()
    }

    fn auxiliary<'py>(&self, py: Python<'py>) -> Vec<(&str, &str, Bound<'py, PyAny>)> {
        let all = self.0.auxiliary.iter();
        all.map(|(own, values)| (&*own.name, &*own.unit, array(py, values.iter().copied())))
            .collect()
    }

    fn force_index(&self) -> Option<usize> {
        force_among(&self.0.auxiliary)
    }

    fn stored_units<'py>(&self, py: Python<'py>) -> Vec<Bound<'py, PyAny>> {
        let all = self.0.stored_units.iter();
        all.map(|unit| indices(py, unit.iter().copied())).collect()
    }

    fn events<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let table = Table::new(py, &self.0.annotations);
        table.add("sample", |event| event.sample as i64)?;
        table.add("onset_s", |event| event.onset_s)?;
        table.add("duration_s", |event| event.duration_s.unwrap_or(f64::NAN))?;
        table.add_text("text", |event| event.text.clone())?;
        Ok(table.columns)
    }
}
