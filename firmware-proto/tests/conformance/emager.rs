//! EMaGer.

use firmware_proto::emager::{COLUMN_COUNT, Emager, ROW_COUNT};
use rand::RngExt;

use crate::{
    device::{Device, LEAD_IN, Packet, Random, Stream},
    link::{Report, hex},
};

const WIRE_INDICES: &str = "
    10 22 12 24 13 26  7 28  1 30 59 32 53 34 48 36
    62 16 14 21 11 27  5 33 63 39 57 45 51 44 50 40
     8 18 15 19  9 25  3 31 61 37 55 43 49 46 52 38
     6 20  4 17  2 23  0 29 60 35 58 41 56 47 54 42";

pub struct Grid;

impl Device for Grid {
    type Driver = Emager;
    const PROTOCOL: &str = "EMaGer";
    const RECOVERY_PACKETS: usize = 1;

    fn driver() -> Emager {
        Emager::new()
    }

    fn packet(_index: usize, random: &mut Random) -> Packet {
        let word = |index| random.random::<i16>() & !1 | i16::from(index > 0);
        let words: Vec<i16> = (0..64).map(word).collect();
        let value = |index: &str| f32::from(words[index.parse::<usize>().expect("an index")]);
        let values = WIRE_INDICES.split_whitespace().map(value).collect();
        Packet {
            bytes: words.iter().flat_map(|word| word.to_be_bytes()).collect(),
            readings: vec![Report::Sample(values)],
        }
    }

    fn examples() -> Vec<(usize, Packet)> {
        let bytes = [hex("00 64 FF 9D"), hex("00 01").repeat(62)].concat();
        let mut values = vec![1.0; ROW_COUNT * COLUMN_COUNT];
        values[3 * COLUMN_COUNT + 6] = 100.0;
        values[8] = -99.0;
        let readings = vec![Report::Sample(values)];
        vec![(LEAD_IN, Packet { bytes, readings })]
    }
}

#[test]
fn a_sample_cut_short_is_counted_and_nothing_is_sent() {
    // With only a few bytes missing, those of the next sample may supply the marker bits.
    for kept in 1..100 {
        let mut stream = Stream::<Grid>::new(kept as u64);
        let mut bytes = stream.next_packet().bytes;
        bytes.truncate(kept);
        stream.deliver(&bytes);
        let mut expected = vec![Report::Lost {
            packets: 1,
            samples: 1,
        }];
        expected.extend(stream.play(2));
        assert_eq!(stream.link.take_reports(), expected, "{kept} bytes");
        assert!(stream.link.take_sent().is_empty() && stream.link.close().is_empty());
    }
}
