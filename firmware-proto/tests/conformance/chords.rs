//! Chords boards.

use firmware_proto::{
    EmgFormat, Trouble,
    chords::{Chords, PATIENCE_MS},
};
use rand::RngExt;

use crate::{
    device::{Device, Packet, Random, Stream},
    link::{Link, Report, hex},
};

fn packet(counter: usize, counts: &[u16]) -> Packet {
    let mut bytes = vec![0xC7, 0x7C, counter as u8];
    bytes.extend(counts.iter().flat_map(|count| count.to_be_bytes()));
    bytes.push(0x01);
    let readings = vec![Report::Sample(
        counts.iter().map(|&count| count.into()).collect(),
    )];
    Packet { bytes, readings }
}

/// Streams a little, and gives the name and format with which the board became ready.
fn stream_afresh(link: &mut Link<Chords>, counts: &[u16]) -> (String, EmgFormat) {
    let packets = (0..4).map(|counter| packet(counter, counts));
    packets.clone().for_each(|packet| link.feed(&packet.bytes));
    let mut reports = link.take_reports();
    reports.retain(|report| *report != Report::Recognised);
    let Report::Ready {
        name,
        emg: Some(emg),
        ..
    } = reports.remove(0)
    else {
        panic!("not ready");
    };
    assert_eq!(
        reports,
        packets
            .flat_map(|packet| packet.readings)
            .collect::<Vec<_>>()
    );
    (name, emg)
}

/// A GIGA with 6 channels, whose 16 bits can imitate any framing, or else a Pico.
pub struct Board<const CHANNEL_COUNT: usize>;

impl<const CHANNEL_COUNT: usize> Device for Board<CHANNEL_COUNT> {
    type Driver = Chords;
    const PROTOCOL: &str = "Chords";
    const COUNTABLE_GAP: usize = 250;
    const RECOVERY_PACKETS: usize = 1;

    fn driver() -> Chords {
        Chords::new()
    }

    fn handshake(link: &mut Link<Chords>) {
        let name = if CHANNEL_COUNT == 6 {
            "GIGA-R1\r\n"
        } else {
            "RPI-PICO-RP2040\r\n"
        };
        link.exchange(b"WHORU\n", name.as_bytes());
        link.exchange(b"START\n", b"");
    }

    fn packet(index: usize, random: &mut Random) -> Packet {
        let count = |()| match (CHANNEL_COUNT, random.random_range(0..12)) {
            (6, 0) => 0xC77C,
            (6, 1) => 0x01C7,
            (6, _) => random.random(),
            _ => random.random_range(0..4096),
        };
        packet(index, &[(); CHANNEL_COUNT].map(count))
    }

    fn examples() -> Vec<(usize, Packet)> {
        let (index, bytes, values) = if CHANNEL_COUNT == 6 {
            let bytes = "C7 7C 2A 02 00 02 01 01 FF 00 00 03 FF 01 C7 01";
            (42, bytes, vec![512.0, 513.0, 511.0, 0.0, 1023.0, 455.0])
        } else {
            (
                255,
                "C7 7C FF 08 00 0F FF 00 01 01",
                vec![2048.0, 4095.0, 1.0],
            )
        };
        let readings = vec![Report::Sample(values)];
        vec![(
            index,
            Packet {
                bytes: hex(bytes),
                readings,
            },
        )]
    }
}

#[test]
fn the_packets_and_not_the_name_give_the_channel_count() {
    for (name, channel_count, sample_rate_hz, largest) in [
        ("UNO-R3", 6, Some(250.0), Some(1023.0)),
        ("UNO-R4", 6, Some(500.0), Some(16383.0)),
        ("GIGA-R1", 6, Some(500.0), Some(65535.0)),
        ("ESP32-S3", 16, Some(250.0), Some(4095.0)),
        ("NPG-LITE", 6, None, None),
    ] {
        let mut link = Link::new(Chords::new());
        link.exchange(b"WHORU\n", format!("{name}\r\n").as_bytes());
        assert_eq!(link.take_reports(), [Report::Recognised]);
        link.exchange(b"START\n", b"");
        let (found, emg) = stream_afresh(&mut link, &vec![0x0101; channel_count]);
        assert_eq!((found.as_str(), emg.sample_rate_hz), (name, sample_rate_hz));
        assert_eq!(emg.range, largest.map(|largest| [0.0, largest]));
        assert_eq!(link.close(), [b"STOP\n"]);
    }
}

#[test]
fn a_board_that_is_already_streaming_is_left_alone() {
    for channel_count in 1..=32 {
        let mut link = Link::new(Chords::new());
        link.wait(20);
        let counts = vec![0x01C7; channel_count];
        link.feed(&packet(255, &counts).bytes[2..]);
        let (_, emg) = stream_afresh(&mut link, &counts);
        assert_eq!(emg, EmgFormat::new(channel_count as u16));
        link.wait(1000);
        assert!(link.take_sent().is_empty());
    }
}

#[test]
fn an_early_sketch_of_another_name_is_recognised_in_time_after_its_bootloader() {
    let mut link = Link::new(Chords::new());
    let opened_ms = link.now_ms;
    link.exchange(b"WHORU\n", b"\x00\xFE");
    for (command, reply) in [("WHORU\n", "MY-ARMBAND\r\n"), ("STATUS\n", "STOP\r\n")] {
        link.exchange(command.as_bytes(), b"");
        assert!(link.now_ms - opened_ms >= 2000);
        link.wait(1050);
        assert!(link.take_sent().is_empty() && link.take_reports().is_empty());
        link.feed(reply.as_bytes());
    }
    assert_eq!(link.take_reports(), [Report::Recognised]);
    assert!(link.now_ms - opened_ms <= PATIENCE_MS);
    link.exchange(b"START\n", b"");
    assert_eq!(
        stream_afresh(&mut link, &[7, 8]),
        ("MY-ARMBAND".to_owned(), EmgFormat::new(2))
    );
}

#[test]
fn a_device_that_echoes_or_objects_is_never_started() {
    for objection in [None, Some("ERROR\r\n"), Some("UNKNOWN COMMAND\r\n")] {
        let mut link = Link::new(Chords::new());
        for _ in 0..10 {
            let request = link.request();
            assert!(request == b"WHORU\n" || request == b"STATUS\n");
            link.feed(objection.map_or(&request, str::as_bytes));
        }
        assert!(link.take_reports().is_empty() && link.close().is_empty());
    }
}

#[test]
fn a_board_that_was_reset_is_started_again() {
    let mut link = Stream::<Board<3>>::new(0).link;
    Board::<3>::handshake(&mut link);
    Board::<3>::handshake(&mut link);
    assert_eq!(link.take_reports(), [Report::Trouble(Trouble::BoardSilent)]);
    assert_eq!(
        stream_afresh(&mut link, &[1, 2, 3]).1.sample_rate_hz,
        Some(500.0)
    );
}
