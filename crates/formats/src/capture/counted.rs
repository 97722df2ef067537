//! Captures of the Cyton and of Chords boards, whose packets carry a counter.

use firmware_proto::{
    chords::{self, BOARDS, Board},
    counted::{Layout, Marks},
    cyton,
};

use super::{
    Tally,
    alignment::{Alignment, Framing, align, stray_bits},
};

/// The furthest that a counter moves in a commonplace loss.
const SHORT_STEP: usize = 16;
/// For stray bytes that begin as the missing packet would. Such a stump can borrow a footer from
/// the data of the next packet, and must not then take its place.
const STUMP_BITS: i64 = 7;
/// For stray bytes that are exactly as long as the packets missing, as after a wrong header.
const IN_PLACE_BITS: i64 = 4;
/// The start of a capture on which every layout is tried.
const TRIAL_BYTES: usize = 1 << 18;
/// The rate of most Chords boards.
const USUAL_CHORDS_RATE_HZ: f32 = 250.0;

impl Framing for Layout {
    type Packet = Marks;

    fn packet_at(&self, bytes: &[u8]) -> Option<(Marks, usize)> {
        Some((self.marks(bytes)?, self.length()))
    }

    fn step_bits(&self, previous: Option<Marks>, between: &[u8], marks: Marks) -> i64 {
        let footer_bits = match previous {
            _ if marks.footer == self.usual_footer() => 8,
            Some(previous) if marks.footer == previous.footer => 8,
            // A Cyton's footer can change, but a sixteenth of all noise can pass for one.
            Some(previous) if marks.steps_after(previous) == 1 => 1,
            _ => -5,
        };
        let own_bits = 8 * self.header().len() as i64 + footer_bits;
        let is_stump = stump_counter(*self, between).is_some_and(|counter| {
            counter.wrapping_add(1) == marks.counter
                || previous.is_some_and(|previous| previous.counter.wrapping_add(1) == counter)
        });
        let between_bits = stray_bits(between.len()) + if is_stump { STUMP_BITS } else { 0 };
        let Some(previous) = previous else {
            if is_spoilt(*self, between, marks.counter.wrapping_sub(1)) {
                return own_bits + IN_PLACE_BITS;
            }
            let is_packet_end = between.len() < self.length()
                && between.last().is_some_and(|&byte| self.is_footer(byte));
            return own_bits + if is_packet_end { -1 } else { between_bits };
        };
        let damaged_packets = between.len().div_ceil(self.length());
        let step = usize::from(marks.steps_after(previous));
        if step > 1 && between.len() == (step - 1) * self.length() {
            return own_bits + IN_PLACE_BITS;
        }
        let counter_bits = match step {
            1 => 8,
            2..=SHORT_STEP if step <= damaged_packets + 1 => 6,
            2..=SHORT_STEP => 2,
            // A steady channel makes a false counter that stands still.
            0 if between.is_empty() => -8,
            0 => -16,
            _ if between.is_empty() => -6,
            _ => -3,
        };
        own_bits + between_bits + counter_bits
    }

    fn end_bits(&self, last: Marks, rest: &[u8]) -> i64 {
        if stump_counter(*self, rest) == Some(last.counter.wrapping_add(1)) {
            // As much as a whole packet, or a shorter layout would gain by making one of it.
            8 * self.header().len() as i64 + 16
        } else if is_spoilt(*self, rest, last.counter.wrapping_add(1)) {
            IN_PLACE_BITS
        } else if rest.is_empty() {
            2
        } else if rest.len() < self.length() && self.may_begin(rest) {
            0
        } else {
            stray_bits(rest.len())
        }
    }
}

/// The counter of a packet that was cut short.
fn stump_counter(layout: Layout, bytes: &[u8]) -> Option<u8> {
    let short = (bytes.len() < layout.length()).then_some(bytes)?;
    short.strip_prefix(layout.header())?.first().copied()
}

/// Whether `bytes` are the packet with this counter, but for its header or footer.
fn is_spoilt(layout: Layout, bytes: &[u8], counter: u8) -> bool {
    bytes.len() == layout.length() && bytes.get(layout.header().len()) == Some(&counter)
}

/// How well the counter runs on from one packet to the next that touches it. Data that imitates a
/// footer and a header makes more packets of a shorter layout, but never more of this.
fn continuity(alignment: &Alignment<Marks>) -> usize {
    let pairs = alignment.packets.array_windows();
    let touching = pairs.filter(|[(_, earlier), (_, later)]| earlier.end == later.start);
    let weight =
        |[(earlier, _), (later, _)]: &[(Marks, _); 2]| match later.steps_after(*earlier).into() {
            1 => 4,
            2..=SHORT_STEP => 1,
            _ => 0,
        };
    touching.map(weight).sum()
}

/// The layout that explains the bytes best.
fn choose(layouts: &[Layout], bytes: &[u8]) -> Option<Layout> {
    let scores = layouts.iter().filter_map(|layout| {
        let alignment = align(layout, bytes)?;
        Some((*layout, (continuity(&alignment), alignment.bits)))
    });
    // Of equals the last is taken: a footer is more often imitated inside a packet than after it.
    Some(scores.max_by_key(|&(_, score)| score)?.0)
}

/// The packets of a capture, and a tally that counts their gaps.
fn find(layouts: &[Layout], bytes: &[u8]) -> Option<(Alignment<Marks>, Tally)> {
    let layout = bytes
        .chunks(TRIAL_BYTES)
        .find_map(|trial| choose(layouts, trial))?;
    let mut alignment = align(&layout, bytes)?;
    let mut tally = Tally::new(alignment.stray_bytes());
    let packets = &mut alignment.packets;
    for index in 1..packets.len() {
        let previous = packets[index - 1].0;
        // A counter out of line between two that agree is damaged, and no sign of loss.
        let next = packets.get(index + 1);
        if next.is_some_and(|(next, _)| next.steps_after(previous) == 2) {
            packets[index].0.counter = previous.counter.wrapping_add(1);
        }
        tally.lost_packets += usize::from(packets[index].0.steps_after(previous).saturating_sub(1));
    }
    Some((alignment, tally))
}

/// Packets do not show a Daisy, so it takes the user's word or the board's.
pub(super) fn cyton(bytes: &[u8], is_daisy_stated: bool) -> Option<(Tally, f32)> {
    let (alignment, mut tally) = find(&[cyton::WIRED_LAYOUT, cyton::LAYOUT], bytes)?;
    // A board that was left streaming sends packets before its greeting.
    let last_said = |words: &[u8]| bytes.windows(words.len()).rposition(|each| each == words);
    let has_daisy = is_daisy_stated || last_said(b"Daisy ADS1299") > last_said(b"daisy removed");
    let board_count = 1 + u8::from(has_daisy);
    tally.channels.resize(
        cyton::CHANNEL_COUNT * usize::from(board_count),
        Default::default(),
    );
    for (marks, span) in alignment.packets {
        let is_from_daisy = has_daisy && cyton::is_from_daisy(marks.counter);
        let first_channel = if is_from_daisy {
            cyton::CHANNEL_COUNT
        } else {
            0
        };
        tally.add(first_channel, cyton::counts(&bytes[span]));
    }
    Some((tally, cyton::PACKET_RATE_HZ / f32::from(board_count)))
}

/// The rate is that of the board which the capture names, or else of one that could have made it.
pub(super) fn chords(bytes: &[u8]) -> Option<(Tally, f32)> {
    let (alignment, mut tally) = find(&chords::LAYOUTS, bytes)?;
    let mut largest_count = 0;
    for (_, span) in &alignment.packets {
        let counts = chords::counts(&bytes[span.clone()]);
        tally.add(
            0,
            counts.inspect(|&count| largest_count = count.max(largest_count)),
        );
    }
    let fits = |board: &&Board| {
        board.channel_count == tally.channels.len() && board.largest_count >= largest_count
    };
    let handshake = &bytes[..alignment.packets.first()?.1.start];
    let mut lines = handshake.split(|byte| !byte.is_ascii_graphic());
    let named = lines.find_map(Board::named);
    let board = named.or_else(|| BOARDS.iter().find(fits).copied());
    Some((
        tally,
        board.map_or(USUAL_CHORDS_RATE_HZ, |board| board.sample_rate_hz),
    ))
}
