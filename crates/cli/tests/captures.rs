//! `myosyn info --device`, on the example packets of the makers' protocols.

#[expect(dead_code, reason = "these tests need only part of it")]
mod support;

use serde_json::Value;
use support::Folder;

const CYTON: &str = "A0 01 00 11 7A FF EE 86 00 00 00 00 00 01 FF FF FF 7F FF FF 80 00 00 \
    00 AE C3 00 00 00 00 1F 40 C0";
const CYTON_COUNTS: [i64; 8] = [4474, -4474, 0, 1, -1, 8_388_607, -8_388_608, 44739];
const UNO: &str = "C7 7C 2A 02 00 02 01 01 FF 00 00 03 FF 01 C7 01";
const PICO: &str = "C7 7C FF 08 00 0F FF 00 01 01";
const MYO: &str = "80 15 04 05 00 2B 00 01 10 01 FE 03 FC 05 FA 7F 80 00 00 00 00 0A 14 F6 EC";

fn hex(text: &str) -> Vec<u8> {
    let byte = |pair| u8::from_str_radix(pair, 16).expect("hexadecimal");
    text.split_whitespace().map(byte).collect()
}

fn cyton(counter: u8) -> Vec<u8> {
    let mut bytes = hex(CYTON);
    bytes[1] = counter;
    bytes
}

/// Checks every channel's rate, sample count and sum, and gives the warnings.
#[track_caller]
fn check(bytes: &[u8], flags: &str, rate_hz: f64, samples: usize, sums: &[i64]) -> String {
    let folder = Folder::new();
    folder.write("capture.bin", bytes);
    let (out, warnings) = folder.run(&format!("info capture.bin --json --device {flags}"));
    let json: Value = serde_json::from_str(&out).expect("JSON");
    let channels = json["channels"].as_array().expect("channels");
    assert_eq!(channels.len(), sums.len());
    for ((number, channel), &sum) in (1..).zip(channels).zip(sums) {
        assert_eq!(channel["name"], format!("EMG {number}"));
        assert_eq!(channel["unit"], "counts");
        assert_eq!(channel["sample_rate_hz"], rate_hz);
        assert_eq!(channel["samples"], samples);
        assert_eq!(channel["sum"], sum as f64);
    }
    warnings
}

#[test]
fn a_cyton_capture_is_summed_exactly_and_its_loss_is_told() {
    assert_eq!(check(&hex(CYTON), "cyton", 250.0, 1, &CYTON_COUNTS), "");
    let kept = (0..1003).filter(|index| !(500..502).contains(index));
    let bytes: Vec<u8> = kept.flat_map(|index: u32| cyton(index as u8)).collect();
    let sums = CYTON_COUNTS.map(|count| 1000 * count);
    let warnings = check(&bytes[7..], "cyton --rate 1000", 1000.0, 1000, &sums);
    assert_eq!(warnings, "warning: At least 2 packets were lost.\n");
}

#[test]
fn a_daisy_is_known_from_the_greeting_or_the_flag() {
    let mut daisy = cyton(2);
    daisy[2..26].fill(0xFF);
    let bytes = [cyton(1), daisy].concat();
    let sums = [CYTON_COUNTS, [-1; 8]].concat();
    check(&bytes, "cyton-daisy", 125.0, 1, &sums);
    let greeting = b"OpenBCI V3 8-16 channel\r\nOn Daisy ADS1299 Device ID: 0x3E\r\n$$$";
    check(&[greeting, &bytes[..]].concat(), "cyton", 125.0, 1, &sums);
    let sums = CYTON_COUNTS.map(|count| count - 1);
    check(&bytes, "cyton", 250.0, 2, &sums);
    check(
        &[greeting, &b"daisy removed$$$"[..], &bytes].concat(),
        "cyton",
        250.0,
        2,
        &sums,
    );
}

#[test]
fn a_chords_capture_gives_its_channels_and_a_guess_at_its_rate() {
    let sums = [512, 513, 511, 0, 1023, 455];
    assert!(check(&hex(UNO), "chords", 250.0, 1, &sums).contains("250 Hz is assumed"));
    assert_eq!(check(&hex(UNO), "chords --rate 1000", 1000.0, 1, &sums), "");
    let named = [b"UNO-R4\r\n".to_vec(), hex(UNO)].concat();
    assert!(check(&named, "chords", 500.0, 1, &sums).contains("--rate"));
    check(&hex(PICO).repeat(2), "chords", 500.0, 2, &[4096, 8190, 2]);
}

#[test]
fn a_myo_capture_is_read_among_real_events() {
    let sums = [1, -2, 3, -4, 15, 14, 117, -148];
    assert_eq!(check(&hex(MYO), "myo", 200.0, 2, &sums), "");
    let Some(events) = myosyn_test_data::bytes("captures/myo-bgapi-events.hex") else {
        return;
    };
    let events = hex(&String::from_utf8_lossy(&events));
    let bytes = [events, hex(MYO)].concat().repeat(3);
    assert_eq!(check(&bytes, "myo", 200.0, 6, &sums.map(|sum| 3 * sum)), "");
}

#[test]
fn failures_name_their_remedy() {
    let folder = Folder::new();
    folder.write("empty.bin", b"");
    folder.write("cut.bin", &hex(CYTON)[..32]);
    folder.write("myo.bin", &hex(MYO));
    for line in [
        "empty.bin --device myo",
        "cut.bin --device cyton",
        "myo.bin --device chords",
    ] {
        let (out, error) = folder.ends_with(1, &format!("info {line} --json"));
        assert!(
            out.is_empty() && error.contains("check the device's name"),
            "{error}"
        );
    }
    let (_, error) = folder.ends_with(1, "info myo.bin --device myo --rate 0");
    assert!(error.contains("rate"), "{error}");
    let (_, error) = folder.ends_with(2, "info myo.bin --device ganglion");
    assert!(error.contains("cyton-daisy"), "{error}");
}
