//! What a live stream says of itself, and what the page and the command say to each other.

use myosyn_devices::{DeviceId, Link, Report, Rig, streams::FromPage};
use myosyn_formats::lsl::{Corrections, Header};

pub fn header(bytes: &[u8]) {
    let Ok(header) = Header::read(&String::from_utf8_lossy(bytes)) else {
        return;
    };
    let corrected = Corrections {
        channels: vec!["1-2".into()],
        unit: None,
        grids: vec!["2x1".into()],
    };
    for corrections in [Corrections::default(), corrected] {
        if let Ok(Some(emg)) = header.emg(&corrections) {
            assert!(emg.picks.iter().all(|pick| pick.0 < header.channel_count()));
        }
    }
}

/// Each message follows a byte that gives its length.
pub fn messages(mut bytes: &[u8]) {
    let (mut rig, id, mut now_ms) = (Rig::default(), DeviceId(0), 0);
    rig.add(id, Link::Streams);
    while let Some((&length, rest)) = bytes.split_first() {
        let message;
        (message, bytes) = rest.split_at(rest.len().min(length.into()));
        now_ms += 20;
        _ = FromPage::decode(message);
        rig.handle_report(id, Report::Bytes(message.into()), now_ms);
        rig.tick(now_ms);
    }
}
