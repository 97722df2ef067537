//! A synergy study: its recordings, its settings, and what the person does to them.

use std::rc::Rc;

use myosyn_control::PAPER_POSTURES;
use myosyn_session::{Guide, Programme, Protocol};
use myosyn_study::{Kind, Names, Person, Pooling, Settings, Study, Suggestion};
use web_sys::{Blob, File};

use super::{
    ChosenFile, Controller, JobKind, Origin, State, examining::Errand, opening::unused_name,
};
use crate::{pages::Page, workers::cohort::Request};

/// Fewer channels are no grid.
const FEWEST_GRID_CHANNELS: usize = 16;

#[derive(Clone, Default)]
pub struct Cohort {
    pub settings: Settings,
    pub pooling: Rc<Pooling>,
    pub members: Vec<Member>,
    /// Of the members and the settings as they stand, once it is ready.
    pub study: Option<Rc<Study>>,
    /// Whether the work was cancelled, and waits to be taken up again.
    pub is_paused: bool,
    /// The names of the files that the table and the reference came from.
    pub table_name: Option<String>,
    pub reference_name: Option<String>,
    /// For the next calibration: from this file, or else guided.
    pub advice: Option<(Suggestion, Option<ChosenFile>)>,
}

/// One recording. No two have the same name.
#[derive(Clone)]
pub struct Member {
    pub name: String,
    pub samples: Samples,
    pub standing: Standing,
}

#[derive(Clone, PartialEq)]
pub enum Samples {
    File(ChosenFile),
    /// Of a guided recording, which exists nowhere else until it is saved.
    Takes(Vec<Blob>),
    /// Only the finding is known, from a saved study.
    Absent,
}

#[derive(Clone)]
pub enum Standing {
    Waiting,
    Running(f32),
    Examined(Rc<Person>),
    NeedsRate,
    /// With the cause and the remedy.
    Skipped(String),
}

#[derive(Clone)]
pub enum CohortAction {
    Add(Vec<ChosenFile>),
    /// Reads the member of this name, or all of them, as this file is read.
    Reread(Option<String>, ChosenFile),
    Remove(String),
    Clear,
    Settle(Settings),
    Pool(Rc<Pooling>),
    Table(File),
    Reference(File),
    GoOn,
    /// Guides a recording by the protocol of the study that is chosen.
    Record,
    /// Studies what a guided calibration recorded.
    AddTakes,
    /// These two are for the member of this name.
    SaveRecording(String),
    Follow(String),
}

impl Cohort {
    pub(super) fn member(&mut self, name: &str) -> Option<&mut Member> {
        self.members.iter_mut().find(|member| member.name == name)
    }

    /// The same file again takes its own place. Another of the same name gets a number.
    fn admit(&mut self, wanted: &str, samples: Samples) {
        let identity =
            |ChosenFile { file, .. }: &ChosenFile| (file.name(), file.size(), file.last_modified());
        self.members
            .retain(|member| match (&member.samples, &samples) {
                (Samples::File(old), Samples::File(new)) => identity(old) != identity(new),
                (Samples::Absent, _) => member.name != wanted,
                _ => true,
            });
        let name = unused_name(wanted, &|name| {
            self.members.iter().any(|member| member.name == name)
        });
        self.members.push(Member {
            name,
            samples,
            standing: Standing::Waiting,
        });
    }

    fn reread(&mut self, name: Option<&str>, model: &ChosenFile) {
        for member in &mut self.members {
            if let Samples::File(own) = &mut member.samples
                && name.is_none_or(|name| name == member.name)
            {
                *own = own.with(model.choices().clone().with_sidecars_of(own.choices()));
                member.standing = Standing::Waiting;
            }
        }
    }

    fn settle(&mut self, settings: Settings) {
        let mut but_for_rate = settings.clone();
        but_for_rate.sample_rate_hz = self.settings.sample_rate_hz;
        let is_first_rate = self.settings.sample_rate_hz.is_none() && but_for_rate == self.settings;
        for member in &mut self.members {
            member.standing = match (&member.samples, &member.standing) {
                (_, Standing::Examined(_)) if is_first_rate => continue,
                (Samples::Absent, _) => Standing::Skipped(
                    "the saved study had other settings; add the recording itself".into(),
                ),
                _ => Standing::Waiting,
            };
        }
        if settings.kind != self.settings.kind {
            Rc::make_mut(&mut self.pooling).cluster_count = None;
        }
        self.settings = settings;
    }

    /// Shows a saved study. Recordings that were here join it, under its settings.
    pub(super) fn open(&mut self, study: Study) {
        let earlier = std::mem::take(&mut self.members);
        let absent = |name: &String, standing| Member {
            name: name.clone(),
            samples: Samples::Absent,
            standing,
        };
        let people = study
            .people
            .iter()
            .map(|person| absent(&person.name, Standing::Examined(Rc::new(person.clone()))));
        let skipped = study
            .skipped
            .iter()
            .map(|each| absent(&each.name, Standing::Skipped(each.cause.clone())));
        self.members = people.chain(skipped).collect();
        (self.settings, self.pooling) = (study.settings.clone(), Rc::new(study.pooling.clone()));
        (self.table_name, self.reference_name, self.study) = (None, None, Some(Rc::new(study)));
        for member in earlier
            .into_iter()
            .filter(|member| member.samples != Samples::Absent)
        {
            self.admit(&member.name, member.samples);
            self.study = None;
        }
    }
}

impl State {
    /// Whether the guided recording under way is for a study.
    pub fn is_recording_for_study(&self) -> bool {
        (self.guided.as_ref()).is_some_and(|guided| guided.is_for_study)
    }

    /// That of the guided recording.
    pub fn protocol(&self) -> Option<Protocol> {
        Some(self.guided.as_ref()?.guide.protocol())
    }

    /// Whether the signal has channels enough to be searched for motor units.
    pub fn has_grid(&self) -> bool {
        (self.montage()).is_some_and(|montage| montage.channels.len() >= FEWEST_GRID_CHANNELS)
    }

    /// What a study has suggested for the next guided calibration.
    pub fn advised_programme(&self) -> Option<Programme> {
        let (suggestion, _) = self
            .cohort
            .advice
            .as_ref()
            .filter(|(_, file)| file.is_none())?;
        Some(Programme::with_motions(
            suggestion.method,
            &suggestion.movements,
        ))
    }

    /// Where a member's suggestion can be calibrated: from its file, or else by a guided
    /// calibration. That needs movements which the guide knows.
    pub fn advice_for(&self, name: &str) -> Option<(Suggestion, Option<ChosenFile>)> {
        let member = self
            .cohort
            .members
            .iter()
            .find(|member| member.name == name)?;
        let Standing::Examined(person) = &member.standing else {
            return None;
        };
        let suggestion = person.capacity()?.suggestion.clone()?;
        let is_known = person.names(self.cohort.pooling.names) == Names::Myosyn;
        let is_live = matches!(self.origin(), Some(Origin::Forearm | Origin::Device(_)));
        match &member.samples {
            Samples::File(file) if !(is_known && is_live) => Some((suggestion, Some(file.clone()))),
            _ => is_known.then_some((suggestion, None)),
        }
    }
}

impl Controller {
    pub(super) fn change_cohort(&mut self, action: CohortAction) {
        let cohort = &mut self.state.cohort;
        match action {
            CohortAction::Add(files) => files
                .into_iter()
                .for_each(|chosen| cohort.admit(&chosen.file.name(), Samples::File(chosen))),
            CohortAction::Reread(name, model) => cohort.reread(name.as_deref(), &model),
            CohortAction::Remove(name) => cohort.members.retain(|member| member.name != name),
            CohortAction::Clear => cohort.members.clear(),
            CohortAction::Settle(settings) => cohort.settle(settings),
            CohortAction::Pool(pooling) => cohort.pooling = pooling,
            CohortAction::GoOn => {}
            CohortAction::Table(file) => {
                return self.send_errand(
                    Errand::Table(file.name()),
                    &Request::Table,
                    &[file.into()],
                );
            }
            CohortAction::Reference(file) => {
                return self.send_errand(
                    Errand::Reference(file.name()),
                    &Request::Reference,
                    &[file.into()],
                );
            }
            CohortAction::SaveRecording(name) => {
                if let Some(Samples::Takes(takes)) =
                    cohort.member(&name).map(|member| member.samples.clone())
                {
                    self.send_errand(Errand::Write(name), &Request::Write, &takes);
                }
                return;
            }
            CohortAction::Record => {
                let guide = match cohort.settings.kind {
                    Kind::MotorNeurons => {
                        Guide::new(Protocol::Offline, &PAPER_POSTURES.map(|each| each.label))
                    }
                    _ => Guide::new(Protocol::Capacity, Programme::CAPACITY),
                };
                return self.begin_guide(guide, None);
            }
            CohortAction::AddTakes => return self.examine_takes(),
            CohortAction::Follow(name) => return self.follow_advice(&name),
        }
        self.examine_afresh();
    }

    pub(super) fn examine_takes(&mut self) {
        let Some(guided) = self.state.guided.take() else {
            return;
        };
        let kind = match guided.guide.protocol() {
            Protocol::Capacity => Kind::Capacity,
            _ if self.state.has_grid() => Kind::MotorNeurons,
            _ => Kind::Synergies,
        };
        let (cohort, takes) = (&mut self.state.cohort, guided.takes.into_values().collect());
        if cohort.settings.kind != kind {
            cohort.settle(Settings::new(kind));
        }
        cohort.admit("Guided recording", Samples::Takes(takes));
        self.show(Page::Studies);
        self.examine_afresh();
    }

    fn follow_advice(&mut self, name: &str) {
        let advice = self.state.advice_for(name);
        self.stop();
        self.state.guided = None;
        if let Some((_, Some(file))) = &advice {
            let examined = self
                .state
                .cohort
                .study
                .iter()
                .flat_map(|study| &study.people)
                .find(|person| person.name == name);
            let mut choices = file.choices().clone();
            choices.sample_rate_hz = examined.map(|person| person.sample_rate_hz);
            self.open(file.with(choices), JobKind::Opening);
        }
        self.state.cohort.advice = advice;
        self.show(Page::Calibrate);
    }
}
