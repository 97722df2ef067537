//! What the suite needs to know of a device.

use firmware_proto::Driver;
use rand::SeedableRng;
pub use rand_pcg::Pcg64Mcg as Random;

use crate::link::{Link, Report};

/// The packets after which every driver must be ready and in step.
pub const LEAD_IN: usize = 32;

/// Bytes from a device, and the samples or feedback that they mean.
#[derive(Clone, Debug)]
pub struct Packet {
    pub bytes: Vec<u8>,
    pub readings: Vec<Report>,
}

/// A device's side of a protocol, written from its reference and never with the crate's encoders.
pub trait Device {
    type Driver: Driver;

    /// Devices that share this may be recognised by each other's drivers.
    const PROTOCOL: &str;
    /// False where the link itself tells what the device is, so that no bytes are needed.
    const IS_RECOGNISED_BY_BYTES: bool = true;
    /// Whether a checksum keeps a packet with one wrong bit from being read.
    const HAS_CHECKSUM: bool = false;
    /// The most packets in a row whose loss is counted exactly; 0 where loss leaves no trace.
    const COUNTABLE_GAP: usize = 0;
    /// The packets on the wire that make up one [`Packet`] here.
    const WIRE_PACKETS: usize = 1;
    /// The most good packets that may be missed after damage or junk.
    const RECOVERY_PACKETS: usize;

    fn driver() -> Self::Driver;

    /// Plays the device's part on a new link, up to where packet 0 comes next.
    fn handshake(_link: &mut Link<Self::Driver>) {}

    /// Passes the time before a packet. A polled device waits here until it is asked for one.
    fn await_turn(link: &mut Link<Self::Driver>) {
        link.wait(1);
    }

    /// The packet at `index` in the stream, with values drawn from all that it can carry.
    fn packet(index: usize, random: &mut Random) -> Packet;

    /// The reference's examples and real captures, each with a place in the stream at which it
    /// fits, from [`LEAD_IN`] on.
    fn examples() -> Vec<(usize, Packet)>;
}

/// A device in mid-stream.
pub struct Stream<D: Device> {
    pub link: Link<D::Driver>,
    pub random: Random,
    pub index: usize,
}

impl<D: Device> Stream<D> {
    /// Does the handshake and the lead-in, and forgets their reports.
    pub fn new(seed: u64) -> Self {
        let mut stream = Self {
            link: Link::new(D::driver()),
            random: Random::seed_from_u64(seed),
            index: 0,
        };
        D::handshake(&mut stream.link);
        stream.play(LEAD_IN);
        let is_ready = |report: &Report| matches!(report, Report::Ready { .. });
        assert!(stream.link.take_reports().iter().any(is_ready), "not ready");
        stream
    }

    /// Makes the next packet, without delivering it.
    pub fn next_packet(&mut self) -> Packet {
        self.index += 1;
        D::packet(self.index - 1, &mut self.random)
    }

    pub fn deliver(&mut self, bytes: &[u8]) {
        D::await_turn(&mut self.link);
        self.link.feed(bytes);
    }

    /// Delivers the next packets intact, and gives their meaning.
    pub fn play(&mut self, packet_count: usize) -> Vec<Report> {
        let mut readings = Vec::new();
        for _ in 0..packet_count {
            let packet = self.next_packet();
            self.deliver(&packet.bytes);
            readings.extend(packet.readings);
        }
        readings
    }

    pub fn take_readings(&mut self) -> Vec<Report> {
        let mut reports = self.link.take_reports();
        reports.retain(Report::is_reading);
        reports
    }
}
