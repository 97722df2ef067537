//! The device alone.

use firmware_proto::open::{Command, Description, DescriptionError, Device, SampleError};
use firmware_proto::{EmgFormat, Feedback, HandFormat, Target, Trouble};

use super::{Bench, demo, example, frame};
use crate::link::hex;

/// Just before the clock wraps.
const START_MS: u32 = u32::MAX - 100;

struct Firmware {
    device: Device<96>,
    bench: Bench,
    now_ms: u32,
}

impl Firmware {
    fn new(description: &Description) -> Self {
        Self {
            device: Device::new(description).expect("a sound description"),
            bench: Bench::default(),
            now_ms: START_MS,
        }
    }

    /// In session 1, streaming, and on its way to the example's target.
    fn moving() -> Self {
        let mut firmware = Self::new(&demo());
        firmware.answer(&["Hello", "Keep-alive", "Target"].map(example).concat());
        firmware.bench.commands.clear();
        firmware
    }

    fn answer(&mut self, bytes: &[u8]) -> Vec<Vec<u8>> {
        self.device
            .handle_bytes(bytes, self.now_ms, &mut self.bench);
        std::mem::take(&mut self.bench.sent)
    }
}

fn target(session: u8, sequence: u16) -> Vec<u8> {
    frame(0x12, session, sequence, &hex("10 27 00 00"))
}

#[test]
fn the_device_speaks_the_specifications_example() {
    let mut firmware = Firmware::new(&demo());
    assert_eq!(firmware.answer(&example("Hello")), [example("Description")]);
    assert_eq!(firmware.answer(&example("Keep-alive")), [example("Alive")]);
    let Firmware { device, bench, .. } = &mut firmware;
    device.send_samples(&[100, -100, 2047, 0], bench).unwrap();
    device.send_feedback(&Feedback::new([f32::NAN, 0.0], &[], &[]), bench);
    device.send_feedback(&Feedback::new([0.49, 0.25], &[350.0, -20.0], &[]), bench);
    let sent = firmware.answer(&["Target", "Goodbye"].map(example).concat());
    assert_eq!(sent, ["Samples", "Feedback"].map(example));
    let target = Target::new([0.5, 0.25]).unwrap();
    assert_eq!(
        firmware.bench.commands,
        [Command::Move(target), Command::Hold]
    );
    assert!(size_of::<Device<96>>() < 350);
}

#[test]
fn a_target_before_the_handshake_gets_only_a_status() {
    let mut firmware = Firmware::new(&demo());
    assert_eq!(firmware.answer(&target(0, 1)), [example("Status 0")]);
    assert_eq!(firmware.bench.commands, []);
}

#[test]
fn stale_foreign_and_senseless_targets_neither_move_nor_feed_the_watchdog() {
    let mut firmware = Firmware::moving();
    firmware.now_ms = START_MS.wrapping_add(199);
    let ignored = [
        target(1, 2),
        target(1, 1),
        target(1, 40_000),
        target(2, 3),
        frame(0x12, 1, 3, &hex("11 27 00 00")),
        frame(0x12, 1, 3, &hex("FF FF 00 00")),
        frame(0x12, 1, 3, &hex("10 27 00")),
        frame(0x12, 1, 3, &[1; 60]),
        frame(0x47, 1, 3, &[]),
        example("Feedback"),
    ];
    assert!(firmware.answer(&ignored.concat()).is_empty());
    assert_eq!(firmware.bench.commands, []);
    firmware.now_ms += 1;
    let status = example("Status 0");
    assert_eq!(firmware.answer(&target(1, 3)), [status.clone(), status]);
    assert_eq!(firmware.bench.commands, [Command::Hold]);
}

#[test]
fn trailing_fields_of_a_target_are_passed_over() {
    let mut firmware = Firmware::moving();
    firmware.answer(&frame(0x12, 1, 9, &hex("10 27 00 00 55 66")));
    let point = Target::new([1.0, 0.0]).unwrap();
    assert_eq!(firmware.bench.commands, [Command::Move(point)]);
}

#[test]
fn every_end_of_a_session_holds_once_and_old_targets_stay_dead() {
    let endings: [fn(&mut Firmware); 5] = [
        |firmware| drop(firmware.answer(&example("Hello"))),
        |firmware| drop(firmware.answer(&example("Goodbye"))),
        |Firmware { device, bench, .. }| device.handle_time(START_MS.wrapping_add(200), bench),
        |Firmware { device, bench, .. }| device.set_trouble(Some(Trouble::NoMotorPower), bench),
        |Firmware { device, bench, .. }| device.set_description(&demo(), bench).unwrap(),
    ];
    for end in endings {
        let mut firmware = Firmware::moving();
        end(&mut firmware);
        assert!(!firmware.device.is_streaming());
        assert_eq!(firmware.bench.commands, [Command::Hold]);
        firmware.answer(&[target(1, 4), example("Hello"), target(1, 5)].concat());
        assert_eq!(firmware.bench.commands, [Command::Hold]);
    }
}

#[test]
fn a_hello_is_refused_with_the_reason() {
    let mut firmware = Firmware::new(&demo());
    let newer = frame(0x10, 0, 0, &hex("E7 81 02 03"));
    assert_eq!(
        firmware.answer(&newer),
        [frame(0x93, 0, 0, &hex("E7 81 01"))]
    );
    let trouble = Some(Trouble::AmplifierUnreachable);
    firmware.device.set_trouble(trouble, &mut firmware.bench);
    assert_eq!(
        firmware.answer(&example("Hello")),
        ["Status 5"; 2].map(example)
    );
}

#[test]
fn samples_are_clipped_skipped_checked_and_stopped() {
    let mut firmware = Firmware::moving();
    let Firmware { device, bench, .. } = &mut firmware;
    device.skip_samples(7);
    assert_eq!(
        device.send_samples(&[1], bench),
        Err(SampleError::PartialSample)
    );
    device.send_samples(&[40_000, -40_000], bench).unwrap();
    let block = frame(0x94, 1, 2, &hex("07 00 00 00 01 00 FF 7F 00 80"));
    let sent = firmware.answer(&frame(0x11, 1, 3, &[0xFE]));
    assert_eq!(sent, [block, frame(0x91, 1, 3, &[])]);
    let Firmware { device, bench, .. } = &mut firmware;
    device.send_samples(&[1, 2], bench).unwrap();
    assert!(bench.sent.is_empty());
}

#[test]
fn the_smallest_buffer_holds_the_longest_description_and_feedback() {
    let name = "n".repeat(48);
    let mut description = demo();
    description.identity.name = &name;
    let mut firmware = Firmware::new(&description);
    let feedback = Feedback::new([1.0; 2], &[777.0; 20], &[1.0; 9]);
    assert_eq!(firmware.answer(&example("Hello")).len(), 1);
    firmware
        .device
        .send_feedback(&feedback, &mut firmware.bench);
    let body = format!(
        "10 27 10 27 10 {} 05 {}",
        "09 03 ".repeat(16),
        "10 27 ".repeat(5)
    );
    assert_eq!(firmware.bench.sent, [frame(0x92, 1, 1, &hex(&body))]);
}

#[test]
fn a_description_outside_the_limits_is_refused() {
    let refusal = |change: &dyn Fn(&mut Description)| {
        let mut description = demo();
        change(&mut description);
        Device::<96>::new(&description).expect_err("a refusal")
    };
    let with_channels = |count| refusal(&|own| own.identity.emg = Some(EmgFormat::new(count)));
    assert_eq!(
        refusal(&|own| own.identity.name = ""),
        DescriptionError::Name
    );
    assert_eq!(
        refusal(&|own| own.watchdog_ms = 149),
        DescriptionError::Watchdog
    );
    assert_eq!(
        refusal(&|own| own.value_bytes = 5),
        DescriptionError::ValueBytes
    );
    let motors = refusal(&|own| own.identity.hand = Some(HandFormat::new(17)));
    assert_eq!(motors, DescriptionError::MotorCount);
    let rate = refusal(&|own| own.identity.emg.as_mut().unwrap().sample_rate_hz = Some(f32::NAN));
    assert_eq!(rate, DescriptionError::Scale);
    assert_eq!(with_channels(1001), DescriptionError::ChannelCount);
    assert_eq!(with_channels(40), DescriptionError::Buffer);
}
