//! A study's settings. Each takes effect when it is changed.

use std::{num::NonZeroUsize, rc::Rc, str::FromStr};

use myosyn_study::{Kind, Names, Pooling, Rule, Settings, Signal, parse_numbers, spell_numbers};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::change;
use crate::{
    app::{App, AppProps},
    components::{Typed, file_button_for, select},
    state::{Action, CohortAction},
};

type Refusal = String;

fn settled(app: &App, edit: impl FnOnce(&mut Settings) -> Result<(), Refusal>) -> Action {
    let mut settings = app.cohort.settings.clone();
    edit(&mut settings).map_or_else(Action::Report, |()| {
        Action::Cohort(CohortAction::Settle(settings))
    })
}

fn pooled(app: &App, edit: impl FnOnce(&mut Pooling) -> Result<(), Refusal>) -> Action {
    let mut pooling = app.cohort.pooling.clone();
    edit(Rc::make_mut(&mut pooling)).map_or_else(Action::Report, |()| {
        Action::Cohort(CohortAction::Pool(pooling))
    })
}

/// Nothing for an empty field.
fn number<T: FromStr>(typed: &str, remedy: &str) -> Result<Option<T>, Refusal> {
    let parse = |text: &str| {
        text.replace(',', ".")
            .parse()
            .map_err(|_| format!("\"{text}\" does not suit there; give {remedy}"))
    };
    Some(typed.trim())
        .filter(|text| !text.is_empty())
        .map(parse)
        .transpose()
}

fn count(typed: &str) -> Result<Option<usize>, Refusal> {
    Ok(number::<NonZeroUsize>(typed, "a whole number from 1")?.map(Into::into))
}

fn list(typed: &str) -> Result<Vec<u16>, Refusal> {
    parse_numbers(typed).map_err(|error| error.to_string())
}

fn shown(value: Option<impl ToString>) -> String {
    value.map_or(String::new(), |value| value.to_string())
}

/// A text field that is empty while the usual choice holds.
fn field(
    app: &App,
    [label, usual]: [&str; 2],
    value: String,
    take: fn(&App, &str) -> Action,
) -> Html {
    let (now, default_value) = (app.clone(), value.clone());
    let onchange = app.act.reform(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let action = take(&now, &input.value());
        if matches!(action, Action::Report(_)) {
            input.set_value(&default_value);
        }
        action
    });
    html! { <label>{ label }<Typed {value} placeholder={usual.to_owned()} {onchange} /></label> }
}

fn menu<T: Copy + PartialEq + 'static>(
    app: &App,
    label: &'static str,
    options: impl Iterator<Item = (T, String)>,
    chosen: T,
    take: fn(&App, T) -> Action,
) -> Html {
    let now = app.clone();
    html! { <label>{ label }{ select(label, options, &chosen, app.act.reform(move |value| take(&now, value))) }</label> }
}

fn examination(app: &App) -> Vec<Html> {
    let settings = &app.cohort.settings;
    let signals = [(None, "Recognised")].into_iter().chain(
        Signal::ALL
            .iter()
            .map(|&signal| (Some(signal), signal.title())),
    );
    let mut fields = vec![field(
        app,
        ["Channels, as in 1-8, 10", "All"],
        spell_numbers(&settings.channels),
        |app, typed| {
            settled(app, |settings| {
                list(typed).map(|numbers| settings.channels = numbers)
            })
        },
    )];
    if settings.kind != Kind::MotorNeurons {
        fields.push(field(
            app,
            ["Movements, by their labels", "All"],
            spell_numbers(&settings.movements),
            |app, typed| {
                settled(app, |settings| {
                    list(typed).map(|numbers| settings.movements = numbers)
                })
            },
        ));
        fields.push(menu(
            app,
            "The samples are",
            signals.map(|(signal, words)| (signal, words.into())),
            settings.signal,
            |app, signal| {
                settled(app, |settings| {
                    Ok(signal).map(|signal| settings.signal = signal)
                })
            },
        ));
    }
    fields.extend((settings.kind == Kind::Capacity).then(|| {
        field(
            app,
            ["Other channels to compare", "None"],
            spell_numbers(&settings.other_channels),
            |app, typed| {
                settled(app, |settings| {
                    list(typed).map(|numbers| settings.other_channels = numbers)
                })
            },
        )
    }));
    fields.extend((settings.kind == Kind::Synergies).then(|| {
        field(
            app,
            ["Number of synergies", "By the rule"],
            shown(settings.rank),
            |app, typed| {
                settled(app, |settings| {
                    count(typed).map(|rank| settings.rank = rank)
                })
            },
        )
    }));
    fields
}

fn search(app: &App) -> [Html; 3] {
    let settings = &app.cohort.settings;
    let mut usual = Settings::new(settings.kind);
    usual.rule = settings.rule;
    [
        field(
            app,
            ["Restarts", &usual.restart_count().to_string()],
            shown(settings.restarts),
            |app, typed| {
                settled(app, |settings| {
                    count(typed).map(|restarts| settings.restarts = restarts)
                })
            },
        ),
        field(
            app,
            ["Seed", "0"],
            shown(Some(settings.seed).filter(|&seed| seed != 0)),
            |app, typed| {
                settled(app, |settings| {
                    number(typed, "a whole number").map(|seed| settings.seed = seed.unwrap_or(0))
                })
            },
        ),
        field(
            app,
            ["Rate of files that state none (Hz)", "Ask"],
            shown(settings.sample_rate_hz),
            |app, typed| {
                settled(app, |settings| {
                    settings.sample_rate_hz = number(typed, "the samples per second")?;
                    settings
                        .sample_rate_hz
                        .map_or(Ok(()), myosyn_signal::Recording::check_rate)
                        .map_err(|error| error.to_string())
                })
            },
        ),
    ]
}

fn pooling(app: &App) -> Vec<Html> {
    let (kind, pooling) = (app.cohort.settings.kind, &app.cohort.pooling);
    let mut fields = Vec::new();
    if matches!(kind, Kind::Capacity | Kind::Grasps) {
        fields.push(menu(
            app,
            "Names of the movements",
            Names::ALL
                .iter()
                .map(|&names| (names, names.title().into())),
            pooling.names,
            |app, names| pooled(app, |pooling| Ok(names).map(|names| pooling.names = names)),
        ));
        fields.push(field(
            app,
            ["Number of clusters", "By the rule"],
            shown(pooling.cluster_count),
            |app, typed| {
                pooled(app, |pooling| {
                    count(typed).map(|count| pooling.cluster_count = count)
                })
            },
        ));
    }
    fields.extend((kind == Kind::Grasps).then(|| {
        field(
            app,
            ["Threshold of the distance", ""],
            pooling.distance_threshold.to_string(),
            |app, typed| {
                pooled(app, |pooling| {
                    pooling
                        .set_threshold(typed)
                        .map_err(|error| error.to_string())
                })
            },
        )
    }));
    fields
}

/// A file that belongs to the cohort, with the button that adds or removes it.
fn attachment(
    app: &App,
    [words, help]: [&'static str; 2],
    name: Option<&str>,
    add: fn(File) -> Action,
    remove: fn(&mut Pooling),
) -> Html {
    let mut without = app.cohort.pooling.clone();
    remove(Rc::make_mut(&mut without));
    html! {
        <div class="row compact attachment">
            if let Some(name) = name {
                <span>{ "With " }<bdi>{ name }</bdi></span>
                <button aria-label={format!("Remove {name}")} onclick={change(app, CohortAction::Pool(without))}>{ "Remove" }</button>
            } else {
                { file_button_for(app, words, add) }<span class="muted small">{ help }</span>
            }
        </div>
    }
}

#[component]
pub fn Form(AppProps { app }: &AppProps) -> Html {
    let (cohort, kind) = (&app.cohort, app.cohort.settings.kind);
    let table = cohort
        .pooling
        .table
        .as_ref()
        .map(|_| cohort.table_name.as_deref().unwrap_or("the saved table"));
    let reference = cohort.pooling.reference.as_ref().map(|_| {
        cohort
            .reference_name
            .as_deref()
            .unwrap_or("the saved reference")
    });
    let rules = Rule::ALL.iter().map(|&rule| (rule, rule.title().into()));
    html! {
        <>
            if kind == Kind::Synergies {
                <div class="fields">
                    { menu(app, "Recipe", rules, cohort.settings.rule, |app, rule| settled(app, |settings| Ok(rule).map(|rule| settings.rule = rule))) }
                </div>
            }
            <details>
                <summary>{ if matches!(kind, Kind::Capacity | Kind::Synergies) { "Settings and clinical variables" } else { "Settings" } }</summary>
                <div class="fields">{ for examination(app) }{ for search(app) }{ for pooling(app) }</div>
                if matches!(kind, Kind::Capacity | Kind::Synergies) {
                    { attachment(
                        app,
                        ["Add a table", "A CSV file with a column \"person\" that names the recordings, and one for each number or pair of groups."],
                        table,
                        |file| Action::Cohort(CohortAction::Table(file)),
                        |pooling| pooling.table = None,
                    ) }
                }
                if kind == Kind::Capacity {
                    { attachment(
                        app,
                        ["Add a reference", "A saved study of other people, to whose clusters these synergies are assigned."],
                        reference,
                        |file| Action::Cohort(CohortAction::Reference(file)),
                        |pooling| pooling.reference = None,
                    ) }
                }
            </details>
        </>
    }
}
