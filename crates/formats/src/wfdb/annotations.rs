//! A record's annotation file, in the MIT format (`annot(5)` of the WFDB Applications Guide).

use crate::{ReadError, interpret::Event, limits};

/// The mnemonic of each code from 1 on.
const MNEMONICS: &str = "NLRaVFJASEj/Q~?|?sT*D\"=pB^t+u?![]en@xf()r";
const SKIP: u16 = 59;
const TEXT: u16 = 63;
/// A note at the start that begins so describes the file, and is no event.
const DEFINITION: &str = "## ";
const OWN_RATE: &str = "## time resolution:";

/// Each has its text, or else its mnemonic. Times count frames at `rate_hz`, unless the file says otherwise.
pub(super) fn events(mut bytes: &[u8], mut rate_hz: f64) -> Result<Vec<Event>, ReadError> {
    let (mut events, mut frame) = (Vec::<Event>::new(), 0_i64);
    while let Some((word, rest)) = bytes
        .split_first_chunk()
        .filter(|(word, _)| **word != [0; 2])
    {
        let word = u16::from_le_bytes(*word);
        let (code, value) = (word >> 10, usize::from(word & 1023));
        let length = match code {
            SKIP => 4,
            TEXT => value.next_multiple_of(2),
            _ => 0,
        };
        let content;
        (content, bytes) = rest.split_at_checked(length).ok_or(ReadError::Truncated)?;
        match code {
            SKIP => frame += i64::from(i32::from_le_bytes([2, 3, 0, 1].map(|at| content[at]))),
            TEXT => {
                let text = crate::text_of(&content[..value]);
                let text = text.trim_matches(['\0', ' ']);
                if let Some(own) = text.strip_prefix(OWN_RATE) {
                    let own = own.trim().parse().ok();
                    rate_hz = own.filter(|own| *own > 0.0).unwrap_or(rate_hz);
                }
                if text.starts_with(DEFINITION) {
                    events.pop();
                } else if let Some(last) = events.last_mut().filter(|_| !text.is_empty()) {
                    // A bracket that is never closed marks the start of a state, as in `(AFIB`.
                    let bare = text.strip_prefix('(').filter(|rest| !rest.contains(')'));
                    last.text = bare.unwrap_or(text).into();
                }
            }
            // The annotator's own fields.
            60..TEXT => {}
            _ => {
                frame += value as i64;
                let mnemonic = MNEMONICS.get(usize::from(code).saturating_sub(1)..code.into());
                events.extend((code > 0).then(|| Event {
                    time_s: frame as f64 / rate_hz,
                    duration_s: None,
                    text: mnemonic.map_or_else(|| code.to_string(), String::from),
                }));
                limits::check_annotations(events.len())?;
            }
        }
    }
    Ok(events)
}
