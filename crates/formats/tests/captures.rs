//! Raw captures, built from the makers' layouts, whose data imitates their framing.

use myosyn_formats::{
    ReadOptions,
    capture::{CaptureError, Device, Summary, inspect},
};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg64Mcg as Random;

/// Each device, with the channels in its packets.
const SENDERS: [(Device, usize); 6] = [
    (Device::Cyton, 8),
    (Device::Chords, 1),
    (Device::Chords, 3),
    (Device::Chords, 6),
    (Device::Chords, 16),
    (Device::Myo, 8),
];

struct Packet {
    bytes: Vec<u8>,
    samples: Vec<Vec<i64>>,
}

fn noise(length: usize, random: &mut Random) -> Vec<u8> {
    (0..length).map(|_| random.random()).collect()
}

/// A packet whose values are noise, with `decoy` at the place that `offset` picks.
fn packet(
    sender: (Device, usize),
    counter: u8,
    decoy: (&[u8], usize),
    random: &mut Random,
) -> Packet {
    let (device, channel_count) = sender;
    let handle = [0x2B, 0x2E, 0x31, 0x34][usize::from(counter % 4)];
    let (header, width, sample_count, footer): (&[u8], _, _, &[u8]) = match device {
        Device::Myo => (&[0x80, 0x15, 4, 5, 0, handle, 0, 1, 16], 1, 2, &[]),
        Device::Chords => (&[0xC7, 0x7C, counter], 2, 1, &[1]),
        _ => (&[0xA0, counter], 3, 1, &[0, 0, 0, 0, 0, 0, 0xC0]),
    };
    let mut data = noise(width * channel_count * sample_count, random);
    let (decoy, offset) = decoy;
    if let Some(room) = data.len().checked_sub(decoy.len()) {
        data[offset % (room + 1)..][..decoy.len()].copy_from_slice(decoy);
    }
    let value = |word: &[u8]| {
        let is_negative = device != Device::Chords && word[0] >= 0x80;
        word.iter().fold(-i64::from(is_negative), |value, &byte| {
            value * 256 + i64::from(byte)
        })
    };
    let sample = |words: &[u8]| words.chunks(width).map(value).collect();
    Packet {
        samples: data.chunks(width * channel_count).map(sample).collect(),
        bytes: [header, &data, footer].concat(),
    }
}

/// What the packets' values are.
#[derive(Clone, Copy)]
enum Values {
    Noise,
    /// Noise with the same false framing at the same place in every packet.
    Decoys,
}

fn stream(sender: (Device, usize), length: u8, values: Values, random: &mut Random) -> Vec<Packet> {
    let decoys: &[&[u8]] = match (values, sender.0) {
        (Values::Noise, _) => &[&[]],
        (_, Device::Myo) => &[
            &[0x80, 0x15, 4, 5, 0, 0x2B, 0, 1, 16],
            &[0x80, 0x15, 4, 5],
            &[0x80, 3, 3, 4, 0, 8, 2, 0x80, 3, 3, 4, 0, 8, 2],
            &[0, 2, 6, 4, 0, 0],
        ],
        (_, Device::Chords) => &[&[1, 0xC7, 0x7C], &[0xC7, 0x7C], &[1, 1, 1, 1]],
        _ => &[
            &[0xC0, 0xA0],
            &[0xC0, 0xA0, 0xC0, 0xA0, 0xC0, 0xA0],
            &[0xA0; 6],
        ],
    };
    let decoy = (
        *decoys.choose(random).expect("decoys"),
        random.random_range(0..100),
    );
    let first: u8 = random.random();
    (0..length)
        .map(|index| packet(sender, first.wrapping_add(index), decoy, random))
        .collect()
}

fn read(packets: &[Packet], device: Device) -> Result<Summary, CaptureError> {
    let bytes: Vec<u8> = packets
        .iter()
        .flat_map(|packet| packet.bytes.clone())
        .collect();
    inspect(&bytes, device, &ReadOptions::default())
}

/// Leaves a packet only some of its bytes, and so none of its samples.
fn cut(packet: &mut Packet, kept: std::ops::Range<usize>) {
    packet.bytes = packet.bytes[kept].to_vec();
    packet.samples.clear();
}

fn is_read_exactly(packets: &[Packet], (device, channel_count): (Device, usize)) -> bool {
    let samples = packets.iter().flat_map(|packet| &packet.samples);
    let expected = (0..channel_count).map(|channel| {
        let sum: i64 = samples.clone().map(|sample| sample[channel]).sum();
        (samples.clone().count(), sum as f64)
    });
    read(packets, device).is_ok_and(|summary| {
        summary
            .channels
            .iter()
            .map(|channel| (channel.samples, channel.sum))
            .eq(expected)
    })
}

/// The seeds, of 100 for each sender, for which a spoilt stream is misread.
fn misread(
    length: u8,
    values: Values,
    spoil: impl Fn(&mut Vec<Packet>, &mut Random),
) -> Vec<((Device, usize), u64)> {
    let cases = SENDERS
        .into_iter()
        .flat_map(|sender| (0..100).map(move |seed| (sender, seed)));
    cases
        .filter(|&(sender, seed)| {
            let mut random = Random::seed_from_u64(seed);
            let mut packets = stream(sender, length, values, &mut random);
            spoil(&mut packets, &mut random);
            !is_read_exactly(&packets, sender)
        })
        .collect()
}

/// Right beside damage, a decoy can make a second reading that is as good as the true one.
#[track_caller]
fn assert_survives(length: u8, spoil: impl Fn(&mut Vec<Packet>, &mut Random)) {
    assert_eq!(misread(length, Values::Noise, &spoil), []);
    let fooled = misread(length, Values::Decoys, &spoil);
    assert!(fooled.len() <= 24, "over 4% were misread: {fooled:?}");
}

#[test]
fn whole_captures_of_any_length_are_read_exactly() {
    assert_eq!(misread(1, Values::Noise, |_, _| {}), []);
    for length in [2, 3, 50] {
        assert_eq!(
            misread(length, Values::Decoys, |_, _| {}),
            [],
            "{length} packets"
        );
    }
}

#[test]
fn cut_ends_cost_only_their_own_packets() {
    for (length, values) in [(3, Values::Noise), (4, Values::Noise), (12, Values::Decoys)] {
        let wrong = misread(length, values, |packets, random| {
            let size = packets[0].bytes.len();
            cut(&mut packets[0], random.random_range(1..size)..size);
            cut(
                &mut packets[usize::from(length) - 1],
                0..random.random_range(0..size),
            );
        });
        assert_eq!(wrong, [], "{length} packets");
    }
}

#[test]
fn a_packet_that_lost_either_end_takes_no_neighbour_with_it() {
    for place in [0, 1, 10, 18, 19] {
        assert_survives(20, |packets, random| {
            let size = packets[0].bytes.len();
            let at = random.random_range(1..size);
            cut(
                &mut packets[place],
                if random.random() { 0..at } else { at..size },
            );
        });
    }
}

#[test]
fn a_packet_with_a_wrong_header_takes_no_neighbour_with_it() {
    for place in [0, 10, 19] {
        assert_survives(20, |packets, _| {
            packets[place].bytes[0] = 0x55;
            packets[place].samples.clear();
        });
    }
}

#[test]
fn packets_around_gaps_all_count() {
    assert_survives(90, |packets, random| {
        packets.retain(|_| random.random_ratio(1, 3));
    });
    for place in [1, 10, 19] {
        assert_survives(121, |packets, _| drop(packets.drain(place..place + 101)));
    }
}

#[test]
fn packets_around_junk_all_count() {
    for place in [1, 10, 19] {
        assert_survives(20, |packets, random| {
            for place in [20, place + 1, place, 0] {
                let bytes = noise(random.random_range(1..200), random);
                packets.insert(
                    place,
                    Packet {
                        bytes,
                        samples: Vec::new(),
                    },
                );
            }
        });
    }
}

#[test]
fn a_myo_packet_cut_short_does_not_swallow_another_event() {
    let sender = (Device::Myo, 8);
    let pose = [0x80, 11, 4, 5, 0, 0x23, 0, 2, 6, 3, 1, 0, 0, 0, 0];
    let motion = [&[0x80, 25, 4, 5, 0, 0x1C, 0, 1, 20][..], &[7; 20]].concat();
    for event in [&pose[..], &motion] {
        // With 10 bytes kept, a pose would fill the packet exactly.
        for kept in (1..25).filter(|&kept| kept != 10) {
            let mut packets = stream(sender, 8, Values::Noise, &mut Random::seed_from_u64(0));
            cut(&mut packets[4], 0..kept);
            packets[4].bytes.extend(event);
            assert!(is_read_exactly(&packets, sender), "{kept} bytes");
        }
    }
}

#[test]
fn loss_and_damage_are_warned_of() {
    for sender in SENDERS {
        let mut packets = stream(sender, 30, Values::Noise, &mut Random::seed_from_u64(0));
        assert!(read(&packets, sender.0).unwrap().warnings.is_empty());
        cut(&mut packets[20], 0..4);
        packets.drain(5..7);
        let expected = [
            "At least 3 packets were lost.",
            "4 stray bytes between packets were skipped.",
        ];
        assert_eq!(read(&packets, sender.0).unwrap().warnings, expected);
    }
}

#[test]
fn a_damaged_counter_is_no_loss_and_keeps_its_half_of_a_daisy() {
    let mut packets = stream(
        (Device::Cyton, 8),
        20,
        Values::Decoys,
        &mut Random::seed_from_u64(0),
    );
    packets[9].bytes[1] ^= 0x41;
    let summary = read(&packets, Device::CytonDaisy).unwrap();
    assert!(summary.warnings.is_empty());
    assert!(summary.channels.iter().all(|channel| channel.samples == 10));
}

#[test]
fn a_cyton_may_vary_its_footer_or_do_without_its_dongle() {
    for header in [0xA0, 0x41] {
        let mut packets = stream(
            (Device::Cyton, 8),
            48,
            Values::Decoys,
            &mut Random::seed_from_u64(1),
        );
        for (index, packet) in (0..).zip(&mut packets) {
            (packet.bytes[0], packet.bytes[32]) = (header, 0xC0 + index % 16);
        }
        assert!(is_read_exactly(&packets, (Device::Cyton, 8)));
    }
}

#[test]
fn noise_and_other_devices_hold_no_packet() {
    for seed in 0..20 {
        let mut random = Random::seed_from_u64(seed);
        let bytes = noise(1 << seed, &mut random);
        for (device, _) in SENDERS {
            assert!(
                inspect(&bytes, device, &ReadOptions::default()).is_err(),
                "{device:?} {seed}"
            );
            for sender in SENDERS.into_iter().filter(|sender| sender.0 != device) {
                let foreign = stream(sender, 250, Values::Noise, &mut random);
                assert!(
                    read(&foreign, device).is_err(),
                    "{sender:?} as {device:?}, {seed}"
                );
            }
        }
    }
}
