use std::{collections::BTreeSet, fs, path::Path};

use proc_macro2::{Delimiter, TokenTree};

use super::*;

fn refusal(declaration: &str, source: &str) -> String {
    let input = syn::parse_str(declaration).unwrap();
    expand(&input, source).unwrap_err().to_string()
}

#[test]
fn a_type_that_does_not_fit_the_catalogue_is_refused() {
    let problem = "enum Problem { NoBridge { port: u16 } }";
    for (source, cause) in [
        ("problem-other = a", "has no `problem-no-bridge`"),
        ("problem-no-bridge = { $host }", "uses `$host`"),
        ("problem-no-bridge = { b }\nb = { $host }", "uses `$host`"),
        ("problem-no-bridge = { b }", "has no `b`"),
        ("problem-no-bridge = { ROUND($port) }", "may use"),
        ("b = a\nb = c", "`b` twice"),
        ("b = a\nc = { $", "line 2"),
    ] {
        let refusal = refusal(problem, source);
        assert!(refusal.contains(cause), "{refusal}");
    }
}

/// Adds the ids of the types that derive `Message`.
fn ids_in_tokens(tokens: TokenStream, ids: &mut Vec<String>) {
    let mut item = TokenStream::new();
    for token in tokens {
        item.extend([token.clone()]);
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                ids_in_tokens(group.stream(), ids);
            }
            TokenTree::Punct(mark) if mark.as_char() == ';' => {}
            // The end of a file's own documentation.
            TokenTree::Group(_) if item.to_string().starts_with("# !") => {}
            _ => continue,
        }
        let Ok(input) = syn::parse2::<DeriveInput>(std::mem::take(&mut item)) else {
            continue;
        };
        let mut lists = (input.attrs.iter()).flat_map(|each| each.meta.require_list());
        if lists.any(|list| {
            list.path.is_ident("derive")
                && (list.tokens.clone().into_iter()).any(|name| name.to_string() == "Message")
        }) {
            for case in declaration::cases(&input).unwrap() {
                if let Wording::Entry { id, .. } = case.wording {
                    ids.push(id);
                }
            }
        }
    }
}

fn ids_in_folder(folder: &Path, ids: &mut Vec<String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("messages-derive") {
            ids_in_folder(&path, ids);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(path).unwrap();
            let phrases = source.split("english!(").skip(1);
            ids.extend(phrases.filter_map(|rest| Some(rest.split('"').nth(1)?.into())));
            if source.contains("Message") {
                ids_in_tokens(source.parse().unwrap(), ids);
            }
        }
    }
}

#[test]
fn every_entry_of_the_catalogue_is_used() {
    let (root, mut ids) = (Path::new("../.."), Vec::new());
    for folder in ["crates", "src"] {
        ids_in_folder(&root.join(folder), &mut ids);
    }
    let catalogue = Catalogue::parse(catalogue::ENGLISH).unwrap();
    let used: BTreeSet<&str> = (ids.iter())
        .flat_map(|id| catalogue.needs(id).unwrap().ids)
        .collect();
    let unused: Vec<_> = (catalogue.entries.keys())
        .filter(|id| !used.contains(*id))
        .collect();
    assert!(unused.is_empty(), "nothing uses {unused:?}");
}
