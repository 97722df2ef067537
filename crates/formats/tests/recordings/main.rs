//! Every reader and writer of recordings, held to the same demands.

mod conformance;
mod damage;
mod edf_export;
mod exports_of_others;
mod exports_of_version_1;
mod joining;
mod labels;
mod otb;
mod roles;
mod round_trips;
mod support;
mod tables;
mod understanding;
mod unit_exports;
