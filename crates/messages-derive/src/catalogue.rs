//! What the entries of the catalogue need in order to be worded.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

pub(crate) const ENGLISH: &str = include_str!("../../../static/messages/en.ftl");

pub(crate) struct Catalogue<'a> {
    pub entries: BTreeMap<&'a str, Pattern<&'a str>>,
}

#[derive(Default)]
pub(crate) struct Needs<'a> {
    pub variables: BTreeSet<&'a str>,
    /// The entry itself, and those that it refers to.
    pub ids: BTreeSet<&'a str>,
}

impl<'a> Catalogue<'a> {
    pub fn parse(source: &'a str) -> Result<Self, String> {
        let resource = fluent_syntax::parser::parse_runtime(source).map_err(|(_, errors)| {
            let before = source.bytes().take(errors[0].pos.start);
            let line = before.filter(|&byte| byte == b'\n').count() + 1;
            format!("line {line} of en.ftl: {}", errors[0])
        })?;
        let mut entries = BTreeMap::new();
        for entry in resource.body {
            if let Entry::Message(message) = entry
                && let Some(pattern) = message.value
                && entries.insert(message.id.name, pattern).is_some()
            {
                return Err(format!("en.ftl has `{}` twice", message.id.name));
            }
        }
        Ok(Self { entries })
    }

    pub fn needs(&self, id: &str) -> Result<Needs<'a>, String> {
        let mut needs = Needs::default();
        self.entry(id, &mut needs).map(|()| needs)
    }

    pub fn phrase(&self, id: &str) -> Result<&'a str, String> {
        self.needs(id)?;
        match self.entries[id].elements[..] {
            [PatternElement::TextElement { value }] => Ok(value),
            _ => Err(format!("`{id}` is more than one line of plain words")),
        }
    }

    fn entry(&self, id: &str, needs: &mut Needs<'a>) -> Result<(), String> {
        match self.entries.get_key_value(id) {
            Some((id, pattern)) if needs.ids.insert(id) => self.pattern(pattern, needs),
            Some(_) => Ok(()),
            None => Err(format!("static/messages/en.ftl has no `{id}`")),
        }
    }

    fn pattern(&self, pattern: &Pattern<&'a str>, needs: &mut Needs<'a>) -> Result<(), String> {
        (pattern.elements.iter()).try_for_each(|element| match element {
            PatternElement::Placeable { expression } => self.expression(expression, needs),
            PatternElement::TextElement { .. } => Ok(()),
        })
    }

    fn expression(&self, whole: &Expression<&'a str>, needs: &mut Needs<'a>) -> Result<(), String> {
        match whole {
            Expression::Inline(inline) => self.inline(inline, needs),
            Expression::Select { selector, variants } => {
                self.inline(selector, needs)?;
                (variants.iter()).try_for_each(|variant| self.pattern(&variant.value, needs))
            }
        }
    }

    fn inline(
        &self,
        part: &InlineExpression<&'a str>,
        needs: &mut Needs<'a>,
    ) -> Result<(), String> {
        match part {
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {
                Ok(())
            }
            InlineExpression::VariableReference { id } => {
                needs.variables.insert(id.name);
                Ok(())
            }
            InlineExpression::MessageReference {
                id,
                attribute: None,
            } => self.entry(id.name, needs),
            InlineExpression::FunctionReference { id, arguments }
                if id.name == "FIXED" && arguments.positional.len() == 2 =>
            {
                self.inline(&arguments.positional[0], needs)
            }
            InlineExpression::Placeable { expression } => self.expression(expression, needs),
            _ => Err("an entry may use variables, other entries and `FIXED($number, 1)`".into()),
        }
    }
}
