//! Choosing the true packets among all the places in a capture that look like one.
//!
//! A live decoder must decide as bytes arrive, but a capture can be judged whole. Every way of
//! reading it as packets and stray bytes gets a score, roughly in bits of evidence against chance,
//! and dynamic programming finds the best. A header inside data then loses to the packets that it
//! would overlap, and a packet at either end needs no neighbours to vouch for it.

use std::ops::Range;

/// The earlier candidates that are tried one by one; of those before, only the best is.
const LOOK_BACK: usize = 40;
/// Noise can look like a packet or two, so they must do better than none by this much.
const MARGIN_BITS: i64 = 4;

/// A protocol's packets, and what speaks for a reading of them.
pub(super) trait Framing {
    type Packet: Copy;

    /// The packet that `bytes` seem to begin with, and its length.
    fn packet_at(&self, bytes: &[u8]) -> Option<(Self::Packet, usize)>;

    /// The evidence for `packet`, coming after `previous` and the stray bytes `between` them.
    fn step_bits(
        &self,
        previous: Option<Self::Packet>,
        between: &[u8],
        packet: Self::Packet,
    ) -> i64;

    /// The evidence that nothing but `rest` comes after `last`.
    fn end_bits(&self, last: Self::Packet, rest: &[u8]) -> i64;
}

/// The evidence for so many bytes being no packet, which is against it. Two stretches cost more
/// than one as long as both, and that is what keeps a chance packet from splitting junk.
pub(super) fn stray_bits(length: usize) -> i64 {
    let cost = |magnitude: u32| (2 + 2 * i64::from(magnitude)).min(24);
    -length.checked_ilog2().map_or(0, cost)
}

/// The best reading of a capture.
pub(super) struct Alignment<P> {
    pub(super) packets: Vec<(P, Range<usize>)>,
    pub(super) bits: i64,
}

impl<P> Alignment<P> {
    /// The bytes between packets that belong to none.
    pub(super) fn stray_bytes(&self) -> usize {
        let gaps = self.packets.array_windows();
        gaps.map(|[(_, earlier), (_, later)]| later.start - earlier.end)
            .sum()
    }
}

/// A candidate, and the best reading that ends with it.
struct Node<P> {
    packet: P,
    span: Range<usize>,
    bits: i64,
    previous: Option<usize>,
}

/// Finds the packets of a capture, unless it is better read as having none.
pub(super) fn align<F: Framing>(framing: &F, bytes: &[u8]) -> Option<Alignment<F::Packet>> {
    let mut nodes: Vec<Node<F::Packet>> = Vec::new();
    let mut best_distant: Option<usize> = None;
    for start in 0..bytes.len() {
        let Some((packet, length)) = framing.packet_at(&bytes[start..]) else {
            continue;
        };
        let near = nodes.len().saturating_sub(LOOK_BACK)..nodes.len();
        let distant = best_distant.into_iter().chain(near.start.checked_sub(1));
        best_distant = distant.max_by_key(|&index| nodes[index].bits);
        let mut best = (framing.step_bits(None, &bytes[..start], packet), None);
        for index in best_distant.into_iter().chain(near) {
            let node = &nodes[index];
            if let Some(between) = bytes.get(node.span.end..start) {
                let bits = node.bits + framing.step_bits(Some(node.packet), between, packet);
                best = best.max((bits, Some(index)));
            }
        }
        nodes.push(Node {
            packet,
            span: start..start + length,
            bits: best.0,
            previous: best.1,
        });
    }
    let total = |node: &Node<_>| node.bits + framing.end_bits(node.packet, &bytes[node.span.end..]);
    let last = nodes.iter().max_by_key(|node| total(node))?;
    let chain = std::iter::successors(Some(last), |node| Some(&nodes[node.previous?]));
    let mut packets: Vec<_> = chain.map(|node| (node.packet, node.span.clone())).collect();
    packets.reverse();
    let bits = total(last);
    (bits > stray_bits(bytes.len()) + MARGIN_BITS).then_some(Alignment { packets, bits })
}
