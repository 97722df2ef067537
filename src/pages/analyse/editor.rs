//! One unit: its measures, its action potential, and the edits that concern all of it.

use myosyn_decomposition::{Edit, Firing};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::{review, timeline::Timeline};
use crate::{
    app::App,
    components::{choice, figures, select},
    plot::{Plot, unit},
    state::{Action, Review, ReviewAction, Study},
    workers::inspection::Question,
};

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub app: App,
    /// Which auxiliary channel is the force.
    pub force: Option<usize>,
}

/// The study, its review, and the train that is selected.
pub fn selection(app: &App) -> Option<(&Study, &Review, usize)> {
    let (study, review) = (app.study.as_ref()?, app.study.as_ref()?.review.as_ref()?);
    Some((
        study,
        review,
        review
            .selected
            .filter(|&train| train < review.catalogue.trains.len())?,
    ))
}

pub fn edit<E: 'static>(app: &App, edit: Edit) -> Callback<E> {
    review(app, ReviewAction::Edit(edit))
}

#[component]
pub fn Editor(EditorProps { app, force }: &EditorProps) -> Html {
    let (is_isolated, is_differential) = (use_state(|| true), use_state(|| true));
    let (card, channel_field) = (use_node_ref(), use_node_ref());
    use_effect_with(
        (card.clone(), selection(app).map(|(.., train)| train)),
        |(card, _)| {
            let card = card.cast::<HtmlElement>();
            let is_elsewhere = |card: &HtmlElement| !card.matches(":focus-within").unwrap_or(false);
            card.filter(is_elsewhere).inspect(|card| {
                card.scroll_into_view();
                _ = card.focus();
            });
        },
    );
    let Some((study, review, train)) = selection(app) else {
        return Html::default();
    };
    let setting = |state: &UseStateHandle<bool>| {
        let setter = state.setter();
        Callback::from(move |chosen| setter.set(chosen))
    };
    let rate_hz = study.summary.sample_rate_hz;
    html! {
        <section ref={card} class="card editor" tabindex="-1" aria-label="One unit" aria-busy={review.question.is_some().to_string()}>
            { heading(app, review, train) }
            { measures(study, review, train, *is_isolated, *force) }
            if study.recording.is_none() {
                <div class="row apart">
                    <p class="muted">{ "Its source, its action potential and editing need the recording that these units are from." }</p>
                    { super::recording_button(app, "Add the recording") }
                </div>
            }
            <Timeline app={app.clone()} is_isolated={*is_isolated} force={*force} />
            if study.recording.is_some() {
                <div class="columns">
                    <fieldset class="stack" disabled={review.is_locked()}>
                        <div class="row">
                            <span aria-hidden="true">{ "Show the source" }</span>
                            { choice("Source", [(true, "Other units removed", true), (false, "As recorded", true)], *is_isolated, setting(&is_isolated)) }
                        </div>
                        { unit_edits(app, review, train) }
                        { channels(app, study, review, &channel_field) }
                        <details>
                            <summary>{ format!("Edits: {}", review.curation.edits().len()) }</summary>
                            <ol class="small">{ for review.curation.edits().iter().map(|edit| html! { <li>{ edit.description(rate_hz) }</li> }) }</ol>
                        </details>
                    </fieldset>
                    if let Some(portrait) = &review.portrait {
                        <div class="stack">
                            { choice("Action potential", [(true, "Differential", true), (false, "Monopolar", true)], *is_differential, setting(&is_differential)) }
                            <Plot label="Action potential over the grid" height_px=440 drawing={unit::potentials(portrait, *is_differential, rate_hz)} />
                        </div>
                    }
                </div>
            }
        </section>
    }
}

fn heading(app: &App, state: &Review, train: usize) -> Html {
    let (entry, count) = (&state.catalogue.trains[train], state.catalogue.trains.len());
    let show = |train: Option<usize>| review(app, ReviewAction::Select(train));
    html! {
        <div class="row apart">
            <div class="row">
                <h2>{ format!("Unit {}", train + 1) }</h2>
                if let Some(doubt) = entry.doubt { <span class="badge warning">{ "Not accepted: " }{ doubt.words() }</span> }
                if entry.is_edited { <span class="badge">{ "Edited" }</span> }
                <span class="muted small" role="status">{ if state.question.is_some() { "Working…" } else { "" } }</span>
            </div>
            <div class="row compact">
                <button disabled={state.curation.edits().is_empty()} onclick={review(app, ReviewAction::Undo)}>{ "Undo" }</button>
                <button disabled={!state.curation.can_redo()} onclick={review(app, ReviewAction::Redo)}>{ "Redo" }</button>
                <button onclick={show(Some((train + count - 1) % count))}>{ "Previous unit" }</button>
                <button onclick={show(Some((train + 1) % count))}>{ "Next unit" }</button>
                <button onclick={show(None)}>{ "Close" }</button>
            </div>
        </div>
    }
}

fn measures(
    study: &Study,
    review: &Review,
    train: usize,
    is_isolated: bool,
    force: Option<usize>,
) -> Html {
    let (discharges, rate_hz) = (
        &review.catalogue.trains[train].unit.discharges,
        study.summary.sample_rate_hz,
    );
    let firing = Firing::of(discharges, rate_hz);
    let source = review
        .portrait
        .as_ref()
        .map(|portrait| unit::chosen_source(portrait, is_isolated));
    let force = force.and_then(|index| study.company.auxiliary.get(index));
    let threshold = |end: usize| {
        let (channel, levels) = force?;
        Some(format!(
            "{:.1} {}",
            firing?.thresholds(levels, rate_hz)[end],
            channel.unit
        ))
    };
    let all = [
        (Some(discharges.len().to_string()), "discharges"),
        (
            firing.map(|firing| format!("{:.1} Hz", firing.rate_hz)),
            "mean rate",
        ),
        (
            firing.map(|firing| format!("{:.0}%", 100.0 * firing.interval_variation)),
            "interval variation",
        ),
        (threshold(0), "recruitment"),
        (threshold(1), "derecruitment"),
        (
            source.map(|source| format!("{:.3}", source.silhouette(discharges))),
            "silhouette",
        ),
        (
            source.and_then(|source| {
                Some(format!("{:.1} dB", source.pulse_to_noise_db(discharges)?))
            }),
            "pulse-to-noise ratio",
        ),
    ];
    figures(
        all.into_iter()
            .filter_map(|(value, name)| Some((value?, name))),
    )
}

fn unit_edits(app: &App, state: &Review, train: usize) -> Html {
    let others = (0..state.catalogue.trains.len()).filter(|&other| other != train);
    let options = [(None, "Merge another into it…".into())]
        .into_iter()
        .chain(others.map(|other| (Some(other), format!("Unit {}", other + 1))));
    let merge = app.on_some(move |other: Option<usize>| {
        Some(Action::Review(ReviewAction::Ask(Question::Merge(
            train, other?,
        ))))
    });
    html! {
        <div class="row">
            <button onclick={review(app, ReviewAction::Ask(Question::Refit(train)))}>{ "Refit the filter" }</button>
            if state.catalogue.trains[train].doubt.is_some() {
                <button onclick={edit(app, Edit::Accept { train })}>{ "Accept the unit" }</button>
            } else {
                <button onclick={edit(app, Edit::Delete { train })}>{ "Delete the unit" }</button>
            }
            // Made anew for each merge, or it would go on showing the unit that was picked.
            <span>{ for [html! { <span key={format!("{train} {}", state.curation.edits().len())}>{ select("Merge with", options, &None, merge) }</span> }] }</span>
        </div>
    }
}

fn channels(app: &App, study: &Study, review: &Review, field: &NodeRef) -> Html {
    let input = field.clone();
    let onsubmit = app.on_some(move |event: SubmitEvent| {
        event.prevent_default();
        let channel =
            (input.cast::<HtmlInputElement>()?.value_as_number() as usize).checked_sub(1)?;
        Some(Action::Review(ReviewAction::Edit(Edit::Channel {
            channel,
            is_excluded: true,
        })))
    });
    let back = |&channel: &usize| {
        html! {
            <button type="button" onclick={edit(app, Edit::Channel { channel, is_excluded: false })}>{ format!("Take channel {} back", channel + 1) }</button>
        }
    };
    html! {
        <form class="row" {onsubmit}>
            <label class="row">
                { "Channel" }
                <input ref={field} type="number" min="1" max={study.summary.channel_count.to_string()} required=true />
            </label>
            <button>{ "Exclude the channel" }</button>
            { for review.catalogue.settings.excluded_channels.iter().map(back) }
        </form>
    }
}
