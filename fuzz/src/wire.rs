//! What devices send, to every driver, and what hosts send to a device of our own protocol.

use firmware_proto::{
    Driver, EmgFormat, Event, HandFormat, Identity, Output, Target,
    ability::AbilityHand,
    amazing::{AmazingHand, Side},
    bitalino::Bitalino,
    chords::Chords,
    cyton::{Cyton, Wiring},
    emager::Emager,
    gforce::GForce,
    myo,
    npg::NpgLite,
    open::{self, Board, Command, Description},
    otb::{Amplifier, Inputs, Model},
    rohand::RoHand,
    softhand::SoftHand,
    text::TextLines,
};
use myosyn_devices::{
    Protocol, Setup,
    check::{Bytes, DeviceReport, Entry, Measures},
};
use myosyn_formats::{ReadOptions, capture};
use serde_json::json;

/// The bytes that arrive at a time, and the pause before them. The input's length picks one.
const PACES: [(usize, u64); 4] = [(4, 2), (8, 10), (3, 40), (64, 150)];

/// A BITalino is asked nothing until its port has been quiet.
const FIRST_ARRIVAL_MS: u64 = 250;

#[derive(Default)]
struct Listener {
    is_recognised: bool,
}

impl Output for Listener {
    fn send(&mut self, _: &[u8]) {}

    fn report(&mut self, event: Event<'_>) {
        self.is_recognised |= matches!(event, Event::Recognised);
        if let Event::Sample(values) = event {
            assert!(values.iter().all(|value| value.is_finite()));
        }
    }
}

impl Board for Listener {
    fn send(&mut self, _: &[u8]) {}

    fn obey(&mut self, command: Command) {
        if let Command::Move(target) = command {
            assert!(
                target
                    .motors()
                    .iter()
                    .all(|share| (0.0..=1.0).contains(share))
            );
        }
    }
}

/// The bytes that arrive at a time, each with that time.
fn arrivals(bytes: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    let (length, pause_ms) = PACES[bytes.len() % PACES.len()];
    (0..)
        .map(move |count| FIRST_ARRIVAL_MS + count * pause_ms)
        .zip(bytes.chunks(length))
}

/// Now and then, and by the input, so that hands are driven from whatever they report.
fn target_of(byte: u8) -> Option<Target> {
    let share = f32::from(byte) / 16.0;
    let fingers = (byte & 1 == 1).then_some([share; 6]);
    let rotation = (byte & 2 == 2).then_some(2.0 * share - 1.0);
    Target::with_fingers([share; 2], fingers)?.with_wrist_rotation(rotation)
}

/// Whether the driver recognised the bytes as its device's.
fn drive(driver: &mut dyn Driver, bytes: &[u8]) -> bool {
    let mut listener = Listener::default();
    driver.handle_time(0, &mut listener);
    for (now_ms, bytes) in arrivals(bytes) {
        driver.handle_time(now_ms, &mut listener);
        driver.handle_bytes(bytes, now_ms, &mut listener);
        match (target_of(bytes[0]), bytes[0]) {
            (Some(target), _) => driver.handle_target(target, now_ms, &mut listener),
            (None, 17) => driver.hold(),
            (None, 18) => driver.vibrate(now_ms, &mut listener),
            _ => {}
        }
    }
    driver.close(&mut listener);
    listener.is_recognised
}

/// A device's check measures the same bytes, and parses them once more to take out what is personal.
fn check(protocol: Protocol, bytes: &[u8]) {
    let empty = json!({
        "myosyn_version": "",
        "link": {"Serial": [0, 0]},
        "includes_emg": true,
        "problems": [],
        "measures": Measures::default(),
        "attempts": [],
        "transcript": [],
    });
    let mut report: DeviceReport = serde_json::from_value(empty).expect("an empty report");
    let start = Entry::Try {
        setup: Setup::new(protocol, protocol.usual_baud_rate()),
        takes_positions: false,
    };
    report.transcript = vec![(0, start), (0, Entry::Tick)];
    for (now_ms, bytes) in arrivals(bytes) {
        let entries = [Entry::Tick, Entry::Received(Bytes(bytes.to_vec()))];
        (report.transcript).extend(entries.map(|entry| (now_ms as u32, entry)));
    }
    let report = report.replay();
    _ = (report.findings(), report.for_sharing(false));
}

pub fn stream(bytes: &[u8]) {
    let drivers: [(&mut dyn Driver, Protocol); 16] = [
        (&mut AbilityHand::new(), Protocol::Ability),
        (
            &mut AmazingHand::new(Side::Right),
            Protocol::AmazingHandRight,
        ),
        (&mut Bitalino::new(1), Protocol::BitalinoOneSensor),
        (&mut Bitalino::new(2), Protocol::Bitalino),
        (&mut Bitalino::new(4), Protocol::BitalinoFourSensors),
        (&mut Chords::new(), Protocol::Chords),
        (&mut Cyton::new(Wiring::Bipolar), Protocol::Cyton),
        (&mut Emager::new(), Protocol::Emager),
        (&mut GForce::new(), Protocol::GForce),
        (&mut myo::Bluetooth::new(), Protocol::MyoBluetooth),
        (&mut myo::Dongle::new(), Protocol::MyoDongle),
        (&mut NpgLite::new(), Protocol::NpgLite),
        (&mut open::Host::new(), Protocol::Open),
        (&mut RoHand::new(), Protocol::RoHand),
        (&mut SoftHand::new(None), Protocol::SoftHand),
        (&mut TextLines::new(), Protocol::Text),
    ];
    for (driver, protocol) in drivers {
        if drive(driver, bytes) {
            check(protocol, bytes);
        }
    }
    for model in [Model::Muovi, Model::Quattrocento(Inputs::ALL)] {
        drive(&mut Amplifier::new(model), bytes);
    }
    let hand = HandFormat::new(2).with_wrist();
    let description = Description {
        identity: Identity::new("Fuzzed", Some(EmgFormat::new(2)), Some(hand)),
        value_bytes: 2,
        watchdog_ms: 200,
    };
    let mut device = open::Device::<512>::new(&description).expect("a sound description");
    for (now_ms, bytes) in arrivals(bytes) {
        device.handle_time(now_ms as u32, &mut Listener::default());
        device.handle_bytes(bytes, now_ms as u32, &mut Listener::default());
    }
    for &device in capture::Device::ALL {
        _ = capture::inspect(bytes, device, &ReadOptions::default());
    }
}
