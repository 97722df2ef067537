//! Synergies by non-negative matrix factorisation: how many there are, how they cluster, and the
//! statistics that compare them.
//!
//! *Activity* is a non-negative array of time steps by sources, where a source is a channel's
//! envelope or a motor unit's discharge rate. It is approximated as activations (steps by
//! synergies) times weights (synergies by sources).

mod clustering;
#[doc(hidden)]
pub mod dense;
mod descent;
mod factorisation;
mod least_squares;
mod rank;
mod score;
pub mod similarity;
pub mod statistics;
mod validation;

pub use clustering::{Clustering, Metric};
pub use factorisation::{Factorisation, FactorisationSettings, factorise};
pub use least_squares::NonNegativeSolver;
pub use rank::{
    ENOUGH_R_SQUARED, Extraction, Fit, HIGHEST_RANK, LEAST_VAF, RankRule, SMALL_MEAN_SQUARED_ERROR,
    extract, line_error, rank_by_vaf_gain,
};
pub use score::Score;
pub use validation::{ENOUGH_CHANNEL_VAF, ENOUGH_VAF, Validated};
