//! The course of a comparison of two controllers.
//!
//! A comparison lives in the profile, so one that was left half done can be taken up again.

use std::rc::Rc;

use myosyn_profile::{Content, Entry};
use myosyn_session::Command;
use myosyn_study::survey;
use myosyn_training::{
    Kind, Outcome,
    comparison::{Agreement, Comparison, Contender, Design, Need, Survey},
};
use web_sys::File;

use super::{Action, Controller, Message, State, pooling::read_small};
use crate::{browser, pages::Page};

/// The paper gives no length.
const USUAL_FAMILIARISATION_S: u16 = 60;

#[derive(Clone, Default)]
pub struct Comparing {
    /// The entry of the one on show.
    open_id: Option<String>,
    /// The round that is its test, while that runs.
    round_id: Option<String>,
    /// Whether its last test was cut short.
    pub was_interrupted: bool,
    /// Whether the session has a hidden controller for the person to explore.
    pub is_familiarising: bool,
    /// The answers given so far to the survey on show, up to the last statement that has one.
    pub given: Vec<Option<Agreement>>,
}

impl Comparing {
    pub fn answers(&self) -> Vec<Agreement> {
        self.given.iter().flatten().copied().collect()
    }
}

#[derive(Clone)]
pub enum CompareAction {
    /// Shows the comparison in this entry, or else the way to a new one.
    Open(Option<String>),
    /// With whether the tests allow twice the time.
    Begin([Contender; 2], bool),
    /// To the statement with this index.
    Answer(usize, Option<Agreement>),
    /// These three are for the next comparison.
    Design(Design),
    ReadSurvey(File),
    Survey(Survey),
    /// Gives the open comparison this participant's code.
    Participant(String),
    /// Starts the test, though familiarisation is left.
    StartTest,
}

impl State {
    /// Of the next comparison.
    pub fn design(&self) -> Design {
        self.design.as_deref().cloned().unwrap_or_else(|| {
            let mut design = Design::default();
            design.familiarisation_s = USUAL_FAMILIARISATION_S;
            design
        })
    }

    /// The profile's comparisons, newest first.
    pub fn comparisons(&self) -> impl Iterator<Item = (&Entry, &Comparison)> {
        (self.shelf.entries.iter().rev()).filter_map(|entry| match &entry.content {
            Content::Comparison(comparison) => Some((&**entry, &**comparison)),
            _ => None,
        })
    }

    pub fn open_comparison(&self) -> Option<(&Entry, &Comparison)> {
        let id = self.comparing.open_id.as_ref()?;
        self.comparisons().find(|(entry, _)| entry.id == *id)
    }

    /// Whether nothing keeps the open comparison from its next stage.
    pub fn can_go_on_comparing(&self) -> bool {
        let is_ready = |(_, comparison): (_, &Comparison)| match comparison.need() {
            Some(Need::Test(_)) => self.obstacle_to(comparison).is_none(),
            Some(Need::Survey(_)) => {
                self.comparing.answers().len() == comparison.design.survey.0.len()
            }
            None => false,
        };
        !self.is_playing() && self.open_comparison().is_some_and(is_ready)
    }

    /// Why a comparison cannot go on with the signal and the calibration in hand.
    pub fn obstacle_to(&self, comparison: &Comparison) -> Option<&'static str> {
        let held = (self.active_calibration()).map_or(Vec::new(), |each| Contender::all_in(each));
        if comparison.simulated != self.is_artificial() {
            Some(
                "a simulated signal is never compared with a person's; connect the signal that this comparison began with, or begin another",
            )
        } else if !(comparison.turns.iter())
            .all(|turn| held.iter().any(|each| each.is_same_as(turn.contender)))
        {
            Some(
                "this calibration lacks one of the two controllers; calibrate with the electrodes that this comparison began with, or begin another",
            )
        } else {
            None
        }
    }
}

impl Controller {
    pub(super) fn compare(&mut self, action: CompareAction) {
        match action {
            _ if self.state.is_playing() => {}
            CompareAction::Open(open_id) => self.open_comparison(open_id),
            CompareAction::Begin(pair, double_time) => {
                let (id, time) = (browser::random_id(), browser::moment());
                let simulated = self.state.is_artificial();
                let comparison = Comparison::new(pair, time.unix_ms as u64, double_time, simulated);
                let mut design = self.state.design();
                let comparison = match comparison.with_design(design.clone()) {
                    Ok(comparison) => comparison,
                    Err(error) => return self.report(&error.to_string()),
                };
                // The next person must not inherit the code.
                design.participant.clear();
                self.state.design = self.state.design.as_ref().map(|_| Rc::new(design));
                (self.state.compared, self.state.notice) = (Some(pair), None);
                self.keep(Entry {
                    id: id.clone(),
                    time,
                    content: Content::Comparison(Box::new(comparison)),
                });
                self.open_comparison(Some(id));
            }
            CompareAction::Answer(index, answer) => {
                let given = &mut self.state.comparing.given;
                given.resize(given.len().max(index + 1), None);
                given[index] = answer;
            }
            CompareAction::Design(design) => self.state.design = Some(Rc::new(design)),
            CompareAction::ReadSurvey(file) => self.read_survey(file),
            CompareAction::Survey(survey) => {
                let mut design = self.state.design();
                design.survey = survey;
                (self.state.design, self.state.notice) = (Some(Rc::new(design)), None);
            }
            CompareAction::Participant(code) => {
                self.change_comparison(|comparison| {
                    comparison.design.participant = code;
                    true
                });
            }
            CompareAction::StartTest => self.start_compared_test(),
        }
    }

    fn read_survey(&self, file: File) {
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let bytes = read_small(&file).await;
            let survey =
                bytes.and_then(|bytes| survey::read(&bytes).map_err(|error| error.to_string()));
            send.emit(Message::Person(match survey {
                Ok(survey) => Action::Compare(CompareAction::Survey(survey)),
                Err(cause) => Action::Report(format!("could not use {}: {cause}", file.name())),
            }));
        });
    }

    /// Starts the familiarisation or the test that is due, or hands in the survey.
    pub(super) fn go_on_comparing(&mut self) {
        let open = (self.state.open_comparison()).filter(|_| self.state.can_go_on_comparing());
        let Some((_, comparison)) = open else {
            return;
        };
        match (comparison.need(), comparison.familiarisation_left_s()) {
            (Some(Need::Test(index)), Some(duration_s)) => {
                let Contender { method, map } = comparison.turns[index].contender;
                self.stop();
                self.command(Command::Familiarise {
                    method,
                    map,
                    duration_s,
                });
                self.pause(false);
                self.state.comparing.is_familiarising = true;
            }
            (Some(Need::Test(_)), None) => self.start_compared_test(),
            _ => {
                let answers = self.state.comparing.answers();
                self.state.comparing.given.clear();
                self.change_comparison(|comparison| comparison.add_survey(&answers));
            }
        }
        browser::scroll_to_top();
    }

    pub(super) fn end_familiarisation(&mut self, duration_s: f32) {
        if std::mem::take(&mut self.state.comparing.is_familiarising) {
            self.change_comparison(|comparison| {
                comparison.add_familiarisation(duration_s);
                true
            });
        }
    }

    fn open_comparison(&mut self, open_id: Option<String>) {
        if open_id != self.state.comparing.open_id {
            self.state.comparing = Comparing {
                open_id,
                ..Comparing::default()
            };
        }
        self.show(Page::Compare);
        browser::scroll_to_top();
    }

    /// Stores the open comparison again, if `change` says that it changed it, and says so too.
    fn change_comparison(&mut self, change: impl FnOnce(&mut Comparison) -> bool) -> bool {
        let Some((entry, comparison)) = self.state.open_comparison() else {
            return false;
        };
        let (id, time, mut comparison) = (entry.id.clone(), entry.time, comparison.clone());
        let has_changed = change(&mut comparison);
        if has_changed {
            let content = Content::Comparison(Box::new(comparison));
            self.keep(Entry { id, time, content });
        }
        has_changed
    }

    fn start_compared_test(&mut self) {
        let Some((_, comparison)) = self.state.open_comparison() else {
            return;
        };
        let (Some(Need::Test(index)), None) =
            (comparison.need(), self.state.obstacle_to(comparison))
        else {
            return;
        };
        let (contender, double_time) = (comparison.turns[index].contender, comparison.double_time);
        // Only the session is told. No page can then give the controller away, and a tab that is
        // closed during the test leaves the person's own choice as it was.
        self.command(Command::Choose(contender.method, contender.map));
        self.choose_task(Kind::Targets, None);
        if let Some(round) = &mut self.state.training.round {
            round.settings.double_time = double_time;
            self.state.comparing.round_id = Some(round.id.clone());
        }
        self.start_round();
    }

    /// Takes over from a round that has ended, if it was a comparison's: its own result page would
    /// name the controller.
    pub(super) fn end_compared_test(&mut self) {
        self.state.comparing.is_familiarising = false;
        let Some(id) = self.state.comparing.round_id.take() else {
            return;
        };
        if let Some(own) = &self.state.calibration {
            self.command(Command::Choose(own.method(), own.map()));
        }
        let round = self.state.training.round.take_if(|round| round.id == id);
        let performance = round.and_then(|round| round.performance);
        let is_taken = performance.is_some_and(|performance| {
            let (method, map) = (performance.method, performance.map);
            self.change_comparison(|comparison| match &performance.outcome {
                Outcome::Targets(result) => comparison.add_test(Contender { method, map }, result),
                _ => false,
            })
        });
        self.state.comparing.was_interrupted = !is_taken;
        if self.state.page == Page::Train {
            self.show(Page::Compare);
        }
    }
}
