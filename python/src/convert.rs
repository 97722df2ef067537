//! Names, arrays and tables on their way in and out.

use myosyn::ndarray::Array2;
use numpy::{Element, PyArray1, PyReadonlyArray2};
use pyo3::{prelude::*, types::PyDict};

use crate::error::MyosynError;

/// The one of `all` whose `name` is `wanted`, for the argument `what`.
pub fn one_of<T: Copy, Name: AsRef<str>>(
    what: &str,
    all: &[T],
    name: impl Fn(T) -> Name,
    wanted: &str,
) -> PyResult<T> {
    let found = all.iter().find(|&&each| name(each).as_ref() == wanted);
    found.copied().ok_or_else(|| {
        let names = Vec::from_iter(all.iter().map(|&each| name(each).as_ref().to_owned()));
        let names = names.join(", ");
        MyosynError::new_err(format!(
            "there is no {what} \"{wanted}\"; give one of {names}"
        ))
    })
}

/// A copy, since Python may change the array once the GIL is released.
pub fn owned(array: &PyReadonlyArray2<'_, f32>) -> Array2<f32> {
    match array.as_array() {
        // NumPy gives an empty array strides that ndarray will not own.
        empty if empty.is_empty() => Array2::zeros(empty.dim()),
        view => view.as_standard_layout().into_owned(),
    }
}

pub fn array<T: Element>(py: Python<'_>, values: impl IntoIterator<Item = T>) -> Bound<'_, PyAny> {
    PyArray1::from_iter(py, values).into_any()
}

/// Signed, so that the difference of two does not wrap.
pub fn indices(py: Python<'_>, values: impl IntoIterator<Item = usize>) -> Bound<'_, PyAny> {
    array(py, values.into_iter().map(|index| index as i64))
}

/// Builds a `dict` of columns, with a row for each item.
pub struct Table<'a, 'py, Row> {
    rows: &'a [Row],
    pub columns: Bound<'py, PyDict>,
}

impl<'a, 'py, Row> Table<'a, 'py, Row> {
    pub fn new(py: Python<'py>, rows: &'a [Row]) -> Self {
        let columns = PyDict::new(py);
        Self { rows, columns }
    }

    pub fn add<T: Element>(&self, name: &str, cell: impl Fn(&Row) -> T) -> PyResult<()> {
        let column = array(self.columns.py(), self.rows.iter().map(cell));
        self.columns.set_item(name, column)
    }

    pub fn add_text(&self, name: &str, cell: impl Fn(&Row) -> String) -> PyResult<()> {
        let cells = Vec::from_iter(self.rows.iter().map(cell));
        let numpy = self.columns.py().import("numpy")?;
        (self.columns).set_item(name, numpy.call_method1("array", (cells, "str"))?)
    }
}
