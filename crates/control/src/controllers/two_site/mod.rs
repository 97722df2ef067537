//! Control from two sites, after Fani et al. 2016: one closes the hand and the other opens it.

mod direction;
mod sites;

pub(crate) use direction::{Arbiter, Rule, stronger};
pub(crate) use sites::Survey;
pub use sites::{SitePair, Sites};
