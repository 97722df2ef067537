//! Whether a stream holds what it was named for, and its samples in the page's terms.

use myosyn_devices::streams::{StreamProblem, ToPage};
use myosyn_formats::lsl::{Corrections, Emg, Header};
use myosyn_signal::Recording;

pub(super) enum Wanted {
    Emg(Corrections),
    Commands,
}

#[derive(PartialEq)]
pub(super) enum Content {
    Emg(Emg),
    Commands,
}

impl Wanted {
    pub fn judge(&self, name: &str, header: &Header) -> Result<Content, StreamProblem> {
        let (name, count) = (name.to_owned(), header.channel_count());
        match (self, header.rate_hz) {
            _ if header.is_text => Err(StreamProblem::Strings { name }),
            (Self::Commands, _) if (2..=3).contains(&count) => Ok(Content::Commands),
            (Self::Commands, _) => Err(StreamProblem::NotCommands { name, count }),
            (Self::Emg(_), None) => Err(StreamProblem::Irregular { name }),
            (Self::Emg(_), Some(rate_hz)) if Recording::check_rate(rate_hz).is_err() => {
                Err(StreamProblem::Rate { name, rate_hz })
            }
            (Self::Emg(corrections), _) => match header.emg(corrections) {
                Ok(Some(emg)) => Ok(Content::Emg(emg)),
                Ok(None) => Err(StreamProblem::NotEmg {
                    name,
                    kind: header.kind.clone(),
                }),
                Err(error) => Err(StreamProblem::Unusable {
                    name,
                    cause: error.to_string(),
                }),
            },
        }
    }
}

impl Content {
    /// The messages for some samples, each with its timestamp, in order.
    pub fn messages<'a>(
        &self,
        samples: impl Iterator<Item = (&'a [f64], f64)>,
        received_s: f64,
    ) -> Vec<ToPage> {
        let Self::Emg(emg) = self else {
            // Only the latest counts, but that one which is no number must not go unseen.
            let is_bad = |sample: &[f64]| !sample.iter().all(|value| value.is_finite());
            let chosen = samples.reduce(|kept, next| if is_bad(kept.0) { kept } else { next });
            let message = |(sample, stamp_s): (&[f64], f64)| ToPage::Commands {
                received_s,
                stamp_s,
                commands: [sample[0] as f32, sample[1] as f32],
                motion: sample.get(2).map(|&label| label as f32),
            };
            return chosen.map(message).into_iter().collect();
        };
        let mut messages = Vec::new();
        for (sample, stamp_s) in samples {
            let picked = (emg.picks.iter()).map(|&(index, factor)| (sample[index] * factor) as f32);
            match (picked.clone().all(f32::is_finite), messages.last_mut()) {
                (
                    true,
                    Some(ToPage::Samples {
                        stamps_s, values, ..
                    }),
                ) => {
                    stamps_s.push(stamp_s);
                    values.extend(picked);
                }
                (true, _) => messages.push(ToPage::Samples {
                    received_s,
                    stamps_s: vec![stamp_s],
                    values: picked.collect(),
                }),
                (false, Some(ToPage::Lost(count))) => *count += 1,
                (false, _) => messages.push(ToPage::Lost(1)),
            }
        }
        messages
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_is_lost_only_if_a_chosen_channel_is_no_number() {
        let header =
            "<info><channel_count>2</channel_count><nominal_srate>200</nominal_srate></info>";
        let wanted = Wanted::Emg(Corrections {
            channels: vec!["2".into()],
            unit: Some("mV".into()),
            grids: Vec::new(),
        });
        let content = wanted.judge("", &Header::read(header).unwrap()).unwrap();
        let samples = [
            [f64::NAN, 0.5],
            [0.0, f64::NAN],
            [0.0, 1e300],
            [0.0, 2.0],
            [0.0, 3.0],
        ];
        let stamped = samples
            .iter()
            .zip(1..)
            .map(|(sample, stamp)| (&sample[..], f64::from(stamp)));
        let run = |stamps_s: &[f64], values: &[f32]| ToPage::Samples {
            received_s: 9.0,
            stamps_s: stamps_s.into(),
            values: values.into(),
        };
        assert_eq!(
            content.messages(stamped, 9.0),
            [
                run(&[1.0], &[500.0]),
                ToPage::Lost(2),
                run(&[4.0, 5.0], &[2000.0, 3000.0])
            ]
        );
    }

    #[test]
    fn of_several_commands_the_latest_goes_on_unless_one_is_no_number() {
        let stamp_of = |first: [f64; 2]| {
            let samples = [(&first[..], 1.0), (&[0.5; 2], 2.0)];
            match Content::Commands.messages(samples.into_iter(), 3.0)[..] {
                [ToPage::Commands { stamp_s, .. }] => stamp_s,
                _ => panic!("not one command"),
            }
        };
        assert_eq!([stamp_of([0.0; 2]), stamp_of([0.0, f64::NAN])], [2.0, 1.0]);
    }
}
