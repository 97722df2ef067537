//! OpenBCI Cyton and Daisy.

use firmware_proto::{
    Trouble,
    cyton::{Cyton, PATIENCE_MS, Wiring},
};
use rand::RngExt;

use crate::{
    device::{Device, Packet, Random, Stream},
    link::{Link, Report, hex},
};

const GREETING: &[u8] = b"OpenBCI V3 8-16 channel\r\nOn Board ADS1299 Device ID: 0x3E\r\n\
    LIS3DH Device ID: 0x33\r\nFirmware: v3.1.2\r\n$$$";
const DAISY_GREETING: &[u8] = b"OpenBCI V3 8-16 channel\r\nOn Board ADS1299 Device ID: 0x3E\r\n\
    On Daisy ADS1299 Device ID: 0x3E\r\nLIS3DH Device ID: 0x33\r\nFirmware: v3.1.2\r\n$$$";
const FIRMWARE_1_GREETING: &[u8] = b"OpenBCI V3 16 channel\r\n\
    On Board ADS1299 Device ID: 0x3E\r\nLIS3DH Device ID: 0x33\r\n$$$";
const FAILURE: &[u8] = b"Failure: Communications timeout - Device failed to poll Host$$$";

const EXAMPLE: &str = "A0 01 00 11 7A FF EE 86 00 00 00 00 00 01 FF FF FF 7F FF FF 80 00 00 \
    00 AE C3 00 00 00 00 1F 40 C0";
const EXAMPLE_COUNTS: [i32; 8] = [4474, -4474, 0, 1, -1, 8_388_607, -8_388_608, 44739];

fn wire(counter: usize, counts: &[i32]) -> Vec<u8> {
    let mut bytes = vec![0xA0, counter as u8];
    for count in counts {
        bytes.extend(&count.to_be_bytes()[1..]);
    }
    [bytes, vec![0, 0, 0, 0, 0, 0, 0xC0]].concat()
}

fn sample(counts: &[i32]) -> Report {
    Report::Sample(counts.iter().map(|&count| count as f32).collect())
}

fn packet(bytes: Vec<u8>, counts: &[i32]) -> Packet {
    let readings = vec![sample(counts)];
    Packet { bytes, readings }
}

fn draw<const COUNT: usize>(random: &mut Random) -> [i32; COUNT] {
    [(); COUNT].map(|()| random.random::<i32>() >> 8)
}

fn reset(link: &mut Link<Cyton>, reply: &[u8]) {
    link.exchange(b"s", b"");
    link.exchange(b"v", reply);
}

fn set_up(link: &mut Link<Cyton>, channels: &str) {
    link.exchange(b"d", b"updating channel settings to default\r\n$$$");
    for channel in channels.chars() {
        let command = format!("x{channel}060100X");
        link.exchange(command.as_bytes(), b"Success: Channel set for 1\r\n$$$");
    }
    link.exchange(b"b", b"");
}

/// Streams a little, and gives the name and rate with which the board became ready.
fn stream_afresh(link: &mut Link<Cyton>) -> (String, Option<f32>) {
    for counter in 0..4 {
        link.feed(&wire(counter, &EXAMPLE_COUNTS));
    }
    let reports = link.take_reports();
    let [
        Report::Ready {
            name,
            emg: Some(emg),
            ..
        },
        rest @ ..,
    ] = &reports[..]
    else {
        panic!("{reports:?}");
    };
    assert!(rest.iter().all(Report::is_reading), "{rest:?}");
    assert_eq!(rest.len(), if emg.channel_count == 8 { 4 } else { 1 });
    assert!((4474.0 * emg.microvolts_per_count.expect("a scale") - 100.0).abs() < 0.01);
    (name.clone(), emg.sample_rate_hz)
}

pub struct Alone;

impl Device for Alone {
    type Driver = Cyton;
    const PROTOCOL: &str = "Cyton";
    const COUNTABLE_GAP: usize = 250;
    const RECOVERY_PACKETS: usize = 1;

    fn driver() -> Cyton {
        Cyton::default()
    }

    fn handshake(link: &mut Link<Cyton>) {
        reset(link, GREETING);
        set_up(link, "12345678");
    }

    fn packet(index: usize, random: &mut Random) -> Packet {
        let counts: [_; 8] = draw(random);
        packet(wire(index, &counts), &counts)
    }

    fn examples() -> Vec<(usize, Packet)> {
        vec![(257, packet(hex(EXAMPLE), &EXAMPLE_COUNTS))]
    }
}

pub struct WithDaisy;

impl Device for WithDaisy {
    type Driver = Cyton;
    const PROTOCOL: &str = "Cyton";
    const COUNTABLE_GAP: usize = 125;
    const WIRE_PACKETS: usize = 2;
    const RECOVERY_PACKETS: usize = 1;

    fn driver() -> Cyton {
        Cyton::new(Wiring::Bipolar)
    }

    fn handshake(link: &mut Link<Cyton>) {
        reset(link, DAISY_GREETING);
        set_up(link, "12345678QWERTYUI");
        link.feed(&wire(0, &[0; 8]));
    }

    fn packet(index: usize, random: &mut Random) -> Packet {
        let counts: [_; 16] = draw(random);
        let halves = [
            wire(2 * index + 1, &counts[..8]),
            wire(2 * index + 2, &counts[8..]),
        ];
        packet(halves.concat(), &counts)
    }

    fn examples() -> Vec<(usize, Packet)> {
        let bytes = [hex(EXAMPLE), wire(2, &[9; 8])].concat();
        vec![(128, packet(bytes, &[EXAMPLE_COUNTS, [9; 8]].concat()))]
    }
}

#[test]
fn a_board_left_streaming_is_reset_and_keeps_its_shared_reference() {
    let mut link = Link::new(Cyton::new(Wiring::SharedReference));
    let old: Vec<u8> = (70..90)
        .flat_map(|counter| wire(counter, &[0x24_2424; 8]))
        .collect();
    link.feed(&old[11..]);
    reset(&mut link, &[&old[..50], DAISY_GREETING].concat());
    assert_eq!(link.take_reports(), [Report::Recognised]);
    set_up(&mut link, "");
    let ready = ("OpenBCI Cyton with Daisy".to_owned(), Some(125.0));
    assert_eq!(stream_afresh(&mut link), ready);
    assert_eq!(link.close(), [b"s"]);
}

#[test]
fn firmware_1_gets_one_character_at_a_time() {
    let mut link = Link::new(Cyton::default());
    reset(&mut link, FIRMWARE_1_GREETING);
    let commands: String = (1..=8)
        .map(|channel| format!("x{channel}060100X"))
        .collect();
    let mut times_ms = Vec::new();
    for character in format!("d{commands}b").bytes() {
        assert_eq!(link.request(), [character]);
        times_ms.push(link.now_ms);
    }
    assert!(times_ms.windows(2).all(|pair| pair[1] - pair[0] > 10));
    assert!(
        times_ms[1..]
            .chunks_exact(9)
            .all(|command| command[8] - command[0] < 1000)
    );
}

#[test]
fn a_board_that_is_off_is_reported_once_and_awaited() {
    let mut link = Link::new(Cyton::default());
    let opened_ms = link.now_ms;
    for _ in 0..3 {
        link.exchange(b"s", FAILURE);
        link.exchange(b"v", FAILURE);
    }
    assert!(link.now_ms - opened_ms > PATIENCE_MS, "retries are paced");
    let trouble = Report::Trouble(Trouble::BoardUnreachable);
    assert_eq!(link.take_reports(), [Report::Recognised, trouble]);
    Alone::handshake(&mut link);
    assert_eq!(
        stream_afresh(&mut link),
        ("OpenBCI Cyton".to_owned(), Some(250.0))
    );
}

#[test]
fn a_board_switched_off_and_on_is_set_up_again() {
    let mut link = Stream::<Alone>::new(0).link;
    Alone::handshake(&mut link);
    assert_eq!(
        link.take_reports(),
        [Report::Trouble(Trouble::BoardUnreachable)]
    );
    stream_afresh(&mut link);
    // Switched quickly, it greets before its silence is noticed.
    link.feed(GREETING);
    set_up(&mut link, "12345678");
    stream_afresh(&mut link);
}

#[test]
fn a_footer_and_header_inside_every_packet_never_hold_the_decoder() {
    let counts = |counter: usize| {
        [
            5,
            0x00_C0A0,
            (counter as i32 * 37 % 128) << 16,
            0,
            0,
            0,
            0,
            0,
        ]
    };
    for dropped in 1..33 {
        let mut stream = Stream::<Alone>::new(0);
        let bytes: Vec<u8> = (32..52)
            .flat_map(|index| wire(index, &counts(index)))
            .collect();
        stream.deliver(&[&bytes[..33 - dropped], &bytes[33..]].concat());
        let expected: Vec<_> = (34..52).map(|index| sample(&counts(index))).collect();
        let read = stream.take_readings();
        assert!(
            read.ends_with(&expected) && read.len() <= 20,
            "{dropped}: {read:?}"
        );
    }
}

#[test]
fn a_damaged_counter_costs_one_packet() {
    let mut stream = Stream::<Alone>::new(0);
    let mut bytes = stream.next_packet().bytes;
    bytes[1] ^= 0x40;
    stream.deliver(&bytes);
    let lost = Report::Lost {
        packets: 1,
        samples: 1,
    };
    let expected = [vec![lost], stream.play(3)].concat();
    assert_eq!(stream.link.take_reports(), expected);
}

#[test]
fn halves_of_different_samples_are_never_joined() {
    for (missing, lost_samples) in [(33..66, 1), (66..99, 1), (33..99, 2)] {
        let mut stream = Stream::<WithDaisy>::new(0);
        let pair = [stream.next_packet(), stream.next_packet()];
        let mut bytes = [&pair[0].bytes[..], &pair[1].bytes].concat();
        bytes.drain(missing.clone());
        stream.deliver(&bytes);
        let lost = [Report::Lost {
            packets: missing.len() as u32 / 33,
            samples: lost_samples,
        }];
        let first = if missing.start == 66 {
            &pair[0].readings[..]
        } else {
            &[]
        };
        let second = if missing.end == 66 {
            &pair[1].readings[..]
        } else {
            &[]
        };
        let expected = [first, &lost, second, &stream.play(2)].concat();
        assert_eq!(stream.link.take_reports(), expected);
    }
}
