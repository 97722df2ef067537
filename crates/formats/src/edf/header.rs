//! The header: fields of text, each of a fixed width.

use myosyn_messages::english;

use crate::{
    ReadError, Source, limits,
    number::{Kind, Number},
    source::words,
};

pub(crate) const PART_BYTES: usize = 256;
/// Label, transducer, unit, physical and digital range, filters, samples per record, and spare.
pub(crate) const SIGNAL_WIDTHS: [usize; 10] = [16, 80, 8, 8, 8, 8, 8, 80, 8, 32];
pub(crate) const BDF_SIGNATURE: &[u8] = b"\xffBIOSEMI";

pub(super) struct Signal {
    pub label: String,
    pub transducer: String,
    pub unit: String,
    /// From a stored number to the unit: times the first, plus the second.
    pub scale: Option<(f64, f64)>,
    pub record_samples: usize,
    /// Where its samples start in a record.
    pub offset: usize,
}

pub(super) struct Header {
    pub format: String,
    pub recording: String,
    pub number: Number,
    pub is_discontinuous: bool,
    pub size_bytes: u64,
    /// None where the recording was never closed.
    pub record_count: Option<u64>,
    pub record_s: f64,
    pub record_bytes: usize,
    pub signals: Vec<Signal>,
}

pub(crate) fn recognises(head: &[u8]) -> bool {
    // A table of numbers may begin as EDF does, but has a line break soon.
    let is_line = head
        .iter()
        .take(PART_BYTES)
        .any(|byte| b"\r\n".contains(byte));
    head.starts_with(BDF_SIGNATURE) || (head.starts_with(b"0       ") && !is_line)
}

fn number(field: &[u8]) -> Result<f64, ReadError> {
    let value = words(field).replace(',', ".").parse::<f64>().ok();
    (value.filter(|value| value.is_finite()))
        .ok_or(ReadError::Damaged(english!("damage-header-number")))
}

impl Signal {
    pub fn is_annotations(&self) -> bool {
        matches!(self.label.as_str(), "EDF Annotations" | "BDF Annotations")
    }
}

impl Header {
    pub fn read(source: &dyn Source) -> Result<Self, ReadError> {
        let main = source.bytes(0, PART_BYTES as u64)?;
        let is_bdf = main.starts_with(BDF_SIGNATURE);
        let width = 2 + usize::from(is_bdf);
        let count = number(&main[252..])? as usize;
        limits::check_columns(count)?;
        let size_bytes = (PART_BYTES * (count + 1)) as u64;
        if number(&main[184..192])? != size_bytes as f64 {
            return Err(ReadError::Damaged(english!("damage-header-size")));
        }
        let fields = source.bytes(PART_BYTES as u64, (PART_BYTES * count) as u64)?;
        let (mut signals, mut record_bytes) = (Vec::new(), 0);
        for index in 0..count {
            let field = |place: usize| {
                let start = count * SIGNAL_WIDTHS[..place].iter().sum::<usize>();
                &fields[start + index * SIGNAL_WIDTHS[place]..][..SIGNAL_WIDTHS[place]]
            };
            let scale = || {
                let [lowest, highest, least, most] = [3, 4, 5, 6].map(|at| number(field(at)).ok());
                let gain = (highest? - lowest?) / (most? - least?);
                (gain.is_finite() && gain != 0.0).then_some((gain, lowest? - least? * gain))
            };
            let record_samples = number(field(8))? as u64;
            signals.push(Signal {
                label: words(field(0)),
                transducer: words(field(1)),
                unit: words(field(2)),
                scale: scale(),
                record_samples: limits::check_piece(record_samples)?,
                offset: record_bytes,
            });
            record_bytes =
                limits::check_piece(record_bytes as u64 + record_samples * width as u64)?;
        }
        let family = if is_bdf { "BDF" } else { "EDF" };
        let plus = if main[195] == b'+' { "+" } else { "" };
        let record_count = number(&main[236..244])?;
        Ok(Self {
            format: format!("{family}{plus}"),
            recording: words(&main[88..168]),
            number: Number::new(Kind::Signed, width, false).ok_or(ReadError::Foreign)?,
            is_discontinuous: main[195..197] == *b"+D",
            size_bytes,
            record_count: (record_count > 0.0).then_some(record_count as u64),
            record_s: number(&main[244..252])?,
            record_bytes,
            signals,
        })
    }
}
