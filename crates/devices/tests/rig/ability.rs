//! An Ability Hand whose motors are at once where they are told to be.

const FLAG: u8 = 0x7E;
const ESCAPE: u8 = 0x7D;

#[derive(Default)]
pub struct Ability {
    /// The index, middle, ring and little finger, then the thumb's flexor and rotator.
    counts: [i16; 6],
    pub outbox: Vec<u8>,
}

impl Ability {
    pub fn degrees(&self) -> [f32; 6] {
        self.counts.map(|count| f32::from(count) * 150.0 / 32767.0)
    }

    pub fn handle_bytes(&mut self, request: &[u8]) {
        let [FLAG, 0x50, stuffed @ .., FLAG] = request else {
            return;
        };
        let mut is_escaped = false;
        let plain: Vec<u8> = (stuffed.iter())
            .filter_map(|&byte| {
                let mask = 0x20 * u8::from(std::mem::replace(&mut is_escaped, byte == ESCAPE));
                (!is_escaped).then_some(byte ^ mask)
            })
            .collect();
        for (count, &word) in self.counts.iter_mut().zip(plain[1..].as_chunks().0) {
            *count = i16::from_le_bytes(word);
        }
        // Each motor's position and a current of nought, no touch, and the checksum.
        let mut reply = vec![0x10];
        let words = self.counts.iter().flat_map(|&count| [count, 0]);
        reply.extend(words.flat_map(i16::to_le_bytes));
        reply.resize(71, 0);
        reply.push((reply.iter()).fold(0, |rest: u8, &byte| rest.wrapping_sub(byte)));
        self.outbox.push(FLAG);
        for byte in reply {
            match byte {
                FLAG | ESCAPE => self.outbox.extend([ESCAPE, byte ^ 0x20]),
                _ => self.outbox.push(byte),
            }
        }
        self.outbox.push(FLAG);
    }
}
