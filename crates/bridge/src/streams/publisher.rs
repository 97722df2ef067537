//! The streams that go out. Each outlasts the page, and is opened anew only if its shape changes.

use std::collections::BTreeMap;

use myosyn_control::Step;
use myosyn_session::TappedPacket;
use myosyn_signal::Montage;

use super::{
    lsl::{Format, Lsl, Outlet, OutletSpec},
    timeline::Timeline,
};
use crate::notice::{Notice, Notices};

const COMMAND_CHANNELS: [(&str, &str); 10] = [
    ("motor_1", "normalized"),
    ("motor_2", "normalized"),
    ("motion", "label"),
    ("holding", "flag"),
    ("thumb", "normalized"),
    ("index", "normalized"),
    ("middle", "normalized"),
    ("ring", "normalized"),
    ("little", "normalized"),
    ("thumb_opposition", "normalized"),
];

/// A stream that can go out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Published {
    /// The source's unfiltered samples.
    Emg,
    /// The controller's commands.
    Commands,
    /// What the calibration's method decides from, such as the synergies' activations.
    Activations,
    /// The motor units' discharges.
    Discharges,
    /// What the person is asked for.
    Cues,
}

impl Published {
    /// Each of them.
    pub const ALL: &[Self] = &[
        Self::Emg,
        Self::Commands,
        Self::Activations,
        Self::Discharges,
        Self::Cues,
    ];

    /// Its spelling on the command line, and the end of its name.
    pub fn word(self) -> &'static str {
        match self {
            Self::Emg => "emg",
            Self::Commands => "commands",
            Self::Activations => "activations",
            Self::Discharges => "discharges",
            Self::Cues => "cues",
        }
    }

    pub(super) fn name(self, prefix: &str) -> String {
        format!("{prefix}-{}", self.word())
    }
}

pub(super) struct Publisher {
    lsl: &'static Lsl,
    prefix: String,
    wanted: Vec<Published>,
    outlets: BTreeMap<Published, Outlet>,
    timeline: Timeline,
    last_cue: String,
}

/// The six motors of a five-finger hand, under any controller.
pub(super) fn fingers(step: &Step) -> [f32; 6] {
    (step.fingers).unwrap_or_else(|| myosyn_hand::fingers_for(step.commands))
}

impl Publisher {
    /// Opens at once those whose shape does not depend on the page, so that a recorder finds them.
    pub fn new(
        lsl: &'static Lsl,
        prefix: String,
        wanted: Vec<Published>,
        notices: &mut Notices,
    ) -> Self {
        let mut publisher = Self {
            lsl,
            prefix,
            wanted,
            outlets: BTreeMap::new(),
            timeline: Timeline::default(),
            last_cue: String::new(),
        };
        for (stream, kind, format, channels) in [
            (
                Published::Commands,
                "Control",
                Format::Float,
                &COMMAND_CHANNELS[..],
            ),
            (
                Published::Discharges,
                "Discharges",
                Format::Integer,
                &[("unit", "index")],
            ),
            (Published::Cues, "Markers", Format::Text, &[("cue", "json")]),
        ] {
            let channels = channels
                .iter()
                .map(|&(label, unit)| (label.into(), unit.into()));
            let spec = OutletSpec {
                format,
                ..publisher.spec(stream, kind, channels)
            };
            publisher.open(stream, spec, notices);
        }
        publisher
    }

    pub fn publish(
        &mut self,
        montage: &Montage,
        packet: &TappedPacket,
        (own_stamps_s, count): (Vec<f64>, usize),
        notices: &mut Notices,
    ) {
        let rate_hz = montage.sample_rate_hz;
        let stamps_s = (self.timeline).stamps_s(own_stamps_s, count, rate_hz, self.lsl.now_s());
        let (Some(&first_s), Some(&last_s)) = (stamps_s.first(), stamps_s.last()) else {
            return;
        };
        // Before the samples that it labels, so that a reader of both has it in time.
        self.publish_cue(packet, first_s);
        if let Some(step) = &packet.step {
            self.publish_step(step, rate_hz, last_s, notices);
        }
        if !packet.values.is_empty() {
            self.open(
                Published::Emg,
                self.emg_spec(montage, packet.simulated),
                notices,
            );
            self.push(Published::Emg, &packet.values, &stamps_s);
        }
    }

    fn publish_cue(&mut self, packet: &TappedPacket, stamp_s: f64) {
        let Some(outlet) = self.outlets.get(&Published::Cues) else {
            return;
        };
        let mut cue = serde_json::json!(packet.cue);
        cue["controller"] = packet.controller.clone().into();
        cue["simulated"] = packet.simulated.into();
        let cue = cue.to_string();
        if cue != self.last_cue {
            outlet.push_text(&cue, stamp_s);
            self.last_cue = cue;
        }
    }

    fn publish_step(&mut self, step: &Step, rate_hz: f64, stamp_s: f64, notices: &mut Notices) {
        let state = [step.motion.into(), step.hold.is_some().into()];
        let commands = [&step.commands[..], &state, &fingers(step)].concat();
        self.push(Published::Commands, &commands, &[stamp_s]);

        if !step.activations.is_empty() {
            let channel = |number| (format!("activation_{number}"), "normalized".into());
            let channels = (1..=step.activations.len()).map(channel);
            let spec = self.spec(Published::Activations, "Activations", channels);
            self.open(Published::Activations, spec, notices);
            self.push(Published::Activations, &step.activations, &[stamp_s]);
        }

        let mut discharges: Vec<_> = step.discharges.iter().collect();
        discharges.sort_by_key(|discharge| discharge.sample);
        let (units, stamps_s): (Vec<f32>, Vec<f64>) = (discharges.into_iter())
            .map(|discharge| {
                let age_s = step.sample.saturating_sub(discharge.sample) as f64 / rate_hz;
                (discharge.unit as f32, stamp_s - age_s)
            })
            .unzip();
        self.push(Published::Discharges, &units, &stamps_s);
    }

    fn emg_spec(&self, montage: &Montage, simulated: bool) -> OutletSpec {
        let channels = montage.channels.iter().map(|channel| {
            // As XDF's convention for metadata spells it.
            let unit = if channel.unit == "uV" {
                "microvolts"
            } else {
                &channel.unit
            };
            (channel.name.clone(), unit.into())
        });
        let mut spec = self.spec(Published::Emg, "EMG", channels);
        spec.rate_hz = montage.sample_rate_hz;
        // A reader that has lost one shape must not take up another as if it were the same.
        spec.source_id += &format!("-{}Hz", spec.rate_hz);
        spec.acquisition.push(("simulated", simulated.to_string()));
        spec
    }

    fn spec(
        &self,
        stream: Published,
        kind: &'static str,
        channels: impl Iterator<Item = (String, String)>,
    ) -> OutletSpec {
        let name = stream.name(&self.prefix);
        OutletSpec {
            source_id: format!("myosyn-{name}"),
            name,
            kind,
            rate_hz: 0.0,
            format: Format::Float,
            channels: channels.collect(),
            acquisition: vec![
                ("manufacturer", "Myosyn".into()),
                ("version", env!("CARGO_PKG_VERSION").into()),
            ],
        }
    }

    /// Sees that a wanted stream is open with this shape. One that will not open is given up.
    fn open(&mut self, stream: Published, spec: OutletSpec, notices: &mut Notices) {
        let is_open = self.outlets.get(&stream).map(Outlet::spec) == Some(&spec);
        if is_open || !self.wanted.contains(&stream) {
            return;
        }
        self.outlets.remove(&stream);
        let (name, count) = (spec.name.clone(), spec.channels.len());
        notices.say(Notice::Stream(match self.lsl.outlet(spec) {
            Some(outlet) => {
                self.outlets.insert(stream, outlet);
                let plural = if count == 1 { "" } else { "s" };
                format!("publishing \"{name}\", with {count} channel{plural}")
            }
            None => {
                self.wanted.retain(|&each| each != stream);
                format!("liblsl cannot publish \"{name}\"; check the network and lsl_api.cfg, and start again")
            }
        }));
    }

    fn push(&self, stream: Published, values: &[f32], stamps_s: &[f64]) {
        if let Some(outlet) = self.outlets.get(&stream) {
            outlet.push(values, stamps_s);
        }
    }
}
