//! From bytes to text: Unicode by the standard library, and code pages by the WHATWG's tables.
//!
//! Those tables would be over 100 kB of the page's download, and every browser has them. So there
//! the page hands its own decoder to [`set_code_page_decoder`], in place of the `encoding_rs` crate.

use std::{borrow::Cow, sync::OnceLock};

/// Gives the text of bytes in the code page of this label, or nothing if there is no such page.
pub type CodePageDecoder = fn(&str, &[u8]) -> Option<String>;

static DECODER: OnceLock<CodePageDecoder> = OnceLock::new();

/// Says how text that is not Unicode is read. Only WebAssembly needs it, where without it such
/// text is taken for Latin-1.
pub fn set_code_page_decoder(decoder: CodePageDecoder) {
    DECODER.get_or_init(|| decoder);
}

#[cfg(not(target_arch = "wasm32"))]
fn built_in(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
    Some(encoding.decode_without_bom_handling(bytes).0.into())
}

#[cfg(target_arch = "wasm32")]
fn built_in(label: &str, bytes: &[u8]) -> Option<String> {
    (label == "windows-1252").then(|| bytes.iter().map(|&byte| char::from(byte)).collect())
}

fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    DECODER.get().copied().unwrap_or(built_in)(label, bytes)
}

/// A code page by its label, padded with spaces. None has a longer one.
#[derive(Clone, Copy)]
pub(crate) struct CodePage([u8; 20]);

impl CodePage {
    /// What old programs write.
    pub const WESTERN: Self = Self(*b"windows-1252        ");

    pub fn named(label: &str) -> Option<Self> {
        decode(label, &[])?;
        format!("{:20}", label.trim())
            .as_bytes()
            .try_into()
            .ok()
            .map(Self)
    }

    /// Text that is UTF-8 is read as that.
    pub fn text(self, bytes: &[u8]) -> Cow<'_, str> {
        let in_page = || decode(str::from_utf8(&self.0).ok()?.trim_end(), bytes);
        str::from_utf8(bytes).map_or_else(|_| in_page().unwrap_or_default().into(), Into::into)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unicode {
    Utf8,
    Utf16 { is_big_endian: bool },
}

impl Unicode {
    /// The form that a file's first bytes show, and the length of its byte-order mark.
    pub fn of(head: &[u8]) -> Option<(Self, usize)> {
        let utf16 = |is_big_endian| Self::Utf16 { is_big_endian };
        Some(match head {
            [0xef, 0xbb, 0xbf, ..] => (Self::Utf8, 3),
            [0xff, 0xfe, ..] => (utf16(false), 2),
            [0xfe, 0xff, ..] => (utf16(true), 2),
            [1..=255, 0, 1..=255, 0, ..] => (utf16(false), 0),
            [0, 1..=255, 0, 1..=255, ..] => (utf16(true), 0),
            _ => return None,
        })
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        let Self::Utf16 { is_big_endian } = self else {
            return String::from_utf8_lossy(bytes);
        };
        let unit = if is_big_endian {
            u16::from_be_bytes
        } else {
            u16::from_le_bytes
        };
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units).into()
    }

    /// Whether a piece of UTF-16 ends between the two halves of a character.
    pub fn is_cut(self, bytes: &[u8]) -> bool {
        match (self, bytes) {
            (
                Self::Utf16 {
                    is_big_endian: true,
                },
                [.., high, _],
            )
            | (
                Self::Utf16 {
                    is_big_endian: false,
                },
                [.., high],
            ) => (0xd8..0xdc).contains(high),
            _ => false,
        }
    }
}

/// Text in any of Unicode's forms, without its mark.
pub(crate) fn unicode(bytes: &[u8]) -> Cow<'_, str> {
    let (form, mark_bytes) = Unicode::of(bytes).unwrap_or((Unicode::Utf8, 0));
    form.decode(&bytes[mark_bytes..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_is_cut_only_between_whole_characters() {
        for (is_big_endian, unit) in [
            (true, u16::to_be_bytes as fn(u16) -> [u8; 2]),
            (false, u16::to_le_bytes),
        ] {
            let bytes: Vec<u8> = "\u{feff}µ💪".encode_utf16().flat_map(unit).collect();
            assert_eq!(unicode(&bytes), "µ💪");
            let cuts =
                [4, 6, 8].map(|length| Unicode::Utf16 { is_big_endian }.is_cut(&bytes[..length]));
            assert_eq!(cuts, [false, true, false]);
        }
    }
}
