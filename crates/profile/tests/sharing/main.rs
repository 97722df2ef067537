//! Progress over days, and what is sent to other people.

mod links;
mod progress;
mod support;
