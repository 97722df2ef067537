//! Wording a text in one language.

use std::sync::{Arc, LazyLock};

use fluent_bundle::{FluentArgs, FluentResource, FluentValue, concurrent::FluentBundle};

use crate::{Argument, Text, argument::Value, text::Content};

pub(crate) static ENGLISH: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::new("en", include_str!("../../../static/messages/en.ftl")));

pub(crate) struct Catalogue {
    bundle: FluentBundle<Arc<FluentResource>>,
    pub resource: Arc<FluentResource>,
}

impl Catalogue {
    /// An entry that does not parse is left out; the derive has refused any in the English.
    pub fn new(language: &str, source: &str) -> Self {
        let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(sound, _)| sound);
        let resource = Arc::new(resource);
        let mut bundle = FluentBundle::new_concurrent(vec![language.parse().unwrap_or_default()]);
        // Isolation marks would end up in terminals and files.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource.clone());
        // It fails only if the name is taken.
        bundle.add_function("FIXED", fixed).ok();
        Self { bundle, resource }
    }

    pub fn word(&self, text: &Text) -> String {
        let (id, arguments) = match &text.0 {
            Content::Verbatim(words) => return words.clone(),
            Content::Message { id, arguments } => (id, arguments),
        };
        // A stored text can be from another version, and its id is better than nothing.
        let Some(pattern) = self.bundle.get_message(id).and_then(|entry| entry.value()) else {
            return id.clone();
        };
        let mut values = FluentArgs::new();
        for (name, argument) in arguments {
            values.set(name.as_str(), self.value(argument));
        }
        self.bundle
            .format_pattern(pattern, Some(&values), &mut Vec::new())
            .into_owned()
    }

    fn value(&self, argument: &Argument) -> FluentValue<'static> {
        match &argument.0 {
            // Fluent's numbers are `f64`, which would round the largest integers.
            Value::Number(digits) => match digits.parse::<f64>() {
                Ok(number) if number.to_string() == *digits => number.into(),
                _ => digits.clone().into(),
            },
            _ => self.words(argument).into(),
        }
    }

    fn words(&self, argument: &Argument) -> String {
        match &argument.0 {
            Value::Text(text) => self.word(text),
            Value::Number(digits) => digits.clone(),
            Value::List(items) => {
                let items: Vec<String> = items.iter().map(|item| self.words(item)).collect();
                items.join(", ")
            }
        }
    }
}

/// `FIXED($number, 1)` has one decimal. Fluent's own `NUMBER` pads, but does not round.
fn fixed<'a>(positional: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match positional {
        [FluentValue::Number(number), FluentValue::Number(decimals)] => {
            format!("{:.*}", decimals.value as usize, number.value).into()
        }
        [other, _] => other.clone(),
        _ => FluentValue::Error,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ToArgument;

    const GERMAN: &str = "
motions = { $count ->
    [one] eine Bewegung
   *[other] { $count } Bewegungen
}
found = Gefunden: { $value }.
seconds = { FIXED($value, 1) } s
";

    fn german(id: &str, name: &str, value: &dyn ToArgument) -> String {
        let text = Text::from_parts(id, &[(name, value)]);
        let sent = postcard::from_bytes(&postcard::to_stdvec(&text).unwrap()).unwrap();
        assert_eq!(text, sent);
        Catalogue::new("de", GERMAN).word(&sent)
    }

    #[test]
    fn a_text_is_worded_after_it_has_been_sent_with_all_that_it_holds() {
        let motions = |count: usize| Text::from_parts("motions", &[("count", &count)]);
        let list = vec![motions(1), motions(2), Text::verbatim("{ rest }")];
        assert_eq!(
            german("found", "value", &list),
            "Gefunden: eine Bewegung, 2 Bewegungen, { rest }."
        );
    }

    #[test]
    fn numbers_are_worded_as_rust_prints_them() {
        let found = |value: &dyn ToArgument| german("found", "value", value);
        assert_eq!(found(&0.1_f32), "Gefunden: 0.1.");
        assert_eq!(found(&2048.0), "Gefunden: 2048.");
        assert_eq!(found(&f64::NAN), "Gefunden: NaN.");
        assert_eq!(found(&u64::MAX), "Gefunden: 18446744073709551615.");
        assert_eq!(german("seconds", "value", &1.26), "1.3 s");
        assert_eq!(german("seconds", "value", &2), "2.0 s");
    }

    #[test]
    fn any_number_has_a_plural() {
        for count in [f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, -0.3] {
            assert!(german("motions", "count", &count).ends_with(" Bewegungen"));
        }
    }

    #[test]
    fn a_sentence_without_a_text_stays_as_it_is() {
        let typed = Text::from_parts("recording-error-empty", &[]);
        let sentences = ["Stored long ago.".into(), typed.to_string()];
        assert_eq!(
            Text::behind(&sentences, &[Text::verbatim("Removed."), typed.clone()]),
            [Text::verbatim("Stored long ago."), typed]
        );
    }

    #[test]
    fn a_message_of_another_version_shows_its_id() {
        assert_eq!(german("long-gone", "value", &1), "long-gone");
    }
}
