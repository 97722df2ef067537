//! One unit: its measures, its action potential, and the edits that concern all of it.

use myosyn_app::{
    Action,
    analysis::{AnalysedFile, EditorAction, Query, UnitEditor},
};
use myosyn_decomposition::{Edit, Firing, Measure, Source};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::timeline::Timeline;
use crate::{
    app::{App, use_app},
    components::{Button, choice, figures, nothing, select},
    plot::{Plot, unit},
};

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    /// Which auxiliary channel is the force.
    pub force: Option<usize>,
}

/// The file, its editor, and the train that is selected.
pub fn selection(app: &App) -> Option<(&AnalysedFile, &UnitEditor, usize)> {
    let (file, editor) = (
        app.person.analysis.as_ref()?,
        app.person.analysis.as_ref()?.editor.as_ref()?,
    );
    Some((
        file,
        editor,
        editor
            .selected
            .filter(|&train| train < editor.curated.trains.len())?,
    ))
}

pub fn edit(edit: Edit) -> Action {
    Action::Editor(EditorAction::Edit(edit))
}

#[component]
pub fn Editor(EditorProps { force }: &EditorProps) -> Html {
    let app = &use_app();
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
    let Some((file, editor, train)) = selection(app) else {
        return nothing();
    };
    let setting = |state: &UseStateHandle<bool>| {
        let setter = state.setter();
        Callback::from(move |chosen| setter.set(chosen))
    };
    let rate_hz = file.summary.sample_rate_hz;
    html! {
        <section ref={card} class="card editor" tabindex="-1" aria-label="One unit" aria-busy={editor.query.is_some().to_string()}>
            { heading(editor, train) }
            { measures(file, editor, train, *force) }
            if file.recording.is_none() {
                <div class="row apart">
                    <p class="muted">{ "Its source, its action potential and editing need the recording that these units are from." }</p>
                    { super::recording_button(app, "Add the recording") }
                </div>
            }
            <Timeline is_isolated={*is_isolated} force={*force} />
            if file.recording.is_some() {
                <div class="columns">
                    <fieldset class="stack bare" disabled={editor.is_locked()}>
                        <div class="row">
                            <span aria-hidden="true">{ "Show the source" }</span>
                            { choice("Source", [(true, "Isolated: other units cancelled", true), (false, "As recorded", true)], *is_isolated, setting(&is_isolated)) }
                        </div>
                        { unit_edits(editor, train) }
                        { channels(app, file, editor, &channel_field) }
                        <details>
                            <summary>{ format!("Edits: {}", editor.curation.edits().len()) }</summary>
                            <ol class="small">{ for editor.curation.edits().iter().map(|edit| html! { <li>{ edit.description(rate_hz) }</li> }) }</ol>
                        </details>
                    </fieldset>
                    if let Some(detail) = editor.ready_detail() {
                        <div class="stack">
                            { choice("Action potential", [(true, "Differential", true), (false, "Monopolar", true)], *is_differential, setting(&is_differential)) }
                            <Plot label="Action potential over the grid" height_px=440 drawing={unit::potentials(detail, *is_differential, rate_hz)} />
                        </div>
                    }
                </div>
            }
        </section>
    }
}

fn heading(state: &UnitEditor, train: usize) -> Html {
    let (entry, count) = (&state.curated.trains[train], state.curated.trains.len());
    let show = |train| Action::Editor(EditorAction::Select(train));
    html! {
        <div class="row apart">
            <div class="row">
                <h2>{ format!("Unit {}", train + 1) }</h2>
                if let Some(doubt) = entry.doubt { <span class="badge warning">{ "Not accepted: " }{ doubt.words() }</span> }
                if entry.is_edited { <span class="badge">{ "Edited" }</span> }
                <span class="muted small" role="status">{ if state.query.is_some() { "Working…" } else { "" } }</span>
            </div>
            <div class="row compact">
                <Button action={Action::Editor(EditorAction::Undo)}>{ "Undo" }</Button>
                <Button action={Action::Editor(EditorAction::Redo)}>{ "Redo" }</Button>
                <Button action={show(Some((train + count - 1) % count))}>{ "Previous unit" }</Button>
                <Button action={show(Some((train + 1) % count))}>{ "Next unit" }</Button>
                <Button action={show(None)}>{ "Close" }</Button>
            </div>
        </div>
    }
}

fn measures(file: &AnalysedFile, editor: &UnitEditor, train: usize, force: Option<usize>) -> Html {
    let (discharges, rate_hz) = (
        &editor.curated.trains[train].unit.discharges,
        file.summary.sample_rate_hz,
    );
    let firing = Firing::of(discharges, rate_hz);
    let [mixed, isolated] = [false, true].map(|is_isolated| {
        (editor.ready_detail()).map(|detail| unit::chosen_source(detail, is_isolated))
    });
    let silhouette =
        |source: Option<&Source>| Some(format!("{:.3}", source?.silhouette(discharges)));
    let ratio =
        |source: Option<&Source>| Some(format!("{:.1} dB", source?.pulse_to_noise_db(discharges)?));
    let agreement = file.current_measures().and_then(|measured| {
        let mut units = measured.measures.units.iter();
        units
            .find(|unit| unit.number == train + 1)?
            .get(Measure::TwoSourceAgreement)
    });
    let force = force.and_then(|index| file.extras.auxiliary.get(index));
    let threshold = |sample: Option<&usize>| {
        let (channel, levels) = force?;
        Some(format!("{:.1} {}", levels.get(*sample?)?, channel.unit))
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
        (threshold(discharges.first()), "recruitment"),
        (threshold(discharges.last()), "derecruitment"),
        (silhouette(mixed), "silhouette"),
        (ratio(mixed), "pulse-to-noise ratio"),
        (
            agreement.map(|value| format!("{value:.3}")),
            "two-source agreement",
        ),
        (silhouette(isolated), "isolated silhouette"),
        (ratio(isolated), "isolated pulse-to-noise ratio"),
    ];
    figures(
        all.into_iter()
            .filter_map(|(value, name)| Some((value?, name))),
    )
}

#[derive(PartialEq, Properties)]
struct MergerProps {
    train: usize,
    train_count: usize,
}

/// Choosing merges nothing yet, since an arrow key chooses too.
#[component]
fn Merger(&MergerProps { train, train_count }: &MergerProps) -> Html {
    let chosen = use_state(|| None);
    let others = (0..train_count).filter(|&other| other != train);
    let options = [(None, "Another unit…".into())]
        .into_iter()
        .chain(others.map(|other| (Some(other), format!("Unit {}", other + 1))));
    let merge = Query::Merge(train, chosen.unwrap_or(train));
    let choose = chosen.setter();
    html! {
        <>
            { select("Merge with", options, &*chosen, Callback::from(move |other| choose.set(other))) }
            <Button disabled={chosen.is_none()} action={Action::Editor(EditorAction::Ask(merge))}>{ "Merge it into this one" }</Button>
        </>
    }
}

fn unit_edits(state: &UnitEditor, train: usize) -> Html {
    html! {
        <div class="row">
            <Button action={Action::Editor(EditorAction::Ask(Query::Refit(train)))}>{ "Refit the filter" }</Button>
            if state.curated.trains[train].doubt.is_some() {
                <Button action={edit(Edit::Accept { train })}>{ "Accept the unit" }</Button>
            } else {
                <Button action={edit(Edit::Delete { train })}>{ "Delete the unit" }</Button>
            }
            // Made anew for each merge, or it would go on showing the unit that was picked.
            <>{ for [html! { <Merger key={format!("{train} {}", state.curation.edits().len())} {train} train_count={state.curated.trains.len()} /> }] }</>
        </div>
    }
}

fn channels(app: &App, file: &AnalysedFile, editor: &UnitEditor, field: &NodeRef) -> Html {
    let input = field.clone();
    let onsubmit = app.on_some(move |event: SubmitEvent| {
        event.prevent_default();
        let channel =
            (input.cast::<HtmlInputElement>()?.value_as_number() as usize).checked_sub(1)?;
        Some(Action::Editor(EditorAction::Edit(Edit::Channel {
            channel,
            is_excluded: true,
        })))
    });
    let back = |&channel: &usize| {
        html! {
            <Button action={edit(Edit::Channel { channel, is_excluded: false })}>{ format!("Take channel {} back", channel + 1) }</Button>
        }
    };
    html! {
        <form class="row" {onsubmit}>
            <label class="row">
                { "Channel" }
                <input ref={field} type="number" min="1" max={file.summary.channel_count.to_string()} required=true />
            </label>
            <button>{ "Exclude the channel" }</button>
            { for editor.curated.settings.excluded_channels.iter().map(back) }
        </form>
    }
}
