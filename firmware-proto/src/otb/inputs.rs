//! The sockets of a Quattrocento.

use core::{ops::Range, str::FromStr};

const IN_COUNT: usize = 8;
const IN_CHANNELS: usize = 16;
const MULTIPLE_CHANNELS: usize = 64;
const NAMES: [&str; 12] = [
    "in1",
    "in2",
    "in3",
    "in4",
    "in5",
    "in6",
    "in7",
    "in8",
    "multiple1",
    "multiple2",
    "multiple3",
    "multiple4",
];

/// Those inputs of a Quattrocento that have electrodes on them: at least one.
///
/// They are parsed from `all`, or from a list such as `in1,multiple1,multiple2`. Channels keep the
/// amplifier's order, IN 1 to 8 and then MULTIPLE IN 1 to 4, whatever the order of the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inputs(u16);

impl Inputs {
    /// All twelve: 384 channels.
    pub const ALL: Self = Self((1 << NAMES.len()) - 1);

    /// The amplifier sends its first one to four banks, each of two INs and one MULTIPLE IN.
    pub(super) fn bank_count(self) -> usize {
        let bank = |index: usize| index.checked_sub(IN_COUNT).unwrap_or(index / 2);
        1 + self.indices().map(bank).max().unwrap_or(0)
    }

    /// The number of words that the banks fill, chosen or not.
    pub(super) fn bank_word_count(self) -> usize {
        self.bank_count() * (2 * IN_CHANNELS + MULTIPLE_CHANNELS)
    }

    /// Where each chosen input lies in a sample.
    pub(super) fn words(self) -> impl Iterator<Item = Range<usize>> {
        let first_multiple = self.bank_count() * 2 * IN_CHANNELS;
        self.indices().map(move |index| {
            let (start, length) = match index.checked_sub(IN_COUNT) {
                None => (index * IN_CHANNELS, IN_CHANNELS),
                Some(index) => (
                    first_multiple + index * MULTIPLE_CHANNELS,
                    MULTIPLE_CHANNELS,
                ),
            };
            start..start + length
        })
    }

    fn indices(self) -> impl Iterator<Item = usize> {
        (0..NAMES.len()).filter(move |index| self.0 & (1 << index) != 0)
    }
}

impl FromStr for Inputs {
    type Err = UnknownInput;

    fn from_str(list: &str) -> Result<Self, UnknownInput> {
        if list.eq_ignore_ascii_case("all") {
            return Ok(Self::ALL);
        }
        list.split(',').try_fold(Self(0), |chosen, name| {
            let is_named = |known: &&str| known.eq_ignore_ascii_case(name.trim());
            let index = NAMES.iter().position(is_named).ok_or(UnknownInput)?;
            Ok(Self(chosen.0 | 1 << index))
        })
    }
}

/// A list of [`Inputs`] names one that does not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownInput;

impl core::fmt::Display for UnknownInput {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter.write_str(
            "a Quattrocento has no such input; give `all`, or any of in1 to in8 and multiple1 to \
             multiple4 with commas between them",
        )
    }
}

impl core::error::Error for UnknownInput {}
