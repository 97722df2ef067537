//! What every reader makes of a file's header, before any sample is read.

use myosyn_messages::Text;
use myosyn_signal::Grid;

use super::sink::SampleSink;
use crate::{ChannelsIn, ReadError, Source, column::Column};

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

impl Clock {
    pub fn start_s(&self) -> Option<f64> {
        match self {
            Self::Stamps(stamps) => stamps.first().copied(),
            Self::Records(starts_s, ..) => starts_s.first().copied(),
        }
    }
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
    /// Whether it is several files, end to end.
    pub is_joined: bool,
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
            is_joined: false,
            simulated: false,
            warnings: Vec::new(),
        }
    }

    /// The same sheet, with its samples read in another way.
    pub fn with_reader<'b>(
        self,
        read_samples: impl FnOnce(&mut SampleSink) -> Result<(), ReadError> + 'b,
    ) -> Sheet<'b> {
        Sheet {
            read_samples: Box::new(read_samples),
            format: self.format,
            columns: self.columns,
            grids: self.grids,
            clocks: self.clocks,
            events: self.events,
            variables: self.variables,
            channels_in: self.channels_in,
            is_text: self.is_text,
            is_explicit: self.is_explicit,
            is_joined: self.is_joined,
            simulated: self.simulated,
            warnings: self.warnings,
        }
    }

    /// The sheet that `read` makes of a file which nobody else keeps. A sheet borrows its file, so
    /// the header is read a second time when the samples are wanted.
    pub fn owning(
        file: Box<dyn Source + 'a>,
        read: impl Fn(&dyn Source) -> Result<Sheet<'_>, ReadError> + 'a,
    ) -> Result<Self, ReadError> {
        let header = read(&*file)?.with_reader(|_| Ok(()));
        Ok(header.with_reader(move |sink| (read(&*file)?.read_samples)(sink)))
    }
}
