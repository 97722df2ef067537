//! Both sides, over a link that loses, damages and repeats frames.

use firmware_proto::open::{Command, Description, Device, Host};
use firmware_proto::{Driver, EmgFormat, Identity, Target, Trouble};
use rand::{RngExt, SeedableRng};

use super::{Bench, demo, ready};
use crate::{
    device::Random,
    link::{Link, Report},
};

struct Pair<const BUFFER_BYTES: usize> {
    link: Link<Host>,
    device: Device<BUFFER_BYTES>,
    bench: Bench,
    random: Random,
    /// The chance of a frame's being lost, of its being damaged, and of its being repeated.
    fault_chance: f64,
    is_cut: bool,
}

impl<const BUFFER_BYTES: usize> Pair<BUFFER_BYTES> {
    fn new(description: &Description, seed: u64) -> Self {
        let mut pair = Self {
            link: Link::new(Host::new()),
            device: Device::new(description).expect("a sound description"),
            bench: Bench::default(),
            random: Random::seed_from_u64(seed),
            fault_chance: 0.0,
            is_cut: false,
        };
        pair.run(10);
        let reports = pair.link.take_reports();
        assert_eq!(reports, [Report::Recognised, ready(description)]);
        pair
    }

    fn carry(&mut self, frames: Vec<Vec<u8>>) -> Vec<u8> {
        let mut bytes = Vec::new();
        for mut frame in frames {
            let [is_lost, is_damaged, is_repeated] =
                [(); 3].map(|()| self.random.random_bool(self.fault_chance));
            if is_damaged {
                let place = self.random.random_range(0..frame.len());
                frame[place] ^= 1 << self.random.random_range(0..8);
            }
            if !is_lost && !self.is_cut {
                bytes.extend(frame.repeat(1 + usize::from(is_repeated)));
            }
        }
        bytes
    }

    fn run(&mut self, duration_ms: u64) {
        for _ in 0..duration_ms {
            self.link.wait(1);
            let frames = self.link.take_sent();
            let bytes = self.carry(frames);
            (self.device).handle_bytes(&bytes, self.link.now_ms as u32, &mut self.bench);
            let frames = std::mem::take(&mut self.bench.sent);
            let bytes = self.carry(frames);
            self.link.feed(&bytes);
        }
    }

    fn aim(&mut self, share: f32) -> Command {
        let target = Target::new([share, 0.0]).expect("a target");
        let link = &mut self.link;
        link.driver
            .handle_target(target, link.now_ms, &mut link.log);
        Command::Move(target)
    }
}

#[test]
fn every_sample_arrives_or_is_counted_and_targets_never_go_backwards() {
    let description = Description {
        watchdog_ms: 1000,
        ..demo()
    };
    for seed in 0..20 {
        let mut pair = Pair::<96>::new(&description, seed);
        let mut last = Command::Hold;
        for step in 0..=500_i16 {
            pair.fault_chance = if step < 500 { 0.1 } else { 0.0 };
            let values: Vec<i16> = (0..20).flat_map(|each| [20 * step + each, -1]).collect();
            pair.device.send_samples(&values, &mut pair.bench).unwrap();
            last = pair.aim(f32::from(step) / 500.0);
            pair.run(20);
        }
        let (mut next_index, mut lost_packets) = (0, 0);
        for report in pair.link.take_reports() {
            match report {
                Report::Lost { packets, samples } => {
                    next_index += samples;
                    lost_packets += packets;
                }
                report => {
                    assert_eq!(report, Report::Sample(vec![next_index as f32, -1.0]));
                    next_index += 1;
                }
            }
        }
        assert_eq!(next_index, 501 * 20);
        assert!((150..350).contains(&lost_packets), "{lost_packets}");
        let share = |command: &Command| match command {
            Command::Move(target) => target.motors()[0],
            Command::Hold => f32::NAN,
        };
        assert!(pair.bench.commands.iter().map(share).is_sorted());
        assert_eq!(pair.bench.commands.last(), Some(&last));
    }
}

#[test]
fn a_lost_target_is_made_up_for() {
    let mut pair = Pair::<96>::new(&demo(), 0);
    let command = pair.aim(0.5);
    pair.link.take_sent();
    pair.run(50);
    assert_eq!(pair.bench.commands, [command]);
}

#[test]
fn after_a_cut_the_hand_holds_until_a_new_target() {
    for cut_ms in [200, 700, 5000] {
        let mut pair = Pair::<96>::new(&demo(), 0);
        let command = pair.aim(0.5);
        pair.run(1);
        pair.is_cut = true;
        pair.run(200);
        assert_eq!(pair.bench.commands, [command, Command::Hold]);
        pair.run(cut_ms - 200);
        pair.is_cut = false;
        pair.run(300);
        assert_eq!(pair.link.take_reports(), [ready(&demo())]);
        let next = pair.aim(0.75);
        pair.run(1);
        assert_eq!(pair.bench.commands, [command, Command::Hold, next]);
    }
}

#[test]
fn a_restart_a_trouble_and_a_new_format_each_lead_to_a_new_handshake() {
    let mut pair = Pair::<96>::new(&demo(), 0);
    pair.aim(0.5);
    pair.device = Device::new(&demo()).unwrap();
    pair.run(60);
    assert_eq!(pair.link.take_reports(), [ready(&demo())]);
    let trouble = Trouble::AmplifierUnreachable;
    pair.device.set_trouble(Some(trouble), &mut pair.bench);
    pair.run(2000);
    assert_eq!(pair.link.take_reports(), [Report::Trouble(trouble)]);
    pair.device.set_trouble(None, &mut pair.bench);
    pair.run(260);
    let mut wider = demo();
    wider.identity.emg = Some(EmgFormat::new(8));
    pair.device
        .set_description(&wider, &mut pair.bench)
        .unwrap();
    pair.run(10);
    assert_eq!(pair.link.take_reports(), [ready(&demo()), ready(&wider)]);
    assert_eq!(pair.bench.commands, []);
}

#[test]
fn a_second_of_408_channels_costs_one_percent_at_any_width() {
    let mut emg = EmgFormat::new(384);
    emg.auxiliary_count = 24;
    for value_bytes in 1..=4 {
        let description = Description {
            identity: Identity::new("Amplifier", Some(emg), None),
            value_bytes,
            watchdog_ms: 1000,
        };
        let mut pair = Pair::<8192>::new(&description, 0);
        let draw = |_| pair.random.random::<i32>() >> (32 - 8 * value_bytes);
        let values: Vec<i32> = (0..408 * 2048).map(draw).collect();
        pair.device.send_samples(&values, &mut pair.bench).unwrap();
        let wire_bytes: usize = pair.bench.sent.iter().map(Vec::len).sum();
        assert!(wire_bytes < values.len() * usize::from(value_bytes) * 101 / 100);
        pair.aim(1.0);
        pair.run(1);
        let sample = |counts: &[i32]| Report::Sample(counts.iter().map(|&c| c as f32).collect());
        assert!(
            pair.link
                .take_reports()
                .into_iter()
                .eq(values.chunks(408).map(sample))
        );
        assert_eq!(pair.bench.commands, []);
    }
}
