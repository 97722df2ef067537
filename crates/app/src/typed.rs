//! Text that is being typed, and the numbers in it.

use myosyn_messages::Text;

use crate::AppError;

/// What a text field shows: whatever has been typed until that is accepted, and else the value in
/// use. Neither a redraw nor a refusal takes the typing away.
#[derive(Clone, Default, PartialEq)]
pub struct Field {
    typed: Option<String>,
    pub problem: Option<Text>,
}

impl Field {
    pub fn shown<'a>(&'a self, in_use: &'a str) -> &'a str {
        self.typed.as_deref().unwrap_or(in_use)
    }

    pub fn type_in(&mut self, text: String) {
        *self = Self {
            typed: Some(text),
            problem: None,
        };
    }

    /// The value in use has been changed in another way, which settles a refusal.
    pub fn follow_change(&mut self) {
        if self.problem.is_some() {
            *self = Self::default();
        }
    }

    /// Offers what has been typed, if anything has, to `accept`.
    pub fn commit(&mut self, accept: impl FnOnce(&str) -> Result<(), Text>) {
        if let Some(typed) = &self.typed {
            self.problem = accept(typed.trim()).err();
            self.typed.take_if(|_| self.problem.is_none());
        }
    }
}

/// A number with a decimal point or comma, and perhaps one of these units with its factor.
/// Nothing for an empty field.
fn quantity(typed: &str, units: &[(&str, f64)], example: u32) -> Result<Option<f64>, Text> {
    let text = typed.trim().to_lowercase();
    if text.is_empty() {
        return Ok(None);
    }
    let without_unit =
        |&(unit, factor): &(&str, f64)| Some((text.strip_suffix(unit)?.trim_end(), factor));
    let (digits, factor) = units.iter().find_map(without_unit).unwrap_or((&text, 1.0));
    let could_be_thousands = |(whole, rest): (&str, &str)| {
        (1..=3).contains(&whole.len()) && whole != "0" && rest.len() == 3
    };
    if factor == 1.0 && digits.split_once(',').is_some_and(could_be_thousands) {
        return Err(AppError::AmbiguousComma {
            typed: typed.into(),
        }
        .into());
    }
    let number = digits
        .replace(',', ".")
        .parse::<f64>()
        .ok()
        .filter(|number| number.is_finite());
    let number = number.ok_or_else(|| AppError::NoNumber {
        typed: typed.into(),
        example,
    })?;
    Ok(Some(number * factor))
}

/// A sample rate, as in `2048`, `512 Hz` or `2 kHz`.
pub fn rate_hz(typed: &str) -> Result<Option<f64>, Text> {
    let rate_hz = quantity(typed, &[("khz", 1e3), ("hz", 1.0)], 2048)?;
    rate_hz
        .map(myosyn_signal::Recording::check_rate)
        .transpose()?;
    Ok(rate_hz)
}

/// Any number, perhaps with its `unit` in lower case.
pub fn number(typed: &str, unit: &str) -> Result<Option<f64>, Text> {
    quantity(typed, &[(unit, 1.0)], 10)
}

/// A share that is typed in per cent, as in `21` or `21 %`.
pub fn share(typed: &str) -> Result<Option<f32>, Text> {
    Ok(quantity(typed, &[("%", 1.0)], 20)?.map(|percent| percent as f32 / 100.0))
}

pub fn whole_number(typed: &str, least: u64) -> Result<Option<u64>, Text> {
    let parse = |text: &str| text.parse().ok().filter(|&number| number >= least);
    let refusal = || {
        AppError::NoWholeNumber {
            typed: typed.into(),
            least,
        }
        .into()
    };
    let text = Some(typed.trim()).filter(|text| !text.is_empty());
    text.map(|text| parse(text).ok_or_else(refusal)).transpose()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_outlasts_changes_of_the_value_in_use() {
        let (mut field, mut stored) = (Field::default(), None);
        for (typed, in_use) in [("", "8"), ("2", "8"), ("21", "9")] {
            field.type_in(typed.into());
            assert_eq!(field.shown(in_use), typed);
        }
        field.commit(|typed| share(typed).map(|share| stored = share));
        assert_eq!((stored, field.shown("21")), (Some(0.21), "21"));
        assert_eq!(field.shown("8"), "8");
    }

    #[test]
    fn a_refusal_keeps_the_typing_and_lasts_until_it_is_changed() {
        let mut field = Field::default();
        field.type_in("fast".into());
        field.commit(|typed| rate_hz(typed).map(drop));
        assert_eq!(field.shown("2048"), "fast");
        assert!(
            field
                .problem
                .as_ref()
                .is_some_and(|problem| problem.to_string().contains("as in 2048"))
        );
        field.type_in("5".into());
        assert_eq!(field.problem, None);
    }

    #[test]
    fn rates_are_read_as_people_write_them_or_refused() {
        for (typed, wanted) in [
            ("512 Hz", 512.0),
            (" 512hz ", 512.0),
            ("2,048 kHz", 2048.0),
            ("1111,11", 1111.11),
            ("2e3", 2e3),
        ] {
            assert_eq!(rate_hz(typed), Ok(Some(wanted)), "{typed}");
        }
        assert_eq!(rate_hz(" "), Ok(None));
        for typed in [
            "2,048",
            "20,000 Hz",
            "Hz",
            "512 ms",
            "-1",
            "0",
            "inf",
            "NaN",
            "1 2",
        ] {
            assert!(rate_hz(typed).is_err(), "{typed}");
        }
    }
}
