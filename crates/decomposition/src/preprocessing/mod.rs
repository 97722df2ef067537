//! Stage 1: choosing an excerpt, reducing it to principal components and whitening it.

pub(crate) mod excerpt;
pub(crate) mod postures;
pub(crate) mod whitening;
