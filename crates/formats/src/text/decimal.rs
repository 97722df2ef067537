//! The numbers that nearly all tables hold, read eight bytes at a time.
//!
//! A signal's signs and lengths are random, so a parser that branches on them spends most of its
//! time on wrong guesses.

const POWERS_OF_TEN: [u64; 8] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);

/// The value of up to seven digits at the start of `text`, their count, and the byte after them.
#[inline(always)]
fn digits(text: &[u8]) -> Option<(u64, usize, u8)> {
    let bytes = text.first_chunk::<8>()?;
    let values = u64::from_le_bytes(*bytes) ^ (u64::from(b'0') * EACH_BYTE);
    // Adding 0x76 sets the top bit of a byte over 9. A carry can spoil only later bytes.
    let others = (values.wrapping_add(0x76 * EACH_BYTE) | values) & (0x80 * EACH_BYTE);
    let count = others.trailing_zeros() as usize / 8;
    let after = *bytes.get(count)?;
    // Neighbours are joined: digits into pairs, those into fours, and those into the whole.
    let mut joined = values << 8 << (56 - 8 * count);
    joined = (joined * 10 + (joined >> 8)) & 0x00ff_00ff_00ff_00ff;
    joined = (joined * 100 + (joined >> 16)) & 0x0000_ffff_0000_ffff;
    joined = (joined.wrapping_mul(10_000) + (joined >> 32)) & 0xffff_ffff;
    Some((joined, count, after))
}

/// A number such as `-12.345` at the start of `text`, and its length. Any other is left to a full
/// parser, as is one near the end of the text.
#[inline(always)]
pub(super) fn short_decimal(text: &[u8]) -> Option<(f64, usize)> {
    let is_negative = *text.first()? == b'-';
    let sign_length = usize::from(is_negative);
    let (mut mantissa, count, mut after) = digits(&text[sign_length..])?;
    let (mut length, mut scale) = (sign_length + count, 1);
    if after == b'.' {
        let (fraction, count, next) = digits(&text[length + 1..])?;
        scale = POWERS_OF_TEN[count];
        (mantissa, length, after) = (mantissa * scale + fraction, length + 1 + count, next);
    }
    // Both are exact in a double, so their quotient is correctly rounded (Clinger 1990).
    let size = mantissa as i64 as f64 / scale as i64 as f64;
    let value = f64::from_bits(size.to_bits() | u64::from(is_negative) << 63);
    (count > 0 && !after.eq_ignore_ascii_case(&b'e')).then_some((value, length))
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng, seq::IndexedRandom};
    use rand_pcg::Pcg32;

    use super::short_decimal;

    #[test]
    fn what_it_reads_is_what_a_full_parser_reads() {
        let (mut random, mut read_count) = (Pcg32::seed_from_u64(1), 0);
        for _ in 0..200_000 {
            let text: Vec<u8> = (0..random.random_range(0..28))
                .map(|_| match random.random_range(0..10) {
                    0 => random.random(),
                    1 | 2 => *b"--...,eE+/:".choose(&mut random).unwrap(),
                    _ => random.random_range(b'0'..=b'9'),
                })
                .collect();
            if let Some((value, length)) = short_decimal(&text) {
                let (wanted, wanted_length) = fast_float2::parse_partial::<f64, _>(&text).unwrap();
                assert_eq!(
                    (value.to_bits(), length),
                    (wanted.to_bits(), wanted_length),
                    "{text:?}"
                );
                read_count += 1;
            }
        }
        assert!(read_count > 40_000, "{read_count}");
    }
}
