//! The latest bytes of a stream, in which a decoder looks for packets.

/// Up to `CAPACITY` bytes, oldest first.
#[derive(Clone, Debug)]
pub(crate) struct Window<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl<const CAPACITY: usize> Default for Window<CAPACITY> {
    fn default() -> Self {
        Self {
            bytes: [0; CAPACITY],
            length: 0,
        }
    }
}

impl<const CAPACITY: usize> Window<CAPACITY> {
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    pub(crate) fn is_full(&self) -> bool {
        self.length == CAPACITY
    }

    /// Adds a byte, at the cost of the oldest if there is no room.
    pub(crate) fn push(&mut self, byte: u8) {
        if self.is_full() {
            self.discard(1);
        }
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    /// Forgets the oldest `count` bytes.
    pub(crate) fn discard(&mut self, count: usize) {
        let count = count.min(self.length);
        self.bytes.copy_within(count..self.length, 0);
        self.length -= count;
    }

    /// Takes out the oldest `count` bytes.
    pub(crate) fn take<const OTHER: usize>(&mut self, count: usize) -> Window<OTHER> {
        let mut oldest = Window::default();
        for &byte in self.bytes().iter().take(count) {
            oldest.push(byte);
        }
        self.discard(count);
        oldest
    }

    pub(crate) fn clear(&mut self) {
        self.length = 0;
    }
}
