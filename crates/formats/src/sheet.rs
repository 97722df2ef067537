//! What every reader makes of a file's header, before any sample is read.

use myosyn_signal::{Channel, Grid};

use crate::{ChannelsIn, ReadError, Role, understand::Intake};

#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    /// Empty where the file gives none.
    pub name: String,
    /// The part of the name that tells what it is, where the rest is a stream's or a sensor's.
    pub own_name: Option<String>,
    pub unit: String,
    /// Further words that tell what it is, such as its sensor's type.
    pub context: String,
    /// Where the format settles it.
    pub role: Option<Role>,
    /// Where the file states it.
    pub sample_rate_hz: Option<f64>,
    /// For text, no more than a bound.
    pub sample_count: usize,
    /// How many samples the header says there should be.
    pub promised_count: Option<usize>,
    /// The time of each sample, as an index into the sheet's `clocks`.
    pub clock: Option<usize>,
}

impl Column {
    pub fn new(name: impl Into<String>, unit: impl Into<String>, sample_count: usize) -> Self {
        Self {
            name: name.into(),
            unit: unit.into(),
            sample_count,
            ..Self::default()
        }
    }

    pub fn with_role(self, role: Role) -> Self {
        Self {
            role: Some(role),
            ..self
        }
    }

    pub fn channel(&self) -> Channel {
        Channel::new(&self.name, &self.unit)
    }
}

/// An event, timed like the sheet's clocks, or from the first sample where it has none.
#[derive(Clone, Debug)]
pub(crate) struct Event {
    pub time_s: f64,
    pub duration_s: Option<f64>,
    pub text: String,
}

/// When a column's samples were taken.
pub(crate) enum Clock {
    /// A stamp for each sample.
    Stamps(Vec<f64>),
    /// The start of each record, how long one lasts, and how many samples it holds.
    Records(std::rc::Rc<[f64]>, f64, usize),
}

/// Hands every column's values to the intake, in runs.
pub(crate) type Pour<'a> = Box<dyn FnOnce(&mut Intake) -> Result<(), ReadError> + 'a>;

pub(crate) struct Sheet<'a> {
    pub format: String,
    pub columns: Vec<Column>,
    pub pour: Pour<'a>,
    /// With indices that count all columns.
    pub grids: Vec<Grid>,
    pub clocks: Vec<Clock>,
    pub events: Vec<Event>,
    pub variables: Vec<String>,
    pub channels_in: Option<ChannelsIn>,
    pub is_text: bool,
    /// Whether the layout leaves nothing to infer.
    pub is_explicit: bool,
    pub simulated: bool,
    pub warnings: Vec<String>,
}

impl<'a> Sheet<'a> {
    pub fn new(
        format: impl Into<String>,
        columns: Vec<Column>,
        pour: impl FnOnce(&mut Intake) -> Result<(), ReadError> + 'a,
    ) -> Self {
        Self {
            format: format.into(),
            columns,
            pour: Box::new(pour),
            grids: Vec::new(),
            clocks: Vec::new(),
            events: Vec::new(),
            variables: Vec::new(),
            channels_in: None,
            is_text: false,
            is_explicit: false,
            simulated: false,
            warnings: Vec::new(),
        }
    }
}

/// A few of a file's own names, fit for a message.
pub(crate) fn some_names<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>) -> String {
    const SHOWN_COUNT: usize = 6;
    let mut names = names.into_iter();
    let quoted = |name: Name| format!("\"{}\"", crate::table::quotation(name.as_ref()));
    let shown: Vec<String> = names.by_ref().take(SHOWN_COUNT).map(quoted).collect();
    match names.count() {
        0 if shown.is_empty() => "nothing".into(),
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
