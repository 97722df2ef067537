//! The named arrays of a MAT, HDF5 or NumPy file, with structures and cells laid out flat.

use crate::{
    ReadError, Source,
    interpret::seconds_in,
    limits,
    matrix::Matrix,
    table::{key, some_names},
};

const RATE_NAMES: [&str; 15] = [
    "frequency",
    "SamplingFrequency",
    "fs",
    "sample_rate",
    "sample_rate_hz",
    "sampling_rate",
    "sample_frequency",
    "sampling_freq",
    "srate",
    "sfreq",
    "fsamp",
    "fsample",
    "sF",
    "sr",
    "rate",
];
const INTERVAL_NAMES: [&str; 6] = [
    "isi",
    "interval",
    "sample_interval",
    "sampling_interval",
    "sample_period",
    "dt",
];
/// Arrays that describe a recording are no longer than this.
const LONGEST_LIST: usize = 1 << 16;

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Numbers(Matrix),
    /// One string per row.
    Text(Vec<String>),
    Cell(Vec<Value>),
    /// Cells in so many rows, column by column.
    CellMatrix(usize, Vec<Value>),
    /// An array with its attributes.
    Described(Box<Value>, Vec<(String, Value)>),
    Structure(Vec<(String, Value)>),
    /// What it is, in words.
    Other(&'static str),
}

/// The strings of a character matrix, which is stored column by column.
pub(crate) fn rows_of_text(codes: &[f64], row_count: usize) -> Value {
    let row = |row: usize| {
        let codes = codes.iter().skip(row).step_by(row_count);
        // MATLAB counts in UTF-16, and NumPy in whole characters.
        let units = codes.flat_map(|&code| match char::from_u32(code as u32) {
            Some(letter) => letter.encode_utf16(&mut [0; 2]).to_vec(),
            None => vec![code as u16],
        });
        let text = String::from_utf16_lossy(&units.collect::<Vec<_>>());
        text.trim_end_matches([' ', '\0']).to_owned()
    };
    Value::Text((0..row_count.min(codes.len())).map(row).collect())
}

/// A file's variables in order, each under a path such as `session.trials{2}.emg`.
pub(crate) struct Variables<'a> {
    pub source: &'a dyn Source,
    pub format: &'static str,
    entries: Vec<(String, Value)>,
    /// The rows and cells of each array of cells that has several rows.
    cell_shapes: Vec<(String, (usize, usize))>,
    top_count: usize,
    inner_count: usize,
}

/// Splits a path after the structure that holds it.
pub(super) fn split(path: &str) -> (&str, &str) {
    path.split_at(path.rfind('.').map_or(0, |at| at + 1))
}

/// The number in a name such as `SIG{3}`.
pub(super) fn cell_number(name: &str, array: &str) -> Option<usize> {
    name.strip_prefix(array)?
        .strip_prefix('{')?
        .strip_suffix('}')?
        .parse()
        .ok()
}

impl<'a> Variables<'a> {
    pub fn new(source: &'a dyn Source, format: &'static str) -> Self {
        Self {
            source,
            format,
            entries: Vec::new(),
            cell_shapes: Vec::new(),
            top_count: 0,
            inner_count: 0,
        }
    }

    /// Counts a variable that is about to be read.
    pub fn count_item(&mut self) -> Result<(), ReadError> {
        self.top_count += 1;
        limits::check_items(self.top_count)
    }

    /// Counts cells or fields. Too many are passed over, so that they spoil no recording beside them.
    pub fn has_room_for(&mut self, count: usize) -> bool {
        let has_room = count <= limits::MOST_ITEMS - self.inner_count;
        self.inner_count += if has_room { count } else { 0 };
        has_room
    }

    pub fn add(&mut self, path: String, value: Value) {
        match value {
            Value::Structure(fields) => {
                for (name, value) in fields {
                    self.add(format!("{path}.{name}"), value);
                }
            }
            Value::Described(value, attributes) => {
                self.add(path.clone(), *value);
                self.add(path, Value::Structure(attributes));
            }
            Value::CellMatrix(row_count, items) => {
                self.cell_shapes
                    .extend((row_count > 1).then(|| (path.clone(), (row_count, items.len()))));
                self.add(path, Value::Cell(items));
            }
            Value::Cell(mut items) if items.len() == 1 => self.add(path, items.remove(0)),
            Value::Cell(items) => {
                let text = |item: &Value| match item {
                    Value::Text(rows) => Some(rows.concat()),
                    Value::Numbers(matrix) if matrix.len() == 0 => Some(String::new()),
                    _ => None,
                };
                if let Some(rows) = items.iter().map(text).collect() {
                    return self.entries.push((path, Value::Text(rows)));
                }
                for (number, item) in (1..).zip(items) {
                    self.add(format!("{path}{{{number}}}"), item);
                }
            }
            value => self.entries.push((path, value)),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn matrices(&self) -> impl Iterator<Item = (&str, &Matrix)> {
        self.entries.iter().filter_map(|(path, value)| match value {
            Value::Numbers(matrix) => Some((path.as_str(), matrix)),
            _ => None,
        })
    }

    /// The variables of the structure that holds `path`, or of the file if none does.
    pub(super) fn beside<'b>(&'b self, path: &'b str) -> Scope<'a, 'b> {
        Scope {
            variables: self,
            prefix: split(path).0,
        }
    }

    /// What there is, for a message.
    pub(super) fn contents(&self) -> String {
        some_names(self.entries.iter().map(|(path, value)| match value {
            Value::Numbers(matrix) => {
                let mut lengths: Vec<_> = matrix.dimensions.iter().map(usize::to_string).collect();
                if matrix.is_row_major {
                    lengths.reverse();
                }
                format!("{path}: {}", lengths.join("×"))
            }
            Value::Other(what) => format!("{path}: {what}"),
            _ => format!("{path}: text"),
        }))
        .to_string()
    }

    /// Whether the structure `name` is there.
    pub fn has_structure(&self, name: &str) -> bool {
        let is_field = |path: &str| {
            path.strip_prefix(name)
                .is_some_and(|rest| rest.starts_with('.'))
        };
        self.entries.iter().any(|(path, _)| is_field(path))
    }

    /// The numbers in the cells of the array at `path`, each with its row, column by column.
    pub fn cells(&self, path: &str) -> impl Iterator<Item = (usize, &Matrix)> {
        let shape = self.beside(path).cell_shape(split(path).1);
        let row_count = shape.map_or(1, |(row_count, _)| row_count);
        self.matrices().filter_map(move |(own, matrix)| {
            // A cell array of one is laid out as its content.
            let number = if own == path {
                1
            } else {
                cell_number(own, path)?
            };
            Some((number.checked_sub(1)? % row_count, matrix))
        })
    }

    pub fn require(&self, wanted: &str) -> Result<(&str, &Matrix), ReadError> {
        let exact = self.matrices().find(|(path, _)| *path == wanted);
        let near = || (self.matrices()).find(|(path, _)| path.eq_ignore_ascii_case(wanted));
        exact
            .or_else(near)
            .ok_or_else(|| ReadError::MissingVariable {
                wanted: wanted.to_owned(),
                found: self.contents(),
            })
    }
}

/// The variables that stand together. Names match whatever their case and underscores.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a, 'b> {
    pub variables: &'b Variables<'a>,
    prefix: &'b str,
}

impl<'b> Scope<'_, 'b> {
    fn get(self, wanted: &str) -> Option<&'b Value> {
        let wanted = key(wanted);
        self.variables.entries.iter().find_map(|(path, value)| {
            let (prefix, name) = split(path);
            (prefix == self.prefix && key(name) == wanted).then_some(value)
        })
    }

    pub fn matrices(self) -> impl Iterator<Item = (&'b str, &'b Matrix)> {
        self.variables.matrices().filter_map(move |(path, matrix)| {
            let (prefix, name) = split(path);
            (prefix == self.prefix).then_some((name, matrix))
        })
    }

    pub fn matrix(self, wanted: &str) -> Option<&'b Matrix> {
        match self.get(wanted)? {
            Value::Numbers(matrix) if matrix.len() > 0 => Some(matrix),
            _ => None,
        }
    }

    /// The values of a short array, or none.
    pub fn list(self, wanted: &str) -> Result<Vec<f64>, ReadError> {
        let matrix = self
            .matrix(wanted)
            .filter(|matrix| matrix.len() <= LONGEST_LIST);
        matrix.map_or(Ok(Vec::new()), |matrix| {
            matrix.values(self.variables.source)
        })
    }

    pub fn scalar(self, wanted: &str) -> Result<Option<f64>, ReadError> {
        let values = self.list(wanted)?;
        Ok(values.first().copied().filter(|_| values.len() == 1))
    }

    /// How many rows and cells an array of cells has, if it has several rows.
    pub fn cell_shape(self, name: &str) -> Option<(usize, usize)> {
        let found = self
            .variables
            .cell_shapes
            .iter()
            .find(|(path, _)| split(path) == (self.prefix, name));
        found.map(|(_, shape)| *shape)
    }

    /// The rate that is stated in the attributes of the array `name`, beside it, or further out.
    pub fn rate_hz(self, name: &str) -> Result<Option<f64>, ReadError> {
        let inside = format!("{}{name}.", self.prefix);
        let ends = inside.rmatch_indices('.').map(|(at, _)| at + 1).chain([0]);
        for scope in ends.map(|end| self.variables.beside(&inside[..end])) {
            for name in RATE_NAMES {
                if let Some(rate_hz) = scope.scalar(name)? {
                    return Ok(Some(rate_hz));
                }
            }
            for name in INTERVAL_NAMES {
                let unit = scope.strings(&format!("{name}_units")).concat();
                // Without a unit, only seconds make a fortieth or less a likely interval.
                let interval_s = |size: f64| {
                    seconds_in(&unit)
                        .map(|unit_s| size * unit_s)
                        .or((size <= 0.025).then_some(size))
                };
                if let Some(interval_s) = scope
                    .scalar(name)?
                    .filter(|&size| size > 0.0)
                    .and_then(interval_s)
                {
                    return Ok(Some(super::rate_of_interval(interval_s)));
                }
            }
        }
        Ok(None)
    }

    pub fn strings(self, wanted: &str) -> &'b [String] {
        match self.get(wanted) {
            Some(Value::Text(rows)) => rows,
            _ => &[],
        }
    }
}
