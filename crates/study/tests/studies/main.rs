//! The studies against SciPy, scikit-learn, published factorisations and planted truths.

mod cohorts;
mod counts;
mod filters;
mod reports;
mod support;
mod surveys;
