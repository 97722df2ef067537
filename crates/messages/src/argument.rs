//! The values that a message can be given.

use serde::{Deserialize, Serialize};

use crate::Text;

/// The value of one of a message's variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Argument(pub(crate) Value);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Value {
    Text(Text),
    /// In decimal digits, which are exact for every type of number and can hold NaN in JSON.
    Number(String),
    List(Vec<Argument>),
}

/// A type that a message's field can have.
///
/// A list is worded with commas between its items, and `None` as nothing. A `bool` selects the
/// variant `[true]` or `[false]`.
pub trait ToArgument {
    /// The value as a message keeps it.
    fn to_argument(&self) -> Argument;
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self(Value::Text(text))
    }
}

impl ToArgument for Text {
    fn to_argument(&self) -> Argument {
        self.clone().into()
    }
}

macro_rules! arguments {
    ($make:expr => $($kind:ty),*) => {$(
        impl ToArgument for $kind {
            fn to_argument(&self) -> Argument {
                Argument($make(self.to_string()))
            }
        }
    )*};
}

arguments!(Value::Number => u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64);
arguments!(|words| Value::Text(Text::verbatim(words)) => str, String, char, bool);

impl<T: ToArgument> ToArgument for [T] {
    fn to_argument(&self) -> Argument {
        Argument(Value::List(self.iter().map(T::to_argument).collect()))
    }
}

impl<T: ToArgument> ToArgument for Vec<T> {
    fn to_argument(&self) -> Argument {
        self.as_slice().to_argument()
    }
}

impl<T: ToArgument> ToArgument for Option<T> {
    fn to_argument(&self) -> Argument {
        self.as_slice().to_argument()
    }
}

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}

impl<T: ToArgument + ?Sized> ToArgument for Box<T> {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}
