//! Numbers as binary files store them.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Signed,
    Unsigned,
    Float,
}

type Decoder = fn(&[u8], &mut Vec<f64>);

/// A type of number with its byte order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    pub width: usize,
    decoder: Decoder,
}

fn decode<const WIDTH: usize, const IS_BIG_ENDIAN: bool>(
    bytes: &[u8],
    values: &mut Vec<f64>,
    from_little_endian: impl Fn([u8; WIDTH]) -> f64,
) {
    values.extend(bytes.as_chunks::<WIDTH>().0.iter().map(|&(mut bytes)| {
        if IS_BIG_ENDIAN {
            bytes.reverse();
        }
        from_little_endian(bytes)
    }));
}

fn half(bytes: [u8; 2]) -> f64 {
    let bits = u16::from_le_bytes(bytes);
    let (exponent, fraction) = (i32::from(bits >> 10 & 31), f64::from(bits & 1023));
    let size = match exponent {
        0 => fraction * 2_f64.powi(-24),
        31 => f64::NAN,
        _ => (1024.0 + fraction) * 2_f64.powi(exponent - 25),
    };
    if bits >> 15 == 0 { size } else { -size }
}

impl Number {
    pub fn new(kind: Kind, width: usize, is_big_endian: bool) -> Option<Self> {
        macro_rules! by {
            ($convert:expr) => {
                if is_big_endian {
                    |bytes, values| decode::<_, true>(bytes, values, $convert)
                } else {
                    |bytes, values| decode::<_, false>(bytes, values, $convert)
                }
            };
        }
        macro_rules! of {
            ($number:ty) => {
                by!(|bytes| <$number>::from_le_bytes(bytes) as f64)
            };
        }
        let decoder: Decoder = match (kind, width) {
            (Kind::Signed, 1) => of!(i8),
            (Kind::Signed, 2) => of!(i16),
            (Kind::Signed, 3) => by!(|[low, middle, high]: [u8; 3]| {
                f64::from(i32::from_le_bytes([0, low, middle, high]) >> 8)
            }),
            (Kind::Signed, 4) => of!(i32),
            (Kind::Signed, 8) => of!(i64),
            (Kind::Unsigned, 1) => of!(u8),
            (Kind::Unsigned, 2) => of!(u16),
            (Kind::Unsigned, 4) => of!(u32),
            (Kind::Unsigned, 8) => of!(u64),
            (Kind::Float, 2) => by!(half),
            (Kind::Float, 4) => of!(f32),
            // Adding zero keeps this a loop: as one `memcpy` it took five times as long on AMD's Zen.
            (Kind::Float, 8) => by!(|bytes| f64::from_le_bytes(bytes) + 0.0),
            _ => return None,
        };
        Some(Self { width, decoder })
    }

    /// Adds the numbers in `bytes` to `values`.
    pub fn decode(self, bytes: &[u8], values: &mut Vec<f64>) {
        (self.decoder)(bytes, values);
    }

    pub fn values(self, bytes: &[u8]) -> Vec<f64> {
        let mut values = Vec::new();
        self.decode(bytes, &mut values);
        values
    }
}
