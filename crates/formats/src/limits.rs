//! How much a file may ask for. Headers are held against these before anything is allocated.

use myosyn_messages::english;

use crate::ReadError;

/// Four times the channels of the largest amplifier, since some tables time every channel apart.
pub(crate) const MOST_COLUMNS: usize = 4096;
/// WebAssembly allows no single allocation beyond 2 GiB.
const MOST_VALUES: u64 = if usize::BITS < 64 {
    500_000_000
} else {
    2_000_000_000
};
/// Of structures, cells, groups and XML elements. It protects the stack.
pub(crate) const DEEPEST_NESTING: usize = 32;
/// Variables, cells, archive members or streams.
pub(crate) const MOST_ITEMS: usize = 20_000;
pub(crate) const MOST_ANNOTATIONS: usize = 1_000_000;
/// Of anything that is read whole: a description, a line of text, an HDF5 chunk.
pub(crate) const LARGEST_PIECE_BYTES: u64 = 256 << 20;
const MOST_UNPACKED_BYTES: u64 = 16_000_000_000;
/// Deflate cannot expand its input further than this, so a larger claim is damage.
const GREATEST_EXPANSION: u64 = 1032;
/// Measured signals shrink to a tenth at best. Only constants come near this.
const GREATEST_LARGE_EXPANSION: u64 = 500;

fn check(what: &'static str, found: u64, most: u64) -> Result<(), ReadError> {
    (found <= most)
        .then_some(())
        .ok_or(ReadError::Limit { what, found, most })
}

pub(crate) fn check_columns(count: usize) -> Result<(), ReadError> {
    check(
        english!("limit-channels"),
        count as u64,
        MOST_COLUMNS as u64,
    )
}

pub(crate) fn check_values(count: u64) -> Result<usize, ReadError> {
    check(english!("limit-samples"), count, MOST_VALUES).map(|()| count as usize)
}

pub(crate) fn check_items(count: usize) -> Result<(), ReadError> {
    check(english!("limit-parts"), count as u64, MOST_ITEMS as u64)
}

pub(crate) fn check_annotations(count: usize) -> Result<(), ReadError> {
    check(
        english!("limit-events"),
        count as u64,
        MOST_ANNOTATIONS as u64,
    )
}

pub(crate) fn check_nesting(depth: usize) -> Result<(), ReadError> {
    check(
        english!("limit-nesting"),
        depth as u64,
        DEEPEST_NESTING as u64,
    )
}

pub(crate) fn check_piece(size_bytes: u64) -> Result<usize, ReadError> {
    check(english!("limit-piece"), size_bytes, LARGEST_PIECE_BYTES).map(|()| size_bytes as usize)
}

pub(crate) fn check_expansion(packed_bytes: u64, unpacked_bytes: u64) -> Result<(), ReadError> {
    if unpacked_bytes / GREATEST_EXPANSION > packed_bytes {
        return Err(ReadError::Damaged(english!("damage-expansion")));
    }
    let most = (packed_bytes.saturating_mul(GREATEST_LARGE_EXPANSION))
        .clamp(LARGEST_PIECE_BYTES, MOST_UNPACKED_BYTES);
    check(english!("limit-unpacked"), unpacked_bytes, most)
}

/// Zeros whose memory is touched only as they are overwritten.
pub(crate) fn zeros(count: usize) -> Result<Vec<f32>, ReadError> {
    // `vec!` would abort where the memory is not to be had.
    let mut trial = Vec::<f32>::new();
    (trial.try_reserve_exact(count)).map_err(|_| ReadError::TooLarge)?;
    drop(std::hint::black_box(trial));
    Ok(vec![0.0; count])
}
