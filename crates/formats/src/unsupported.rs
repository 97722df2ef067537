//! Formats that people may try and that are not read, each with how to get its samples out.

use myosyn_messages::english;

use crate::ReadError;

/// How a format's files are known by their first bytes.
enum Signature {
    /// These bytes, at this offset.
    At(usize, &'static [u8]),
    Test(fn(&[u8]) -> bool),
    /// Its maker has published none.
    Unknown,
}

use Signature::{At, Test, Unknown};

const AS_CSV: &str = english!("remedy-as-csv");
const UNPACK: &str = english!("remedy-unpack");
const EXPORT: &str = english!("remedy-export");
const SPIKE2: &str = english!("remedy-spike2");

/// The signature, the usual extensions, what it is and what to do.
#[rustfmt::skip]
const FORMATS: &[(Signature, &str, &str, &str)] = &[
    (At(0, b"\xd0\xcf\x11\xe0"), "xls", english!("unsupported-office"), AS_CSV),
    (At(0, b"\x1f\x8b"), "", english!("unsupported-gzip"), english!("remedy-unpack-or-own")),
    (At(0, b"7z\xbc\xaf"), "", english!("unsupported-seven-zip"), UNPACK),
    (At(0, b"Rar!\x1a"), "", english!("unsupported-rar"), UNPACK),
    (At(0, b"%PDF-"), "", english!("unsupported-pdf"), EXPORT),
    (At(0, b"RIFF"), "", english!("unsupported-sound"), EXPORT),
    (At(0, b"TDSm"), "tdms", english!("unsupported-tdms"), EXPORT),
    (At(0, b"GDF "), "gdf", english!("unsupported-gdf"), EXPORT),
    (At(0, b"\x80\x04\x95"), "pkl pickle", english!("unsupported-pickle"), english!("remedy-numpy")),
    (At(0, b"PAR1"), "parquet", english!("unsupported-parquet"), english!("remedy-pandas")),
    (At(0, b"version https://git-lfs"), "", english!("unsupported-lfs"), english!("remedy-lfs")),
    (At(0, b"POLY SAMPLE FILE"), "poly5 s00", english!("unsupported-poly5"), english!("remedy-poly5")),
    (At(16, b"datx"), "hpf", english!("unsupported-hpf"), english!("remedy-hpf")),
    (At(2, b"(C) CED 87"), "smr", english!("unsupported-spike2"), SPIKE2),
    (Unknown, "smrx", english!("unsupported-spike2"), SPIKE2),
    (Test(is_acq), "acq", english!("unsupported-acq"), english!("remedy-acq")),
    (Unknown, "adicht adidat", english!("unsupported-labchart"), english!("remedy-labchart")),
    (Test(is_brain_vision), "vhdr vmrk", english!("unsupported-brain-vision"), english!("remedy-mne")),
    (Unknown, "qtm", english!("unsupported-qualisys"), english!("remedy-c3d")),
    (Unknown, "x1d x2d", english!("unsupported-vicon"), english!("remedy-c3d")),
];

/// AcqKnowledge starts with its revision and the length of its header, in either byte order.
fn is_acq(head: &[u8]) -> bool {
    let Some(([revision, header_bytes], _)) = head
        .get(2..)
        .and_then(|rest| rest.as_chunks().0.split_first_chunk())
    else {
        return false;
    };
    [u32::from_le_bytes, u32::from_be_bytes]
        .iter()
        .any(|whole| {
            (30..=200).contains(&whole(*revision))
                && (1000..100_000).contains(&whole(*header_bytes))
        })
}

fn is_brain_vision(head: &[u8]) -> bool {
    let first_line = head.split(|&byte| byte == b'\n').next().unwrap_or_default();
    memchr::memmem::find(first_line, b"Vision Data Exchange").is_some()
}

fn find(is_it: impl Fn(&Signature, &str) -> bool) -> Option<ReadError> {
    let found = FORMATS
        .iter()
        .find(|(signature, extensions, ..)| is_it(signature, extensions));
    found.map(|&(.., kind, remedy)| ReadError::Unsupported { kind, remedy })
}

pub(crate) fn by_content(head: &[u8]) -> Option<ReadError> {
    find(|signature, _| match signature {
        At(offset, bytes) => head
            .get(*offset..)
            .is_some_and(|rest| rest.starts_with(bytes)),
        Test(test) => test(head),
        Unknown => false,
    })
}

impl ReadError {
    /// The same, but where a file was not recognised and its name tells its format, that format.
    #[must_use]
    pub fn for_file_named(self, name: &str) -> Self {
        let extension = name
            .rsplit_once('.')
            .map(|(_, extension)| extension.to_ascii_lowercase());
        match (&self, extension.as_deref()) {
            (Self::Foreign, Some("dat")) => Self::MissingHeader,
            (Self::Foreign, Some(own)) => {
                find(|_, extensions| extensions.split_whitespace().any(|each| each == own))
                    .unwrap_or(self)
            }
            _ => self,
        }
    }
}
