//! Messages as typed values, worded from the Fluent catalogue `static/messages/en.ftl`.
//!
//! A type derives [`Message`], and each of its variants has an entry in the catalogue. It becomes a
//! [`Text`] to be kept with others, sent or stored, and is worded only when it is displayed.

mod argument;
mod catalogue;
mod recognition;
mod text;

pub use argument::{Argument, ToArgument};
pub use myosyn_messages_derive::{Message, english};
pub use text::Text;
