//! Readers and writers of recordings, and the versioned envelope of our own JSON documents.
//!
//! Everything works on bytes or a [`Source`]; opening files is the caller's job. Each reader turns
//! a header into a sheet of columns, and then reads the samples into one shared sink. Roles,
//! rates and gaps are interpreted there, the same way for every format.

mod archive;
mod arrays;
pub mod bids;
mod c3d;
pub mod capture;
mod choices;
mod column;
mod description;
pub mod document;
mod edf;
mod encoding;
mod error;
pub mod export;
pub mod folder;
mod force;
mod gaps;
mod grids;
mod import;
mod interpret;
mod label_preview;
mod limits;
mod listed_names;
pub mod lsl;
mod mat;
mod matrix;
mod npy;
mod number;
mod otb;
mod read;
mod recognise;
mod sensors;
mod source;
pub mod table;
mod text;
mod trains;
mod unsupported;
mod warning;
mod wfdb;
pub mod workbook;
mod xdf;
mod xml;

pub use choices::{ChannelKind, ChannelsIn, Choices, ReadOptions, Role};
pub use description::{
    Annotation, ChannelSummary, ColumnSummary, Description, LabelPreview, Preview,
};
pub use encoding::{CodePageDecoder, set_code_page_decoder};
pub use error::{ReadError, WriteError};
pub use export::write_mat;
pub use force::force_among;
pub use grids::{GRID_CODES, chosen as named_grids};
pub use import::Import;

pub use read::{
    describe, inspect, is_self_explanatory, open, open_or_at, preview, read, read_variable,
};
pub use source::{Source, head, text_of};
pub use trains::{Trains, TrainsError, read_trains};
