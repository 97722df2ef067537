//! Rounds of games and tests, and the check of a calibration.

use std::rc::Rc;

use myosyn_profile::{Audio, Content, Entry, Moment, Player};
use myosyn_session::{Command, Fit, Performance};
use myosyn_training::{Kind, TaskSettings, games::Standing};

use super::{Controller, State};
use crate::{browser, pages::Page};

#[derive(Clone, Default)]
pub struct Training {
    pub round: Option<Round>,
    pub check: Option<Check>,
    pub fast_motion: bool,
    pub clumsy: bool,
}

#[derive(Clone)]
pub struct Round {
    pub settings: TaskSettings,
    pub stage: Stage,
    /// Whether the plan decides what comes next.
    pub follows_plan: bool,
    /// As far as it has come.
    pub performance: Option<Rc<Performance>>,
    /// Its entry in the profile.
    pub id: String,
    began: Moment,
    /// When it was played, if it has been opened again from the profile.
    pub played: Option<Moment>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Ready,
    Running,
    Ended,
}

#[derive(Clone, PartialEq)]
pub enum Check {
    /// The calibration in hand is from an earlier visit.
    Due,
    Running,
    Done(Fit),
}

#[derive(Clone)]
pub enum TrainingAction {
    /// Shows how a game, at a level or else the highest open, or a test is played.
    Choose(Kind, Option<u8>),
    DoubleTime(bool),
    /// Takes the obvious next step, as the muscle signal does.
    GoOn,
    Check,
    /// Goes back to the choice of games and tests.
    Leave,
    FastMotion(bool),
    Clumsy(bool),
}

impl State {
    /// Whether a task, a check or a familiarisation is using the controller.
    pub fn is_playing(&self) -> bool {
        let Training { round, check, .. } = &self.training;
        *check == Some(Check::Running)
            || self.comparing.is_familiarising
            || round
                .as_ref()
                .is_some_and(|round| round.stage == Stage::Running)
    }

    /// Whether results are now made by something other than the person's own muscles.
    pub fn is_artificial(&self) -> bool {
        self.origin()
            .is_some_and(|origin| !matches!(origin, super::Origin::Device(_)))
    }

    /// The results that were made the way they are made now, oldest first.
    pub fn results(&self) -> impl Iterator<Item = (&Entry, &Performance)> {
        let player = self.player();
        let all = self
            .shelf
            .entries
            .iter()
            .filter_map(|entry| Some((&**entry, entry.performance()?)));
        all.filter(move |(_, each)| Player::of(each) == player)
    }

    pub fn standing(&self, kind: Kind) -> Standing {
        let rounds = self
            .results()
            .filter_map(|(_, performance)| performance.outcome.game());
        Standing::of(kind, rounds)
    }

    /// Whether a round's stars were the ones that opened the next level.
    pub fn has_opened_level(&self, round: &Round) -> bool {
        let earlier = self.results().filter(|(entry, _)| entry.id != round.id);
        let earlier = earlier.filter_map(|(_, performance)| performance.outcome.game());
        Standing::of(round.settings.kind, earlier).level()
            < self.standing(round.settings.kind).level()
    }

    /// How many rounds of each of the plan's steps are done today.
    pub fn plan_progress(&self) -> Vec<u8> {
        let today = browser::moment().day();
        let results = self
            .results()
            .filter(|(entry, _)| entry.time.day() == today);
        let summaries = results.map(|(_, performance)| performance.outcome.summary());
        self.shelf
            .profile
            .plan
            .as_ref()
            .map(|plan| plan.rounds_done(summaries))
            .unwrap_or_default()
    }

    pub fn next_in_plan(&self) -> Option<Kind> {
        let mut steps = self
            .shelf
            .profile
            .plan
            .iter()
            .flat_map(|plan| &plan.steps)
            .zip(self.plan_progress());
        steps
            .find(|(step, done)| *done < step.rounds)
            .map(|(step, _)| step.kind)
    }

    /// The plan's next step, or else the game of the day.
    pub fn suggestion(&self) -> Kind {
        let turn = browser::moment()
            .day()
            .0
            .rem_euclid(Kind::GAMES.len() as i64);
        self.next_in_plan().unwrap_or(Kind::GAMES[turn as usize])
    }

    /// What follows a round that has ended. A test is not taken twice unasked.
    pub fn next_after(&self, round: &Round) -> Option<Kind> {
        match round.follows_plan {
            true => self.next_in_plan(),
            false => Some(round.settings.kind).filter(|kind| kind.is_game()),
        }
    }

    pub fn audio(&self) -> Audio {
        let is_rushed = self.training.fast_motion && self.simulated_user && self.has_forearm();
        if is_rushed {
            Audio::Silent
        } else {
            self.shelf.profile.audio
        }
    }

    /// Whether the screen waits for a go-ahead that a squeeze may give.
    pub fn awaits_squeeze(&self) -> bool {
        if self.page == Page::Compare {
            return self.can_go_on_comparing() && self.active_calibration().is_some();
        }
        let has_next = match (&self.training.round, &self.training.check) {
            (Some(round), _) => {
                round.stage == Stage::Ready
                    || (round.stage == Stage::Ended && self.next_after(round).is_some())
            }
            (None, Some(Check::Done(fit))) => fit.still_fits,
            (None, check) => *check == Some(Check::Due),
        };
        let is_calibrated = self.active_calibration().is_some() && self.demonstration().is_none();
        has_next && self.page == Page::Train && is_calibrated
    }
}

impl Controller {
    pub(super) fn train(&mut self, action: TrainingAction) {
        let training = &mut self.state.training;
        match action {
            TrainingAction::FastMotion(fast_motion) => training.fast_motion = fast_motion,
            TrainingAction::Clumsy(clumsy) => training.clumsy = clumsy,
            _ if self.state.is_playing() => {}
            TrainingAction::Choose(kind, level) => self.choose_task(kind, level),
            TrainingAction::DoubleTime(double_time) => {
                (self.state.training.round.iter_mut())
                    .for_each(|round| round.settings.double_time = double_time);
            }
            TrainingAction::GoOn if self.state.page == Page::Compare => self.go_on_comparing(),
            TrainingAction::GoOn => self.go_on(),
            TrainingAction::Check => self.check(),
            TrainingAction::Leave => {
                self.state.training.round = None;
                self.state.training.check = None;
            }
        }
        self.send_simulated_user();
    }

    pub(super) fn send_simulated_user(&self) {
        self.command(Command::Simulate(self.state.simulated_user));
        self.command(Command::FastMotion(self.state.training.fast_motion));
        self.command(Command::Clumsiness(f32::from(self.state.training.clumsy)));
    }

    pub(super) fn choose_task(&mut self, kind: Kind, level: Option<u8>) {
        let standing = self.state.standing(kind);
        let began = browser::moment();
        let settings = standing.next_round(level.unwrap_or(standing.level()), began.unix_ms as u64);
        let follows_plan = self.state.next_in_plan() == Some(kind);
        self.state.training.check = None;
        self.state.training.round = Some(Round {
            settings,
            stage: Stage::Ready,
            follows_plan,
            performance: None,
            id: browser::random_id(),
            began,
            played: None,
        });
        self.show(Page::Train);
        browser::scroll_to_top();
    }

    fn go_on(&mut self) {
        let Some(round) = self.state.training.round.clone() else {
            return match self.state.training.check {
                Some(Check::Due) => self.check(),
                _ => self.choose_task(self.state.suggestion(), None),
            };
        };
        if round.stage == Stage::Ready {
            return self.start_round();
        }
        let Some(kind) = self.state.next_after(&round) else {
            return;
        };
        // Someone who went back to an easier level stays there.
        let TaskSettings {
            kind: last_kind,
            level,
            ..
        } = round.settings;
        let highest = self.state.standing(kind).level();
        let stays = kind == last_kind && (level == highest || !self.state.has_opened_level(&round));
        self.choose_task(kind, stays.then_some(level));
        if stays {
            self.start_round();
        }
    }

    pub(super) fn start_round(&mut self) {
        self.stop();
        self.pause(false);
        if let Some(round) = &mut self.state.training.round {
            (round.stage, round.began) = (Stage::Running, browser::moment());
            let command = Command::Start(round.settings.clone());
            self.command(command);
        }
    }

    fn check(&mut self) {
        self.show(Page::Train);
        self.stop();
        self.pause(false);
        (self.state.training.round, self.state.training.check) = (None, Some(Check::Running));
        self.command(Command::Check);
    }

    pub(super) fn hear_fit(&mut self, fit: Fit) {
        self.note_fit(&fit);
        self.state.training.check = Some(Check::Done(fit.clone()));
        self.keep(Entry {
            id: browser::random_id(),
            time: browser::moment(),
            content: Content::Check(fit),
        });
    }

    /// Keeps a round as far as it has come.
    pub(super) fn hear_performance(&mut self, performance: Box<Performance>) {
        let round = self
            .state
            .training
            .round
            .as_mut()
            .filter(|round| round.stage == Stage::Running);
        if let Some(round) = round.filter(|_| performance.outcome.summary().ended_count > 0) {
            round.performance = Some(Rc::new((*performance).clone()));
            let entry = Entry {
                id: round.id.clone(),
                time: round.began,
                content: Content::Performance(performance),
            };
            self.keep(entry);
        }
    }

    /// The session has stopped playing, or is gone.
    pub(super) fn end_play(&mut self) {
        let Training { round, check, .. } = &mut self.state.training;
        check.take_if(|check| *check == Check::Running);
        if let Some(round) = round.as_mut().filter(|round| round.stage == Stage::Running) {
            round.stage = if round.performance.is_some() {
                Stage::Ended
            } else {
                Stage::Ready
            };
        }
        self.end_compared_test();
    }

    /// Shows an earlier result. One from a file has no date, may be anybody's and so is not kept.
    pub(super) fn show_result(&mut self, performance: Performance, played: Option<Moment>) {
        if self.state.is_playing() {
            return self.report("a round is under way; end it, and open the result again");
        }
        self.choose_task(performance.outcome.summary().kind, None);
        if let Some(round) = &mut self.state.training.round {
            (round.stage, round.follows_plan, round.performance) =
                (Stage::Ended, false, Some(Rc::new(performance)));
            round.played = played;
        }
    }
}
