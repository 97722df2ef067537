//! PhysioNet's WFDB records: a header of text, and the signal files that it names (`header(5)` and
//! `signal(5)` of the WFDB Applications Guide).

mod annotations;

use myosyn_messages::english;

use crate::{
    ReadError, Source,
    archive::Member,
    column::Column,
    interpret::{SampleSink, Sheet},
    limits,
    number::{Kind, Number},
    table::some_names,
    warning::Warning,
};

/// Far more than 4096 signals need.
const LARGEST_HEADER_BYTES: u64 = 1 << 20;
const BATCH_VALUES: usize = 1 << 15;
/// What the format takes where the header is silent.
const USUAL_RATE_HZ: f64 = 250.0;
const USUAL_GAIN: f64 = 200.0;
/// Every storage format that the guide defines.
const FORMATS: [u16; 14] = [0, 8, 16, 24, 32, 61, 80, 160, 212, 310, 311, 508, 516, 524];

struct Signal {
    file: String,
    format: u16,
    frame_samples: usize,
    /// How many frames at the start of the file belong before the record's first.
    skew_frames: usize,
    offset_bytes: u64,
    gain: f64,
    baseline: f64,
    unit: String,
    first_value: f64,
    checksum: Option<i64>,
    name: String,
}

pub(crate) struct Header {
    /// The name of its reference annotations, which it need not have.
    pub annotation_file: String,
    rate_hz: Option<f64>,
    frame_count: Option<usize>,
    is_segmented: bool,
    signals: Vec<Signal>,
}

/// Splits off what follows `mark`.
fn suffix(field: &str, mark: char) -> (&str, Option<&str>) {
    field
        .split_once(mark)
        .map_or((field, None), |(rest, suffix)| (rest, Some(suffix)))
}

impl Signal {
    /// `FILE FORMAT[xSAMPLES][:SKEW][+OFFSET] GAIN[(BASELINE)][/UNIT] BITS ZERO FIRST CHECKSUM BLOCK NAME`
    fn parse(line: &str) -> Option<Self> {
        let fields: Vec<&str> = line.split_whitespace().collect();
        let (storage, offset) = suffix(fields.get(1)?, '+');
        let (storage, skew) = suffix(storage, ':');
        let (format, frame_samples) = suffix(storage, 'x');
        let (gain, unit) = suffix(fields.get(2).unwrap_or(&"0"), '/');
        let (gain, baseline) = suffix(gain.trim_end_matches(')'), '(');
        let whole =
            |field: Option<&str>, usual: i64| field.map_or(Some(usual), |field| field.parse().ok());
        let count = |field, usual| u32::try_from(whole(field, usual)?).ok();
        let zero = whole(fields.get(4).copied(), 0)?;
        let gain: f64 = gain.parse().ok().filter(|gain: &f64| gain.is_finite())?;
        Some(Self {
            file: Some(fields[0])
                .filter(|file| file.parse::<f64>().is_err())?
                .into(),
            format: format
                .parse()
                .ok()
                .filter(|format| FORMATS.contains(format))?,
            frame_samples: count(frame_samples, 1)?.clamp(1, 1 << 16) as usize,
            skew_frames: count(skew, 0)? as usize,
            offset_bytes: count(offset, 0)?.into(),
            gain: if gain == 0.0 { USUAL_GAIN } else { gain },
            baseline: whole(baseline, zero)? as f64,
            unit: unit.unwrap_or("mV").into(),
            first_value: whole(fields.get(5).copied(), zero)? as f64,
            checksum: fields.get(6).and_then(|field| field.parse().ok()),
            name: fields.get(8..).unwrap_or_default().join(" "),
        })
    }
}

impl Header {
    /// None where the file is something else.
    pub fn of(source: &dyn Source) -> Option<Self> {
        let is_small = source.size_bytes() <= LARGEST_HEADER_BYTES;
        let text = crate::text_of(
            &is_small
                .then(|| source.at_most(0, LARGEST_HEADER_BYTES))?
                .ok()?,
        );
        let lines = text.split(['\r', '\n']).map(str::trim);
        let mut lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
        let record: Vec<&str> = lines.next()?.split_whitespace().take(4).collect();
        let signal_count: usize = record.get(1)?.parse().ok().filter(|&count| count > 0)?;
        let rate_hz = match record.get(2) {
            Some(field) => Some(field.split(['/', '(']).next()?.parse().ok()?),
            None => None,
        };
        let mut header = Self {
            annotation_file: format!("{}.atr", crate::archive::file_name(record[0])),
            rate_hz,
            frame_count: record
                .get(3)
                .and_then(|count| count.parse().ok())
                .filter(|&count| count > 0),
            is_segmented: false,
            signals: Vec::new(),
        };
        if let (_, Some(segment_count)) = suffix(record[0], '/') {
            header.is_segmented = segment_count.parse() == Ok(lines.count()) && rate_hz.is_some();
            return Some(header).filter(|header| header.is_segmented);
        }
        header.signals = lines.map(Signal::parse).collect::<Option<_>>()?;
        let names_a_file = |signal: &Signal| signal.file.contains('.');
        Some(header).filter(|header| {
            header.signals.len() == signal_count && header.signals.iter().all(names_a_file)
        })
    }

    fn groups(&self) -> impl Iterator<Item = &[Signal]> {
        self.signals.chunk_by(|one, next| one.file == next.file)
    }

    /// The names of its signal files.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.groups()
            .map(|group| crate::archive::file_name(&group[0].file))
    }
}

/// How one signal file stores its samples.
#[derive(Clone, Copy)]
struct Storage {
    format: u16,
    bits: usize,
}

impl Storage {
    fn of(format: u16) -> Result<Self, ReadError> {
        let bits = match format {
            8 | 80 => 8,
            212 => 12,
            16 | 61 | 160 => 16,
            24 | 32 => format.into(),
            _ => return Err(UNUSUAL),
        };
        Ok(Self { format, bits })
    }

    fn decode(self, bytes: &[u8], values: &mut Vec<f64>) {
        if self.format == 212 {
            // Two samples in three bytes, of which the middle one has the top half-byte of each.
            let signed =
                |low: u8, high: u8| f64::from(i16::from_le_bytes([low, high & 15]) << 4 >> 4);
            for three in bytes.chunks(3).filter(|three| three.len() > 1) {
                values.push(signed(three[0], three[1]));
                values.extend(three.get(2).map(|&low| signed(low, three[1] >> 4)));
            }
        } else if let Some(number) = Number::new(self.kind(), self.bits / 8, self.format == 61) {
            number.decode(bytes, values);
        }
        if self.kind() == Kind::Unsigned {
            values.iter_mut().for_each(|value| *value += self.lowest());
        }
    }

    fn kind(self) -> Kind {
        if matches!(self.format, 80 | 160) {
            Kind::Unsigned
        } else {
            Kind::Signed
        }
    }

    /// It stands for a missing sample, except among the differences of format 8.
    fn lowest(self) -> f64 {
        -(self.bits as f64 - 1.0).exp2()
    }
}

const UNUSUAL: ReadError = ReadError::Unsupported {
    kind: english!("unsupported-wfdb"),
    remedy: english!("remedy-wfdb"),
};

/// `members` are the files that came with the header, and lie in `source`.
pub(crate) fn sheet<'a>(
    header: Header,
    source: &'a dyn Source,
    members: &[&Member],
) -> Result<Sheet<'a>, ReadError> {
    if header.is_segmented {
        return Err(UNUSUAL);
    }
    limits::check_columns(header.signals.len())?;
    let (mut columns, mut files) = (Vec::new(), Vec::new());
    for (group, name) in header.groups().zip(header.files()) {
        let member = members.iter().find(|member| member.name == name);
        let member =
            member.ok_or_else(|| ReadError::MissingCompanion(some_names([name]).to_string()))?;
        let storage = Storage::of(group[0].format)?;
        let frame_values: u64 = group.iter().map(|signal| signal.frame_samples as u64).sum();
        limits::check_piece(frame_values * 64)?;
        let held =
            member.size_bytes.saturating_sub(group[0].offset_bytes) * 8 / storage.bits as u64;
        let held = limits::check_values(held)? / frame_values as usize;
        let frame_count = held.min(header.frame_count.unwrap_or(held));
        if frame_count == 0 {
            return Err(ReadError::Truncated);
        }
        columns.extend(group.iter().map(|signal| Column {
            sample_rate_hz: Some(
                header.rate_hz.unwrap_or(USUAL_RATE_HZ) * signal.frame_samples as f64,
            ),
            promised_count: (header.frame_count).map(|count| {
                count
                    .saturating_sub(signal.skew_frames)
                    .saturating_mul(signal.frame_samples)
            }),
            ..Column::new(
                &signal.name,
                &signal.unit,
                frame_count * signal.frame_samples,
            )
        }));
        files.push((member.extent, storage, frame_count));
    }
    let annotated = members
        .iter()
        .find(|member| member.name == header.annotation_file);
    let events = annotated.map(|member| {
        limits::check_piece(member.size_bytes)?;
        annotations::events(
            &member.bytes(source)?,
            header.rate_hz.unwrap_or(USUAL_RATE_HZ),
        )
    });
    let mut sheet = Sheet::new("WFDB", columns, move |sink| {
        let (mut first_column, mut altered) = (0, Vec::new());
        for (group, (extent, storage, frame_count)) in header.groups().zip(files) {
            let mut stream = extent.open(source);
            stream.skip(group[0].offset_bytes);
            let mut fill = |bytes: &mut [u8]| stream.fill(bytes);
            let sums = read_file(group, storage, frame_count, &mut fill, first_column, sink)?;
            let is_altered = |(signal, sum): &(&Signal, i64)| {
                // Many writers leave it at 0.
                let checksum = signal.checksum.filter(|&checksum| checksum != 0);
                header.frame_count == Some(frame_count)
                    && checksum.is_some_and(|own| own as u16 != *sum as u16)
            };
            altered.extend(
                group
                    .iter()
                    .zip(sums)
                    .filter(is_altered)
                    .map(|(signal, _)| &signal.file),
            );
            first_column += group.len();
        }
        altered.dedup();
        if !altered.is_empty() {
            sink.warnings.push(
                Warning::Checksum {
                    names: some_names(altered),
                }
                .into(),
            );
        }
        Ok(())
    });
    sheet.events = events.transpose()?.unwrap_or_default();
    Ok(sheet)
}

/// Gives the sum of each signal's stored numbers.
fn read_file(
    signals: &[Signal],
    storage: Storage,
    frame_count: usize,
    fill: &mut dyn FnMut(&mut [u8]) -> Result<(), ReadError>,
    first_column: usize,
    sink: &mut SampleSink,
) -> Result<Vec<i64>, ReadError> {
    let frame_values: usize = signals.iter().map(|signal| signal.frame_samples).sum();
    // An even number, so that no batch ends inside a byte.
    let batch_frames = (BATCH_VALUES / frame_values).max(1).next_multiple_of(2);
    let mut levels: Vec<f64> = signals.iter().map(|signal| signal.first_value).collect();
    let mut sums = vec![0_i64; signals.len()];
    let (mut bytes, mut values, mut run) = (Vec::new(), Vec::new(), Vec::new());
    for first in (0..frame_count).step_by(batch_frames) {
        let count = batch_frames.min(frame_count - first) * frame_values;
        bytes.resize((count * storage.bits).div_ceil(8), 0);
        fill(&mut bytes)?;
        values.clear();
        storage.decode(&bytes, &mut values);
        let mut place = 0;
        for (index, signal) in signals.iter().enumerate() {
            run.clear();
            for frame in values.chunks_exact(frame_values) {
                for &stored in &frame[place..][..signal.frame_samples] {
                    let is_difference = storage.format == 8;
                    levels[index] = stored + if is_difference { levels[index] } else { 0.0 };
                    sums[index] = sums[index].wrapping_add(levels[index] as i64);
                    run.push(match !is_difference && stored == storage.lowest() {
                        true => f64::NAN,
                        false => (levels[index] - signal.baseline) / signal.gain,
                    });
                }
            }
            let early = signal
                .skew_frames
                .saturating_sub(first)
                .saturating_mul(signal.frame_samples);
            let start = first.saturating_sub(signal.skew_frames) * signal.frame_samples;
            sink.take(
                first_column + index,
                start,
                run.get(early..).unwrap_or_default(),
            );
            place += signal.frame_samples;
        }
    }
    Ok(sums)
}
