//! Packets with a header, an 8-bit counter and a footer but no checksum, as the Cyton and Chords
//! boards send them. Data can imitate the header and footer, so the counter has the last word.

use crate::window::Window;

/// The longest packet that can be followed.
pub(crate) const LONGEST_PACKET_BYTES: usize = 68;
/// The packets with consecutive counters that it takes to get in step.
const PROOF_PACKETS: usize = 3;
/// The furthest that a packet's counter may be ahead of the one that it vouches for.
const LONGEST_VOUCHING_STEP: u8 = 8;

/// The fixed parts of one size of packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub(crate) header: &'static [u8],
    /// The lowest and the highest.
    pub(crate) footers: [u8; 2],
    pub(crate) length: usize,
}

/// What tells one packet from the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Marks {
    /// Rises by one with each packet, and wraps.
    pub counter: u8,
    /// The last byte.
    pub footer: u8,
}

impl Layout {
    /// The bytes before the counter.
    pub fn header(self) -> &'static [u8] {
        self.header
    }

    /// The bytes in a whole packet.
    pub fn length(self) -> usize {
        self.length
    }

    /// The footer of a device that has its default settings.
    pub fn usual_footer(self) -> u8 {
        self.footers[0]
    }

    /// Whether a packet can end with `byte`.
    pub fn is_footer(self, byte: u8) -> bool {
        (self.footers[0]..=self.footers[1]).contains(&byte)
    }

    /// Whether `bytes` agree with the header as far as they go.
    pub fn may_begin(self, bytes: &[u8]) -> bool {
        self.header
            .iter()
            .zip(bytes)
            .all(|(ours, theirs)| ours == theirs)
    }

    /// The marks of the packet at the start of `bytes`, if there is a whole one.
    pub fn marks(self, bytes: &[u8]) -> Option<Marks> {
        let packet = bytes.get(..self.length)?.strip_prefix(self.header)?;
        let (&counter, &footer) = packet.first().zip(packet.last())?;
        self.is_footer(footer).then_some(Marks { counter, footer })
    }

    /// Judges the packet at `index` in a row of them.
    fn marks_at(self, bytes: &[u8], index: usize) -> Result<Marks, Unproven> {
        let bytes = bytes.get(index * self.length..).unwrap_or_default();
        let is_unfinished = bytes.len() < self.length && self.may_begin(bytes);
        self.marks(bytes).ok_or(if is_unfinished {
            Unproven::TooSoon
        } else {
            Unproven::Refuted
        })
    }

    /// The first of a row of packets that cannot be chance.
    fn prove(self, bytes: &[u8]) -> Result<Marks, Unproven> {
        let first = self.marks_at(bytes, 0)?;
        for index in 1..PROOF_PACKETS {
            if usize::from(self.marks_at(bytes, index)?.steps_after(first)) != index {
                return Err(Unproven::Refuted);
            }
        }
        Ok(first)
    }

    /// The packet directly after `previous`. One that is not as expected waits for the next, which
    /// tells a gap from damage.
    fn follow(self, bytes: &[u8], previous: Marks) -> Result<Marks, Unproven> {
        let marks = self.marks_at(bytes, 0)?;
        let is_expected = marks.steps_after(previous) == 1 && marks.footer == previous.footer;
        if is_expected {
            return Ok(marks);
        }
        let next = self.marks_at(bytes, 1)?;
        let is_counter_damaged = next.steps_after(previous) == 2 && next.steps_after(marks) != 1;
        let is_vouched_for = (1..=LONGEST_VOUCHING_STEP).contains(&next.steps_after(marks));
        (is_vouched_for && !is_counter_damaged)
            .then_some(marks)
            .ok_or(Unproven::Refuted)
    }
}

impl Marks {
    /// How far the counter has moved on.
    pub fn steps_after(self, earlier: Self) -> u8 {
        self.counter.wrapping_sub(earlier.counter)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Unproven {
    TooSoon,
    Refuted,
}

pub(crate) struct Packet {
    pub(crate) content: Window<LONGEST_PACKET_BYTES>,
    pub(crate) counter: u8,
    /// The packets missing before this one, short of whole turns of the counter.
    pub(crate) lost: u8,
}

/// Finds packets in a live stream.
#[derive(Debug, Default)]
pub(crate) struct Framer {
    window: Window<{ PROOF_PACKETS * LONGEST_PACKET_BYTES }>,
    previous: Option<(Layout, Marks)>,
    /// Whether the window begins where the previous packet ended.
    is_in_step: bool,
}

impl Framer {
    /// Takes a byte, after which [`next`](Self::next) is called until it has nothing.
    pub(crate) fn push(&mut self, byte: u8) {
        self.window.push(byte);
    }

    /// The next packet. The first settles which of `layouts` the stream has.
    pub(crate) fn next(&mut self, layouts: &[Layout]) -> Option<Packet> {
        loop {
            match self.judge(layouts) {
                Ok((layout, marks)) => return Some(self.take(layout, marks)),
                Err(Unproven::TooSoon) => return None,
                Err(Unproven::Refuted) => {
                    self.window.discard(1);
                    self.is_in_step = false;
                }
            }
        }
    }

    fn judge(&self, layouts: &[Layout]) -> Result<(Layout, Marks), Unproven> {
        let bytes = self.window.bytes();
        match self.previous {
            Some((layout, marks)) if self.is_in_step => Ok((layout, layout.follow(bytes, marks)?)),
            Some((layout, _)) => Ok((layout, layout.prove(bytes)?)),
            None => {
                let mut doubt = Unproven::Refuted;
                for &layout in layouts {
                    match layout.prove(bytes) {
                        Ok(marks) => return Ok((layout, marks)),
                        Err(Unproven::TooSoon) => doubt = Unproven::TooSoon,
                        Err(Unproven::Refuted) => {}
                    }
                }
                Err(doubt)
            }
        }
    }

    fn take(&mut self, layout: Layout, marks: Marks) -> Packet {
        let previous = self.previous.replace((layout, marks));
        self.is_in_step = true;
        Packet {
            content: self.window.take(layout.length),
            counter: marks.counter,
            lost: previous.map_or(0, |(_, earlier)| marks.steps_after(earlier).wrapping_sub(1)),
        }
    }
}
