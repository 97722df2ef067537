//! The host alone.

use firmware_proto::{Driver, Target, Trouble, open::Host};

use super::{DESCRIPTION_BODY, demo, example, frame, ready};
use crate::link::{Link, Report, hex};

fn connected(description: &[u8]) -> Link<Host> {
    let mut link = Link::new(Host::new());
    link.exchange(&example("Hello"), &frame(0x90, 1, 0, description));
    link.take_sent();
    link.take_reports();
    link
}

fn aim(link: &mut Link<Host>) {
    let target = Target::new([0.5, 0.25]).expect("a target");
    link.driver
        .handle_target(target, link.now_ms, &mut link.log);
}

#[test]
fn the_host_speaks_the_specifications_example() {
    let mut link = Link::new(Host::default());
    aim(&mut link);
    link.exchange(&example("Hello"), &example("Description"));
    assert_eq!(link.take_reports(), [Report::Recognised, ready(&demo())]);
    aim(&mut link);
    assert_eq!(link.take_sent(), ["Keep-alive", "Target"].map(example));
    assert_eq!(link.close(), [example("Goodbye")]);
    link.feed(&example("Status 0"));
    link.wait(1000);
    assert!(link.take_sent().is_empty());
}

#[test]
fn a_hello_holds_no_text_and_its_echo_is_not_recognised() {
    let mut link = Link::new(Host::new());
    let hello = link.request();
    let is_text = |byte: &u8| byte.is_ascii_graphic() || b" \r\n".contains(byte);
    assert!(!hello.iter().any(is_text));
    link.feed(&hello);
    assert_eq!(link.take_reports(), []);
}

#[test]
fn unknown_messages_and_trailing_fields_are_passed_over() {
    let mut link = connected(&hex(&format!("{DESCRIPTION_BODY} 01 02 03")));
    link.feed(&frame(0xC7, 1, 1, &[9; 600]));
    link.feed(&frame(0x94, 1, 2, &hex("00 00 00 00 01 00 01 00 FF FF 77")));
    assert_eq!(link.take_reports(), [Report::Sample(vec![1.0, -1.0])]);
}

#[test]
fn short_stale_and_foreign_blocks_give_no_samples() {
    let mut link = connected(&hex(DESCRIPTION_BODY));
    let block = hex("00 00 00 00 01 00 01 00 02 00");
    link.feed(&frame(0x94, 1, 1, &block[..9]));
    link.feed(&frame(0x94, 1, 1, &block));
    link.feed(&frame(0x94, 2, 2, &block));
    link.feed(&frame(0x94, 1, 2, &hex("00 00 00 00 FF FF")));
    link.feed(&example("Description"));
    assert_eq!(link.take_reports(), []);
}

#[test]
fn wide_values_keep_their_sign() {
    let mut description = hex(DESCRIPTION_BODY);
    description[10] = 3;
    let mut link = connected(&description);
    link.feed(&frame(
        0x94,
        1,
        1,
        &hex("00 00 00 00 01 00 FF FF 7F 00 00 80"),
    ));
    let extremes = Report::Sample(vec![8_388_607.0, -8_388_608.0]);
    assert_eq!(link.take_reports(), [extremes]);
}

#[test]
fn a_hand_without_emg_reports_lost_frames_at_once() {
    let mut description = hex(DESCRIPTION_BODY);
    description[6] = 0;
    let mut link = connected(&description);
    link.feed(&frame(0x91, 1, 4, &[]));
    let lost = Report::Lost {
        packets: 3,
        samples: 0,
    };
    assert_eq!(link.take_reports(), [lost]);
}

#[test]
fn each_trouble_is_reported_once_while_hellos_go_on() {
    let changed = |place: usize, byte| {
        let mut description = hex(DESCRIPTION_BODY);
        description[place] = byte;
        frame(0x90, 1, 0, &description)
    };
    for (answer, trouble) in [
        (example("Status 5"), Trouble::AmplifierUnreachable),
        (
            frame(0x93, 0, 0, &hex("E7 81 01")),
            Trouble::UnsupportedVersion,
        ),
        (frame(0x93, 0, 0, &hex("E7 81 63")), Trouble::DeviceFault),
        (changed(2, 2), Trouble::UnsupportedVersion),
        (changed(7, 0xFF), Trouble::DeviceFault),
        (changed(10, 0), Trouble::DeviceFault),
        (changed(29, 0xFF), Trouble::DeviceFault),
    ] {
        let mut link = Link::new(Host::new());
        for answer in [&answer, &answer, &example("Description")] {
            link.exchange(&example("Hello"), answer);
        }
        let expected = [Report::Recognised, Report::Trouble(trouble), ready(&demo())];
        assert_eq!(link.take_reports(), expected);
    }
}

#[test]
fn a_second_of_silence_ends_the_session_but_a_stalled_host_does_not() {
    let mut link = connected(&hex(DESCRIPTION_BODY));
    link.now_ms += 5000;
    link.wait(900);
    assert!(!link.take_sent().contains(&example("Hello")));
    link.wait(100);
    assert_eq!(link.take_sent().last(), Some(&example("Hello")));
}
