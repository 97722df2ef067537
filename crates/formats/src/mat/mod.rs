//! MAT files (MathWorks, "MAT-File Format"): v4, v5, which `-v6` and `-v7` write, and v7.3.
//!
//! Our own readers, because the available crates hold whole variables in memory, and either skip
//! cells and text or panic on damaged input, and a panic cannot be caught in WebAssembly.

pub(crate) mod hdf5;
pub(crate) mod v4;
pub(crate) mod v5;
mod writer;

pub(crate) use writer::{Array, Writer};

pub(crate) const HEADER_BYTES: usize = 128;

/// Data types of table 1-1.
mod data_type {
    pub(super) const INT8: u32 = 1;
    pub(super) const UINT8: u32 = 2;
    pub(super) const INT16: u32 = 3;
    pub(super) const UINT16: u32 = 4;
    pub(super) const INT32: u32 = 5;
    pub(super) const UINT32: u32 = 6;
    pub(super) const SINGLE: u32 = 7;
    pub(super) const DOUBLE: u32 = 9;
    pub(super) const INT64: u32 = 12;
    pub(super) const UINT64: u32 = 13;
    pub(super) const MATRIX: u32 = 14;
    pub(super) const COMPRESSED: u32 = 15;
    pub(super) const UTF8: u32 = 16;
    pub(super) const UTF16: u32 = 17;
    pub(super) const UTF32: u32 = 18;
}

/// Array classes of table 1-3.
mod class {
    pub(super) const CELL: u32 = 1;
    pub(super) const STRUCT: u32 = 2;
    pub(super) const CHAR: u32 = 4;
    pub(super) const DOUBLE: u32 = 6;
    pub(super) const SINGLE: u32 = 7;
    pub(super) const UINT64: u32 = 15;
    pub(super) const OPAQUE: u32 = 17;
}
