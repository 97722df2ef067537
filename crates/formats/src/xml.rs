//! The XML in which XDF and OT Bioelettronica describe their signals.

use myosyn_messages::english;
use roxmltree::{Document, Node, ParsingOptions};

use crate::{ReadError, limits};

const MOST_NODES: u32 = 2_000_000;

/// The parser calls itself for each level, so the levels are counted before it runs.
fn check_nesting(mut rest: &str) -> Result<(), ReadError> {
    const OPAQUE: [(&str, &str); 3] = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
    let mut depth: usize = 0;
    while let Some((_, tag)) = rest.split_once('<') {
        if let Some((start, end)) = OPAQUE.iter().find(|(start, _)| tag.starts_with(start)) {
            rest = tag[start.len()..]
                .split_once(end)
                .map_or("", |(_, rest)| rest);
            continue;
        }
        let mut quote = None;
        let is_end = |letter| {
            quote = match (quote, letter) {
                (None, '"' | '\'') => Some(letter),
                (open, _) => open.filter(|&open| open != letter),
            };
            quote.is_none() && letter == '>'
        };
        let (inside, after) = tag.split_once(is_end).unwrap_or((tag, ""));
        if inside.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !inside.ends_with('/') {
            depth += 1;
        }
        limits::check_nesting(depth)?;
        rest = after;
    }
    Ok(())
}

pub(crate) fn parse(text: &str) -> Result<Document<'_>, ReadError> {
    check_nesting(text)?;
    let options = ParsingOptions {
        nodes_limit: MOST_NODES,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(text, options).or(Err(ReadError::Damaged(english!("damage-xml"))))
}

pub(crate) fn children<'a, 'b>(
    node: Node<'a, 'b>,
    name: &'a str,
) -> impl Iterator<Item = Node<'a, 'b>> {
    node.children()
        .filter(move |child| child.tag_name().name() == name)
}

/// The text of an attribute, or of the element at a path such as `Description/Name`.
pub(crate) fn value<'a>(node: Node<'a, '_>, path: &'a str) -> &'a str {
    let element = || {
        path.split('/')
            .try_fold(node, |node, name| children(node, name).next())
    };
    let text = node.attribute(path).or_else(|| element()?.text());
    text.unwrap_or_default().trim()
}

/// Programs that follow the computer's language write decimal commas.
pub(crate) fn number(node: Node, path: &str) -> Option<f64> {
    let number = value(node, path).replace(',', ".").parse::<f64>().ok();
    number.filter(|number| number.is_finite())
}
