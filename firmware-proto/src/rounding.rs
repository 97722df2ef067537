//! Rounding, which `core` lacks.

/// Saturates, and gives 0 for what is not a number.
pub(crate) fn nearest_i16(value: f32) -> i16 {
    (value + 0.5_f32.copysign(value)) as i16
}
