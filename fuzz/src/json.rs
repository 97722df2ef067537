//! Changes that leave a document valid JSON. Nearly every change to its bytes stops at the JSON
//! reader, and so never reaches the code that trusts what was read.

use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;
use serde_json::{Value, json};

const ODD_WHOLES: [u64; 8] = [0, 1, 2, 255, 65_535, 1 << 31, u32::MAX as u64, u64::MAX];
const ODD_FRACTIONS: [f64; 8] = [0.0, -1.0, 1e-40, 1e-9, 1e9, 3e38, -3e38, 1e300];

/// `bytes` with one value changed, if they are JSON.
pub fn with_one_change(bytes: &[u8], seed: u64) -> Option<Vec<u8>> {
    let mut document = serde_json::from_slice(bytes).ok()?;
    change(&mut document, &mut Pcg32::seed_from_u64(seed))?;
    serde_json::to_vec(&document).ok()
}

/// Goes down by branches, so that a count is changed as often as the long list beside it.
fn change(value: &mut Value, random: &mut Pcg32) -> Option<()> {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            let index = random.random_range(0..fields.len());
            let name = fields.keys().nth(index)?.clone();
            if random.random_ratio(1, 20) {
                fields.remove(&name);
            } else {
                change(fields.get_mut(&name)?, random)?;
            }
        }
        Value::Array(items) if !items.is_empty() => {
            let index = random.random_range(0..items.len());
            match random.random_range(0..12) {
                0 => items.clear(),
                1 => items.truncate(index),
                2 => _ = items.swap_remove(index),
                3 => items.push(items[index].clone()),
                _ => change(&mut items[index], random)?,
            }
        }
        Value::Number(number) => {
            *value = match (number.as_u64(), random.random()) {
                (Some(whole), true) => json!(whole.wrapping_add_signed(random.random_range(-9..9))),
                (Some(_), false) => json!(ODD_WHOLES.choose(random)),
                (None, _) => json!(ODD_FRACTIONS.choose(random)),
            }
        }
        Value::Bool(flag) => *flag = !*flag,
        Value::String(text) => *text = "é".repeat(*[0, 1, 300].choose(random)?),
        _ => *value = json!(0),
    }
    Some(())
}
