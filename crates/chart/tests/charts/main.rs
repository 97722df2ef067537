//! Scales and marks, against closed forms and over seeded random values.

mod marks;
mod scales;
