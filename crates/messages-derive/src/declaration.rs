//! What a type and its attributes declare.

use std::collections::BTreeMap;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{
    Attribute, Data, DeriveInput, Error, Fields, Ident, LitStr, Result, Token, ext::IdentExt,
};

/// A variant, or a whole struct.
pub(crate) struct Case {
    pub span: Span,
    /// Binds every field.
    pub pattern: TokenStream,
    pub wording: Wording,
}

pub(crate) enum Wording {
    Transparent(Ident),
    Entry {
        id: String,
        /// A reference to each variable's value.
        values: BTreeMap<String, TokenStream>,
    },
}

pub(crate) fn cases(input: &DeriveInput) -> Result<Vec<Case>> {
    let (name, options) = (&input.ident, Options::parse(&input.attrs)?);
    let prefix = options.prefix.clone().unwrap_or_else(|| kebab_case(name));
    match &input.data {
        Data::Struct(data) => Ok(vec![options.case(
            name.span(),
            quote!(#name),
            prefix,
            &data.fields,
        )?]),
        Data::Enum(data) => (data.variants.iter())
            .map(|each| {
                let variant = &each.ident;
                let id = format!("{prefix}-{}", kebab_case(variant));
                let path = quote!(#name::#variant);
                Options::parse(&each.attrs)?.case(variant.span(), path, id, &each.fields)
            })
            .collect(),
        Data::Union(_) => Err(Error::new(name.span(), "a union cannot be a message")),
    }
}

#[derive(Default)]
struct Options {
    prefix: Option<String>,
    id: Option<String>,
    is_transparent: bool,
    tuple_names: Vec<Ident>,
    computed: Vec<(String, TokenStream)>,
}

impl Options {
    fn parse(attributes: &[Attribute]) -> Result<Self> {
        let mut options = Self::default();
        for attribute in attributes {
            if attribute.path().is_ident("error") {
                let word = attribute.parse_args::<Ident>();
                options.is_transparent |= word.is_ok_and(|word| word == "transparent");
            } else if attribute.path().is_ident("message") {
                attribute.parse_nested_meta(|meta| {
                    let name = meta.path.require_ident()?;
                    match (name.to_string().as_str(), meta.input.peek(Token![=])) {
                        ("transparent", false) => options.is_transparent = true,
                        (_, false) => options.tuple_names.push(name.clone()),
                        ("prefix", _) => {
                            options.prefix = Some(meta.value()?.parse::<LitStr>()?.value());
                        }
                        ("id", _) => options.id = Some(meta.value()?.parse::<LitStr>()?.value()),
                        (variable, _) => {
                            let (input, mut tokens) = (meta.value()?, Vec::new());
                            while !input.is_empty() && !input.peek(Token![,]) {
                                tokens.push(input.parse::<TokenTree>()?);
                            }
                            (options.computed).push((variable.into(), quote!(&(#(#tokens)*))));
                        }
                    }
                    Ok(())
                })?;
            }
        }
        Ok(options)
    }

    fn case(self, span: Span, path: TokenStream, id: String, fields: &Fields) -> Result<Case> {
        let names: Vec<Ident> = match (fields, self.tuple_names.len()) {
            (Fields::Unnamed(_), 0) if fields.len() == 1 => vec![format_ident!("value")],
            (Fields::Unnamed(_), 0) => (1..=fields.len())
                .map(|number| format_ident!("value{number}"))
                .collect(),
            (Fields::Unnamed(_), count) if count == fields.len() => self.tuple_names,
            (_, 0) => fields.iter().flat_map(|each| each.ident.clone()).collect(),
            _ => return Err(Error::new(span, "give one name for each field of a tuple")),
        };
        let pattern = match fields {
            Fields::Unnamed(_) => quote!(#path(#(#names),*)),
            _ => quote!(#path { #(#names),* }),
        };
        let wording = match (self.is_transparent, &names[..]) {
            (true, [field]) => Wording::Transparent(field.clone()),
            (true, _) => return Err(Error::new(span, "a transparent message has one field")),
            (false, _) => Wording::Entry {
                id: self.id.unwrap_or(id),
                values: (names.iter())
                    .map(|name| (name.unraw().to_string(), quote!(#name)))
                    .chain(self.computed)
                    .collect(),
            },
        };
        Ok(Case {
            span,
            pattern,
            wording,
        })
    }
}

fn kebab_case(name: &Ident) -> String {
    let mut id = String::new();
    for letter in name.to_string().chars() {
        if letter.is_uppercase() && !id.is_empty() {
            id.push('-');
        }
        id.push(letter.to_ascii_lowercase());
    }
    id
}
