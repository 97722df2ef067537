//! Every reader and writer of recordings, held to the same demands.

mod conformance;
mod damage;
mod labels;
mod round_trips;
mod support;
mod tables;
mod understanding;
