//! The checks that every decoder passes.

use rand::{RngExt, SeedableRng};

use crate::{
    device::{Device, Random, Stream},
    link::{Link, Report},
};

const SEEDS: std::ops::Range<u64> = 0..100;

/// Drivers cannot allocate, so their size is all the memory that they will ever use.
const LARGEST_DRIVER_BYTES: usize = 8192;

#[track_caller]
pub fn assert_reports(found: &[Report], expected: &[Report], seed: u64) {
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert!(
            found.matches(expected),
            "seed {seed}, report {index}: {found:?} is not {expected:?}"
        );
    }
    assert_eq!(found.len(), expected.len(), "seed {seed}");
}

fn noise(length: usize, random: &mut Random) -> Vec<u8> {
    (0..length).map(|_| random.random()).collect()
}

/// A packet with a wrong bit, a missing stretch or a stretch too many.
fn damage(mut bytes: Vec<u8>, random: &mut Random) -> Vec<u8> {
    let start = random.random_range(0..bytes.len());
    match random.random_range(0..3) {
        0 => bytes[start] ^= 1 << random.random_range(0..8),
        1 => drop(bytes.drain(start..random.random_range(start + 1..=bytes.len()))),
        _ => drop(bytes.splice(start..start, noise(random.random_range(1..40), random))),
    }
    bytes
}

/// Checks that the driver is soon back in step, and gives what it read until then.
fn recover<D: Device>(stream: &mut Stream<D>, seed: u64) -> (Vec<Report>, Vec<Report>) {
    let at_risk = stream.play(D::RECOVERY_PACKETS);
    let safe = stream.play(8);
    let mut read = stream.take_readings();
    let last = read.split_off(read.len().saturating_sub(safe.len()));
    assert_reports(&last, &safe, seed);
    let prompt = stream.play(1);
    assert_reports(&stream.take_readings(), &prompt, seed);
    (read, at_risk)
}

pub fn examples_mean_what_the_reference_says<D: Device>() {
    let examples = D::examples();
    assert!(!examples.is_empty());
    for (index, example) in examples {
        let mut stream = Stream::<D>::new(0);
        stream.play(index - stream.index);
        stream.link.take_reports();
        stream.deliver(&example.bytes);
        assert_reports(&stream.take_readings(), &example.readings, 0);
    }
}

pub fn a_packet_is_reported_with_its_last_byte<D: Device>() {
    let mut stream = Stream::<D>::new(1);
    for _ in 0..600 {
        let packet = stream.next_packet();
        D::await_turn(&mut stream.link);
        for byte in packet.bytes {
            stream.link.feed(&[byte]);
        }
        assert_reports(&stream.link.take_reports(), &packet.readings, 1);
    }
}

pub fn chunking_changes_nothing<D: Device>() {
    for seed in SEEDS {
        let [whole, rest @ ..] = [usize::MAX, 1, 7, 300].map(|longest| {
            let mut stream = Stream::<D>::new(seed);
            let mut cuts = Random::seed_from_u64(seed);
            for burst in [1, 1, 20, 1, 5, 1] {
                let mut bytes = Vec::new();
                for _ in 0..burst {
                    let packet = stream.next_packet().bytes;
                    let is_hit = burst > 1 && stream.random.random_ratio(1, 6);
                    bytes.extend(match is_hit {
                        true => damage(packet, &mut stream.random),
                        false => packet,
                    });
                }
                D::await_turn(&mut stream.link);
                let mut rest = &bytes[..];
                while !rest.is_empty() {
                    let (chunk, after) =
                        rest.split_at(cuts.random_range(0..=longest).min(rest.len()));
                    stream.link.feed(chunk);
                    rest = after;
                }
            }
            stream.link.log
        });
        assert!(whole.reports.iter().any(Report::is_reading));
        assert!(rest.iter().all(|log| *log == whole), "seed {seed}");
    }
}

pub fn loss_is_counted_and_costs_nothing_more<D: Device>() {
    for seed in SEEDS {
        let mut stream = Stream::<D>::new(seed);
        for _ in 0..4 {
            let longest = if D::COUNTABLE_GAP > 0 {
                D::COUNTABLE_GAP
            } else {
                3
            };
            let gap = stream.random.random_range(1..=longest);
            let missed = (0..gap).flat_map(|_| stream.next_packet().readings);
            let missed_samples = missed
                .filter(|reading| matches!(reading, Report::Sample(_)))
                .count();
            let expected = stream.play(8);
            let mut reports = stream.link.take_reports();
            if D::COUNTABLE_GAP > 0 {
                let lost = Report::Lost {
                    packets: (gap * D::WIRE_PACKETS) as u32,
                    samples: missed_samples as u32,
                };
                assert_eq!(reports.remove(0), lost, "seed {seed}");
            }
            assert_reports(&reports, &expected, seed);
        }
    }
}

pub fn damage_stays_local<D: Device>() {
    for seed in SEEDS {
        let mut stream = Stream::<D>::new(seed);
        for _ in 0..8 {
            let packet = stream.next_packet();
            let damaged = damage(packet.bytes, &mut stream.random);
            stream.deliver(&damaged);
            let (read, at_risk) = recover(&mut stream, seed);
            // Inserted bytes may make two packets of one.
            let most = at_risk.len() + 3 * packet.readings.len();
            assert!(read.len() <= most, "seed {seed}: {read:?}");
        }
        if D::HAS_CHECKSUM {
            let mut packet = stream.next_packet();
            let place = stream.random.random_range(0..packet.bytes.len());
            packet.bytes[place] ^= 1 << stream.random.random_range(0..8);
            stream.deliver(&packet.bytes);
            let (read, at_risk) = recover(&mut stream, seed);
            let truth = [packet.readings, at_risk].concat();
            let is_true = |reading: &Report| truth.iter().any(|each| reading.matches(each));
            assert!(read.iter().all(is_true), "seed {seed}: {read:?}");
        }
    }
}

pub fn junk_between_packets_is_passed_over<D: Device>() {
    for seed in SEEDS {
        let mut stream = Stream::<D>::new(seed);
        for _ in 0..4 {
            let length = stream.random.random_range(1..600);
            let junk = noise(length, &mut stream.random);
            stream.link.feed(&junk);
            recover(&mut stream, seed);
        }
    }
}

pub fn endless_junk_fills_nothing_up<D: Device>() {
    assert!(size_of::<D::Driver>() <= LARGEST_DRIVER_BYTES);
    let mut stream = Stream::<D>::new(2);
    let packet = stream.next_packet().bytes;
    let mut junk = noise(500_000, &mut stream.random);
    // Runs of one byte and beginnings without ends are what would overfill a buffer.
    junk.extend((0..=u8::MAX).flat_map(|byte| [byte; 1200]));
    for length in 1..packet.len().min(12) {
        junk.extend(packet[..length].repeat(1000));
    }
    junk.extend(noise(2000, &mut stream.random));
    stream.link.feed(&junk);
    recover(&mut stream, 2);
    Link::new(D::driver()).feed(&junk);
}

/// All that a device says in its handshake and first packets.
pub fn transcript<D: Device>() -> (&'static str, Vec<u8>) {
    let mut stream = Stream::<D>::new(3);
    stream.play(600);
    (D::PROTOCOL, stream.link.heard)
}

pub fn strangers_are_not_recognised<D: Device>() {
    let mut strangers = crate::transcripts();
    strangers.retain(|(protocol, _)| *protocol != D::PROTOCOL);
    strangers.push(("noise", noise(1_000_000, &mut Random::seed_from_u64(4))));
    strangers.push(("zeros", vec![0; 10_000]));
    strangers.push(("ones", vec![0xFF; 10_000]));
    for (protocol, bytes) in strangers {
        let mut link = Link::new(D::driver());
        // Ten seconds or so, so that every stage of a handshake has its chance to be fooled.
        for chunk in bytes.chunks(bytes.len().div_ceil(1000)) {
            link.wait(10);
            link.feed(chunk);
        }
        let is_recognised = link.take_reports().contains(&Report::Recognised);
        assert_eq!(is_recognised, !D::IS_RECOGNISED_BY_BYTES, "{protocol}");
    }
}
