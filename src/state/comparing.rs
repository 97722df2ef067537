//! The course of a comparison of two controllers.
//!
//! A comparison lives in the profile, so one that was left half done can be taken up again.

use myosyn_profile::{Content, Entry};
use myosyn_session::Command;
use myosyn_training::{
    Kind, Outcome,
    comparison::{Agreement, Answers, Comparison, Contender, Need, STATEMENTS},
};

use super::{Controller, State};
use crate::{browser, pages::Page};

#[derive(Clone, Default)]
pub struct Comparing {
    /// The entry of the one on show.
    open_id: Option<String>,
    /// The round that is its test, while that runs.
    round_id: Option<String>,
    /// Whether its last test was cut short.
    pub was_interrupted: bool,
    /// The answers given so far to the survey on show.
    pub given: [Option<Agreement>; STATEMENTS.len()],
}

impl Comparing {
    fn answers(&self) -> Option<Answers> {
        let given: Vec<Agreement> = self.given.into_iter().flatten().collect();
        given.try_into().ok().map(Answers)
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
}

impl State {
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
            Some(Need::Survey(_)) => self.comparing.answers().is_some(),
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
        } else if !(comparison.turns.iter()).all(|turn| held.contains(&turn.contender)) {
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
                self.keep(Entry {
                    id: id.clone(),
                    time,
                    content: Content::Comparison(Box::new(comparison)),
                });
                self.open_comparison(Some(id));
            }
            CompareAction::Answer(index, answer) => self.state.comparing.given[index] = answer,
        }
    }

    /// Hands in the survey once it is all answered, or starts the test that is due.
    pub(super) fn go_on_comparing(&mut self) {
        let Some(answers) = self.state.comparing.answers() else {
            return self.start_compared_test();
        };
        self.state.comparing.given = Default::default();
        self.change_comparison(|comparison| {
            comparison.add_answers(answers);
            true
        });
        browser::scroll_to_top();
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
