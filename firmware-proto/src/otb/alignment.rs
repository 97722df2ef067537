//! Cuts the stream into samples, and gives only those that the counter vouches for.
//!
//! The counter comes after the EMG. Where it is one more than the last, exactly one sample's bytes
//! lie between the two, so that sample is given without delay. After any other value, samples are
//! held back until one place in them has counted steadily again.

use super::model::{Layout, MOST_WORDS};

/// Quiet EMG often rises by one count, but not so many times in a row.
const PROOF_SAMPLES: usize = 8;
/// About an eighth of a second. A slip is made good far sooner, so by then the width is wrong.
const HOPELESS_SAMPLES: u32 = 256;

pub(super) enum Aligned<'a> {
    /// The counter is found, so many samples further on than the last that was given.
    Found {
        missing: u16,
    },
    Sample(&'a [u8]),
    /// Nothing has counted for too long. The search goes on.
    NoCounter,
}

pub(super) struct Alignment {
    layout: Layout,
    held: [u8; PROOF_SAMPLES * 2 * MOST_WORDS],
    held_length: usize,
    last_count: Option<i16>,
    /// While searching, how many samples' worth of bytes have been passed over.
    passed_over: Option<u32>,
}

impl Alignment {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            held: [0; _],
            held_length: 0,
            last_count: None,
            passed_over: Some(0),
        }
    }

    pub fn push(&mut self, mut bytes: &[u8], report: &mut dyn FnMut(Aligned<'_>)) {
        loop {
            let wanted = match self.passed_over {
                None => self.width(),
                Some(_) => PROOF_SAMPLES * self.width(),
            };
            let lacking = wanted.saturating_sub(self.held_length);
            let (taken, rest) = bytes.split_at(lacking.min(bytes.len()));
            self.held[self.held_length..][..taken.len()].copy_from_slice(taken);
            self.held_length += taken.len();
            bytes = rest;
            match self.passed_over {
                _ if self.held_length < wanted => return,
                None => self.follow(report),
                Some(passed_over) => self.search(passed_over, report),
            }
        }
    }

    fn follow(&mut self, report: &mut dyn FnMut(Aligned<'_>)) {
        let count = self.first_count();
        if self.last_count == Some(count.wrapping_sub(1)) {
            report(Aligned::Sample(&self.held[..self.width()]));
            self.last_count = Some(count);
            self.discard(self.width());
        } else {
            self.passed_over = Some(0);
        }
    }

    fn search(&mut self, passed_over: u32, report: &mut dyn FnMut(Aligned<'_>)) {
        let Some(offset) = self.find_counter() else {
            self.discard(self.width());
            self.passed_over = Some(passed_over.saturating_add(1));
            if passed_over == HOPELESS_SAMPLES {
                report(Aligned::NoCounter);
            }
            return;
        };
        let usual_offset = 2 * self.layout.counter_word;
        if offset != usual_offset || passed_over > 0 {
            // The break may lie inside the first sample that counts, so that one is not trusted.
            self.discard(offset + self.width() - usual_offset);
        }
        let previous = self.first_count().wrapping_sub(1);
        let missing = (self.last_count).map_or(0, |last| previous.wrapping_sub(last));
        report(Aligned::Found {
            missing: missing.cast_unsigned(),
        });
        self.last_count = Some(previous);
        self.passed_over = None;
    }

    /// The offset of the counter in the bytes held: the usual one, or else the only one that counts.
    fn find_counter(&mut self) -> Option<usize> {
        let usual_offset = 2 * self.layout.counter_word;
        if self.counts_at(usual_offset) {
            return Some(usual_offset);
        }
        // A connection begins with a whole sample, which settles where this model's counter is.
        if let (None, Some(word)) = (self.last_count, self.layout.other_counter_word)
            && self.counts_at(2 * word)
        {
            self.layout.counter_word = word;
            return Some(2 * word);
        }
        let mut offsets = (0..self.width()).filter(|&offset| self.counts_at(offset));
        offsets.next().filter(|_| offsets.next().is_none())
    }

    fn counts_at(&self, offset: usize) -> bool {
        let count = |place| self.layout.word_at(&self.held, place);
        let mut places = (offset + self.width()..self.held_length - 1).step_by(self.width());
        places.all(|place| count(place) == count(place - self.width()).wrapping_add(1))
    }

    fn first_count(&self) -> i16 {
        (self.layout).word_at(&self.held, 2 * self.layout.counter_word)
    }

    fn width(&self) -> usize {
        2 * self.layout.word_count
    }

    fn discard(&mut self, length: usize) {
        self.held.copy_within(length..self.held_length, 0);
        self.held_length -= length;
    }
}
