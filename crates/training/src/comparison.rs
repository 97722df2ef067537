//! The name of a comparison of two controllers, whose content is not written.
#![allow(missing_docs)]

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Comparison {
    pub simulated: bool,
}
