//! Stage 3: storing the learnt units as a model, and following them in a stream.

pub(crate) mod adaptation;
pub(crate) mod decoder;
pub(crate) mod model;
pub(crate) mod stream;
