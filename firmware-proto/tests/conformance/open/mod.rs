//! Myosyn's own protocol, with frames written from `docs/protocol.md`.

mod device;
mod host;
mod joined;
mod wrist;

use firmware_proto::open::{Board, Command, Description, Host};
use firmware_proto::{EmgFormat, HandFormat, Identity};
use rand::RngExt;

use crate::{
    device::{Device, LEAD_IN, Packet, Random},
    link::{Link, Report, hex},
};

const DESCRIPTION_BODY: &str = "E7 81 01 C8 00 02 02 00 00 00 02 01 00 00 7A 44 \
    00 00 00 3F 00 F8 FF FF FF 07 00 00 04 44 65 6D 6F";

/// The frame in the row of the specification's example that begins with `name`.
fn example(name: &str) -> Vec<u8> {
    let page = include_str!("../../../../docs/protocol.md");
    let (_, examples) = page.split_once("## Example").expect("a section");
    let row = examples
        .lines()
        .find(|row| row.starts_with(&format!("| {name}")));
    hex(row.and_then(|row| row.split('`').nth(1)).expect("a frame"))
}

/// Both sides are held to the specification's examples, and so to those of the first release.
#[test]
fn the_first_releases_examples_are_unchanged() {
    for row in include_str!("examples-1.md").lines() {
        let cells: Vec<_> = row.split(['|', '`']).map(str::trim).collect();
        assert_eq!(example(cells[1]), hex(cells[3]), "{}", cells[1]);
    }
}

fn frame(kind: u8, session: u8, sequence: u16, body: &[u8]) -> Vec<u8> {
    let mut plain = [&[kind, session], &sequence.to_le_bytes(), body].concat();
    let shift = |crc: u32, _| (crc >> 1) ^ (0xEDB8_8320 * (crc & 1));
    let add = |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift);
    plain.extend((!plain.iter().fold(!0, add)).to_le_bytes());
    let mut encoded = vec![0];
    for mut run in plain.split(|&byte| byte == 0) {
        while let Some(full) = run.split_off(..254) {
            encoded.push(0xFF);
            encoded.extend(full);
        }
        encoded.push(run.len() as u8 + 1);
        encoded.extend(run);
    }
    encoded.push(0);
    encoded
}

/// The device of the specification's example.
fn demo() -> Description<'static> {
    let mut emg = EmgFormat::new(2);
    emg.sample_rate_hz = Some(1000.0);
    emg.microvolts_per_count = Some(0.5);
    emg.range = Some([-2048.0, 2047.0]);
    emg.is_envelope = Some(false);
    Description {
        identity: Identity::new("Demo", Some(emg), Some(HandFormat::new(2))),
        value_bytes: 2,
        watchdog_ms: 200,
    }
}

fn ready(description: &Description) -> Report {
    Report::Ready {
        name: description.identity.name.into(),
        emg: description.identity.emg,
        hand: description.identity.hand,
    }
}

/// What a device has put out.
#[derive(Default)]
struct Bench {
    sent: Vec<Vec<u8>>,
    commands: Vec<Command>,
}

impl Board for Bench {
    fn send(&mut self, frame: &[u8]) {
        self.sent.push(frame.to_vec());
    }

    fn obey(&mut self, command: Command) {
        self.commands.push(command);
    }
}

pub struct Demo;

impl Device for Demo {
    type Driver = Host;
    const PROTOCOL: &str = "open";
    const HAS_CHECKSUM: bool = true;
    const COUNTABLE_GAP: usize = 2000;
    const RECOVERY_PACKETS: usize = 0;

    fn driver() -> Host {
        Host::new()
    }

    /// Runs the sequence up, so that it wraps just before the example's frames.
    fn handshake(link: &mut Link<Host>) {
        link.exchange(&example("Hello"), &example("Description"));
        for sequence in [30_000, 60_000] {
            link.feed(&frame(0x91, 1, sequence, &[]));
        }
    }

    fn packet(index: usize, random: &mut Random) -> Packet {
        let place = index.wrapping_sub(LEAD_IN) as u32;
        let samples: [[i16; 2]; 2] = random.random();
        let mut body = [&place.wrapping_mul(2).to_le_bytes()[..], &[2, 0]].concat();
        body.extend(
            samples
                .iter()
                .flatten()
                .flat_map(|count| count.to_le_bytes()),
        );
        let reading = |sample: [i16; 2]| Report::Sample(sample.map(f32::from).into());
        Packet {
            bytes: frame(0x94, 1, place.wrapping_add(2) as u16, &body),
            readings: samples.map(reading).into(),
        }
    }

    fn examples() -> Vec<(usize, Packet)> {
        let samples = [vec![100.0, -100.0], vec![2047.0, 0.0]];
        let feedback = Report::Feedback {
            position: [0.49, 0.25],
            currents_ma: vec![350.0, -20.0],
            touch: vec![],
        };
        let packet = |name, readings| Packet {
            bytes: example(name),
            readings,
        };
        vec![
            (
                LEAD_IN,
                packet("Samples", samples.map(Report::Sample).into()),
            ),
            (LEAD_IN + 1, packet("Feedback", vec![feedback])),
        ]
    }
}
