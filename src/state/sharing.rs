//! Links that arrive, the plan being written, and how progress is looked at.

use std::{collections::BTreeMap, rc::Rc};

use gloo::utils::window;
use myosyn_devices::Request;
use myosyn_profile::{Demo, History, Link, LinkError, Plan, Player};
use wasm_bindgen::JsValue;

use super::{Action, Controller, JobKind, State};
use crate::{browser, pages::Page};

#[derive(Clone, Default)]
pub struct Sharing {
    /// The link on show.
    pub received: Option<Result<Rc<Link>, LinkError>>,
    /// A link that came at a bad moment.
    pub waiting: Option<String>,
    /// The plan being written.
    pub draft: Option<Plan>,
    /// Whose progress is on show, once that has been chosen.
    player: Option<Player>,
    /// How far back progress is shown, if not all the way.
    pub day_count: Option<u16>,
    /// The note for each profile's report.
    notes: BTreeMap<String, String>,
}

#[derive(Clone)]
pub enum SharingAction {
    /// Shows what an address or a fragment holds, and does nothing with it.
    Open(String),
    Decline,
    Follow(Option<Plan>),
    StartDemo(Demo),
    Draft(Option<Plan>),
    View(Player),
    LookBack(Option<u16>),
    Note(String),
    /// Shows the result with this id again.
    Reopen(String),
}

impl Action {
    /// What the address bar asks for.
    pub fn in_address() -> Self {
        match window().location().hash() {
            Ok(fragment) if fragment.starts_with(Link::PREFIX) => {
                Self::Share(SharingAction::Open(fragment))
            }
            _ => Self::Show(Page::in_address()),
        }
    }
}

impl State {
    /// Whose a result would be if it were made now.
    pub fn player(&self) -> Player {
        Player::new(
            self.is_artificial(),
            self.has_forearm() && self.simulated_user,
        )
    }

    /// Those who have any result.
    pub fn players(&self) -> Vec<Player> {
        let has_played = |&player: &Player| {
            let mut results = self
                .shelf
                .entries
                .iter()
                .filter_map(|entry| entry.performance());
            results.any(|result| Player::of(result) == player)
        };
        Player::ALL.into_iter().filter(has_played).collect()
    }

    pub fn history_of(&self, player: Player) -> History<'_> {
        let entries = self.shelf.entries.iter().map(|entry| &**entry);
        History::new(
            entries,
            player,
            browser::moment().day(),
            self.sharing.day_count,
        )
    }

    /// The history that charts and reports show: the person's own, unless another is asked for or
    /// there is no other.
    pub fn viewed_history(&self) -> History<'_> {
        let players = self.players();
        let wishes = [
            self.sharing.player,
            Some(Player::Person),
            Some(self.player()),
        ];
        let mut wishes = wishes.into_iter().flatten().chain(Player::ALL);
        let player = wishes.find(|player| players.contains(player));
        self.history_of(player.unwrap_or(Player::Person))
    }

    pub fn report_note(&self) -> &str {
        let note = self.sharing.notes.get(&self.shelf.profile.id);
        note.map_or("", String::as_str)
    }

    /// Whether leaving the page would spoil what the person is doing.
    fn is_occupied(&self) -> bool {
        self.is_playing() || self.guided.as_ref().is_some_and(|guided| guided.recording)
    }
}

impl Controller {
    pub(super) fn share(&mut self, action: SharingAction) {
        let sharing = &mut self.state.sharing;
        match action {
            SharingAction::Open(address) => self.open_link(address),
            SharingAction::Decline => {
                sharing.received = None;
                self.show(Page::Train);
            }
            SharingAction::Follow(plan) => self.follow(plan),
            SharingAction::StartDemo(demo) => self.start_demo(demo),
            SharingAction::Draft(draft) => sharing.draft = draft,
            SharingAction::View(player) => sharing.player = Some(player),
            SharingAction::LookBack(day_count) => sharing.day_count = day_count,
            SharingAction::Note(note) => {
                sharing
                    .notes
                    .insert(self.state.shelf.profile.id.clone(), note);
            }
            SharingAction::Reopen(id) => {
                let entry = self.state.shelf.entry(&id);
                if let Some(entry) = entry
                    && let Some(performance) = entry.performance()
                {
                    self.show_result(performance.clone(), Some(entry.time));
                }
            }
        }
    }

    fn open_link(&mut self, address: String) {
        if !self.state.is_occupied() {
            let sharing = &mut self.state.sharing;
            (sharing.received, sharing.waiting) = (Some(Link::open(&address).map(Rc::new)), None);
            return self.show(Page::Link);
        }
        self.state.sharing.waiting = Some(address);
        if let Ok(history) = window().history() {
            let address = self.state.page.address();
            _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address));
        }
        self.report(
            "a link has arrived; finish what you are doing, and you will find it above the games",
        );
    }

    fn follow(&mut self, plan: Option<Plan>) {
        let Some(mut plan) = plan else {
            return self.change_profile(|profile| profile.plan = None);
        };
        plan.accepted = Some(browser::moment());
        self.change_profile(|profile| profile.plan = Some(plan));
        (self.state.sharing.received, self.state.sharing.draft) = (None, None);
        self.train(super::TrainingAction::Leave);
        self.show(Page::Train);
    }

    fn start_demo(&mut self, demo: Demo) {
        if self.state.is_occupied() {
            return self.report("a round or an exercise is under way; end it, and try again");
        }
        // A real hand must be still before anything simulated begins.
        self.request(Request::Stop);
        self.show(Page::Train);
        self.cancel(JobKind::Calibrating);
        self.state.simulated_user = demo.simulated_user;
        self.connect_forearm(demo.preset);
        self.hurry(demo.posture_labels());
        self.choose_task(demo.kind, None);
    }
}
