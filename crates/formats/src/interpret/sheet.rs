//! What every reader makes of a file's header, before any sample is read.

use myosyn_messages::Text;
use myosyn_signal::Grid;

use super::sink::SampleSink;
use crate::{ChannelsIn, ReadError, column::Column};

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

/// Hands every column's values to the sink, in runs.
pub(crate) type ReadSamples<'a> = Box<dyn FnOnce(&mut SampleSink) -> Result<(), ReadError> + 'a>;

pub(crate) struct Sheet<'a> {
    pub format: String,
    pub columns: Vec<Column>,
    pub read_samples: ReadSamples<'a>,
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
    pub warnings: Vec<Text>,
}

impl<'a> Sheet<'a> {
    pub fn new(
        format: impl Into<String>,
        columns: Vec<Column>,
        read_samples: impl FnOnce(&mut SampleSink) -> Result<(), ReadError> + 'a,
    ) -> Self {
        Self {
            format: format.into(),
            columns,
            read_samples: Box::new(read_samples),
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
