//! The header of a live Lab Streaming Layer stream, whose channels are judged as a file's are.

use myosyn_messages::english;
use myosyn_signal::{Channel, Montage};

use crate::{
    Choices, ReadError, Role,
    column::Column,
    grids,
    interpret::{role_of_name, roles_by_name},
    limits, xml,
};

/// What a stream says of itself.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Header {
    /// Its name.
    pub name: String,
    /// Its content type, such as `EMG`.
    pub kind: String,
    /// The computer that sends it.
    pub host: String,
    /// Whether its values are strings.
    pub is_text: bool,
    /// Its nominal rate, unless it is irregular.
    pub rate_hz: Option<f64>,
    columns: Vec<Column>,
}

/// What a user says of a stream, in place of its header.
#[derive(Clone, Debug, Default)]
pub struct Corrections {
    /// The EMG channels: numbers from 1, ranges, labels, or `all`.
    pub channels: Vec<String>,
    /// Their unit.
    pub unit: Option<String>,
    /// The grids that they fill, as in [`Choices::grids`].
    pub grids: Vec<String>,
}

/// The EMG in a stream.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Emg {
    /// Its channels, with every voltage in microvolts.
    pub montage: Montage,
    /// For each of those, its index in the stream and the factor to its unit.
    pub picks: Vec<(usize, f64)>,
}

impl Header {
    /// Reads the XML that liblsl gives.
    ///
    /// # Errors
    /// Where it is damaged, or has no channels or too many.
    pub fn read(text: &str) -> Result<Self, ReadError> {
        let document = xml::parse(text)?;
        let info = document.root_element();
        let count = xml::number(info, "channel_count").filter(|&count| count >= 1.0);
        let count = count.ok_or(ReadError::Damaged(english!("damage-xml")))? as usize;
        limits::check_columns(count)?;
        let mut columns = described_columns(info);
        columns.resize(count, Column::default());
        // These are printed in a terminal.
        let words = |path| xml::value(info, path).replace(char::is_control, " ");
        Ok(Self {
            name: words("name"),
            kind: words("type"),
            host: words("hostname"),
            is_text: xml::value(info, "channel_format") == "string",
            rate_hz: xml::number(info, "nominal_srate").filter(|&rate_hz| rate_hz > 0.0),
            columns,
        })
    }

    /// How many values a sample has.
    pub fn channel_count(&self) -> usize {
        self.columns.len()
    }

    /// Its EMG, if it has a rate and anything says that it has some.
    ///
    /// # Errors
    /// Where a correction does not fit it.
    pub fn emg(&self, corrections: &Corrections) -> Result<Option<Emg>, ReadError> {
        let indices = self.emg_indices(&corrections.channels)?;
        let Some(rate_hz) = self.rate_hz.filter(|_| !indices.is_empty()) else {
            return Ok(None);
        };
        let (channels, picks) = (indices.iter())
            .map(|&index| {
                let column = &self.columns[index];
                let unit = corrections.unit.as_ref().unwrap_or(&column.unit);
                let (unit, factor) = microvolts_in(unit).map_or((&**unit, 1.0), |uv| ("uV", uv));
                let name = match column.name.as_str() {
                    "" => format!("EMG {}", index + 1),
                    name => name.into(),
                };
                (Channel::new(name, unit), (index, factor))
            })
            .unzip();
        let grids = grids::chosen(&corrections.grids, indices.len())?;
        Ok(Some(Emg {
            montage: Montage::new(rate_hz, channels, grids),
            picks,
        }))
    }

    fn emg_indices(&self, chosen: &[String]) -> Result<Vec<usize>, ReadError> {
        let (mut columns, all) = (self.columns.clone(), 0..self.columns.len());
        if chosen == ["all"] {
            return Ok(all.collect());
        }
        let choices = Choices {
            roles: (chosen.iter().map(|each| (each.clone(), Role::Emg))).collect(),
            ..Choices::default()
        };
        let roles = roles_by_name(&mut columns, &choices)?;
        let says_emg = |words: &str| role_of_name(words) == Some(Role::Emg);
        let is_emg = |&index: &usize| {
            let column = &columns[index];
            let is_said = [&self.kind, &column.name, &column.context].map(|words| says_emg(words));
            match chosen {
                [] => roles[index] == Role::Emg && is_said.contains(&true),
                _ => column.role.is_some(),
            }
        };
        Ok(all.filter(is_emg).collect())
    }
}

/// The channels that a stream's `info` describes, which may be fewer or more than it has.
pub(crate) fn described_columns(info: roxmltree::Node) -> Vec<Column> {
    let channels = xml::children(info, "desc").flat_map(|desc| xml::children(desc, "channels"));
    let channels = channels.flat_map(|channels| xml::children(channels, "channel"));
    let column = |channel| Column {
        context: xml::value(channel, "type").into(),
        ..Column::new(xml::value(channel, "label"), xml::value(channel, "unit"), 0)
    };
    channels.map(column).collect()
}

/// The microvolts in a unit of voltage, which may have a factor: `mV`, `microvolts`, `0.286uV`.
pub fn microvolts_in(unit: &str) -> Option<f64> {
    let unit = unit.trim().to_lowercase();
    let mut endings = ["volts", "volt", "v"].into_iter();
    let rest = endings.find_map(|ending| unit.strip_suffix(ending))?;
    let factor = rest.trim_end_matches(char::is_alphabetic);
    let microvolts = match &rest[factor.len()..] {
        "" => 1e6,
        "m" | "milli" => 1e3,
        "u" | "µ" | "μ" | "micro" => 1.0,
        "n" | "nano" => 1e-3,
        _ => return None,
    };
    let factor = match factor.trim() {
        "" => 1.0,
        number => number.parse::<f64>().ok()?,
    };
    Some(factor * microvolts).filter(|product| product.is_finite() && *product > 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn header(kind: &str, count: usize, channels: &[[&str; 3]]) -> Header {
        let channel = |[label, kind, unit]: &[&str; 3]| {
            format!(
                "<channel><label>{label}</label><type>{kind}</type><unit>{unit}</unit></channel>"
            )
        };
        let channels: String = channels.iter().map(channel).collect();
        Header::read(&format!(
            "<info><name>Arm</name><type>{kind}</type><channel_count>{count}</channel_count>\
             <nominal_srate>2000.0</nominal_srate><desc><channels>{channels}</channels></desc></info>"
        ))
        .unwrap()
    }

    fn picks(header: &Header, channels: &[&str]) -> Option<Vec<(usize, f64)>> {
        let corrections = Corrections {
            channels: channels.iter().map(|&each| each.into()).collect(),
            ..Corrections::default()
        };
        Some(header.emg(&corrections).unwrap()?.picks)
    }

    #[test]
    fn only_what_is_said_to_be_emg_is_taken_for_it() {
        let mixed = [
            ["Flexor", "EMG", "millivolts"],
            ["Acc X", "", "g"],
            ["Ch3", "", "V"],
            ["COUNTER", "", ""],
        ];
        assert_eq!(
            picks(&header("EMG", 4, &mixed), &[]).unwrap(),
            [(0, 1e3), (2, 1e6)]
        );
        assert_eq!(picks(&header("EEG", 4, &mixed), &[]).unwrap(), [(0, 1e3)]);
        assert_eq!(
            picks(&header("EMG", 2, &[]), &[]).unwrap(),
            [(0, 1.0), (1, 1.0)]
        );
        assert_eq!(picks(&header("EEG", 2, &[]), &[]), None);
        assert_eq!(picks(&header("EEG", 2, &[]), &["all"]).unwrap().len(), 2);
        assert_eq!(
            picks(&header("EEG", 4, &mixed), &["ch3", "4-4"]).unwrap(),
            [(2, 1e6), (3, 1.0)]
        );
    }

    #[test]
    fn corrections_give_the_unit_and_the_grids_or_are_refused() {
        let mut corrections = Corrections {
            channels: vec!["1-128".into()],
            unit: Some("0.5uV".into()),
            grids: vec!["GR08MM1305".into()],
        };
        let emg = header("", 130, &[]).emg(&corrections).unwrap().unwrap();
        assert_eq!((emg.montage.grids.len(), emg.picks[127]), (2, (127, 0.5)));
        assert_eq!(emg.montage.channels[127], Channel::new("EMG 128", "uV"));
        assert!(header("", 100, &[]).emg(&corrections).is_err());
        corrections.channels.clear();
        assert!(header("EMG", 32, &[]).emg(&corrections).is_err());
    }

    #[test]
    fn voltages_are_known_by_their_usual_spellings() {
        for unit in ["µVolt", "microvolts", "uV", "1e-6V", "0.001 mV", "1000nV"] {
            assert_eq!(microvolts_in(unit), Some(1.0), "{unit}");
        }
        for unit in ["", "counts", "rev", "0uV", "-1uV", "1e999V"] {
            assert_eq!(microvolts_in(unit), None, "{unit}");
        }
    }
}
