//! The methods that learn from examples, at work on a stream.

pub(crate) mod easy_hold;
mod impedance;
pub(crate) mod movement;
pub(crate) mod recognition;
pub(crate) mod recurrent;
pub(crate) mod synergy;
pub(crate) mod two_site;

use ndarray::{Array1, Array2};

use crate::{
    Calibration, Hold, Method, Posture, Steering,
    calibration::{
        learned::{Learned, strongest_class},
        posture::{self, share},
    },
    controllers::{
        easy_hold::EasyHold,
        movement::Movement,
        recognition::{Decider, Decision, Estimator},
        recurrent::Determiner,
        two_site::Arbiter,
    },
    faults::Dropout,
    features::Glimpse,
};

/// Two sites are scaled by maximum contractions, which no game should ask for.
const TWO_SITE_DRIVE_GAIN: f32 = 3.0;

/// What a method makes of one step.
#[derive(Default)]
pub(crate) struct Output {
    pub motion: u16,
    pub commands: [f32; 2],
    pub drive: [f32; 2],
    pub fingers: Option<[f32; 6]>,
    pub stiffness: Option<f32>,
    pub amounts: Vec<f32>,
    pub activations: Vec<f32>,
    pub hold: Option<Hold>,
    pub is_refused: bool,
}

impl Output {
    /// Leaves the motors where `movement` has them.
    pub fn keep(&mut self, movement: &Movement, steering: Steering) {
        (self.motion, self.commands) = (0, movement.commands());
        self.fingers = self.fingers.map(|_| movement.fingers());
        self.drive = if steering == Steering::Speed {
            [0.0; 2]
        } else {
            self.commands
        };
        self.amounts.fill(0.0);
        self.is_refused = false;
    }
}

#[derive(Clone, Debug)]
enum Engine {
    TwoSites(Arbiter),
    Classifier(Box<Decider>),
    Recurrent(Box<Determiner>),
    Regression(Estimator),
}

impl Engine {
    fn new(
        calibration: &Calibration,
        method: Method,
        learned: &Learned,
        dead: &[bool],
    ) -> Option<Self> {
        let (tuning, space) = (calibration.tuning, learned.sensor.space());
        Some(match method {
            Method::MotorNeuronSynergy | Method::MuscleSynergy => return None,
            Method::Differential | Method::FirstCome | Method::FirstComeAdvanced => {
                Self::TwoSites(Arbiter::new(
                    calibration.sites(method)?,
                    method,
                    tuning.modulates_stiffness,
                ))
            }
            Method::RecurrentMixture => Self::Recurrent(Box::new(Determiner::new(
                learned.recurrent.as_ref()?,
                &calibration.parts(),
                tuning.vectors,
            ))),
            Method::Pattern | Method::Combined => {
                let combined = learned
                    .combined
                    .as_ref()
                    .filter(|_| method == Method::Combined);
                let mut decider = Decider::new(
                    combined.unwrap_or(&learned.pattern),
                    (space, dead),
                    (method, tuning.caution),
                    calibration.postures.len(),
                )?;
                if calibration.adaptation().is_some() {
                    decider.allow_for_adaptation();
                }
                Self::Classifier(Box::new(decider))
            }
            Method::Regression => {
                Self::Regression(Estimator::new(&learned.regression, space, dead)?)
            }
        })
    }
}

/// The method in use in a calibration, which must be the same at every call.
#[derive(Clone, Debug)]
pub(crate) struct Controller {
    engine: Engine,
    /// The sources that the engine leaves out.
    dead: Vec<bool>,
    easy_hold: Option<EasyHold>,
    /// Of the classifier's components, once they have been moved.
    offsets: Option<Array2<f32>>,
}

impl Controller {
    /// There is none for a synergy method, or a damaged calibration.
    pub fn new(calibration: &Calibration) -> Option<Self> {
        Self::under(calibration, calibration.method)
    }

    /// For trying another method's decisions. Its commands are steered as those of the one in use.
    pub fn under(calibration: &Calibration, method: Method) -> Option<Self> {
        let learned = calibration.learned.as_ref()?;
        let dead = learned.sensor.dead.clone();
        Some(Self {
            engine: Engine::new(calibration, method, learned, &dead)?,
            easy_hold: EasyHold::new(calibration, method, learned, &learned.examples().cues),
            offsets: None,
            dead,
        })
    }

    /// The only sources that it reads, if it reads just two.
    pub fn two_sources(&self) -> Option<[usize; 2]> {
        match &self.engine {
            Engine::TwoSites(arbiter) => Some(arbiter.sites.sources()),
            _ => None,
        }
    }

    /// Moves a classifier's components from where they were calibrated.
    pub fn shift(&mut self, offsets: &Array2<f32>) {
        if let Engine::Classifier(decider) = &mut self.engine {
            decider.shift(offsets);
            self.offsets = Some(offsets.clone());
        }
    }

    /// Forgets the contraction under way, after a step that could not be trusted.
    pub fn restart(&mut self) {
        match &mut self.engine {
            Engine::TwoSites(arbiter) => arbiter.restart(),
            Engine::Recurrent(determiner) => determiner.restart(),
            Engine::Regression(_) | Engine::Classifier(_) => {}
        }
    }

    pub fn step(
        &mut self,
        calibration: &Calibration,
        learned: &Learned,
        (mut glimpse, dropout): (Glimpse, &Dropout),
        movement: &mut Movement,
        elapsed_s: f32,
    ) -> Output {
        let is_sound = dropout.has_enough() && self.leave_out(calibration, learned, dropout.dead());
        let hold = (!is_sound).then_some(Hold::TooFewChannels);
        dropout.fill(&mut glimpse.slow_levels);
        let mut decision = match &mut self.engine {
            Engine::TwoSites(arbiter) => {
                let levels = learned.sensor.levels(glimpse.powers.view());
                return two_sites(
                    arbiter,
                    movement,
                    calibration,
                    &levels,
                    dropout.dead(),
                    elapsed_s,
                );
            }
            Engine::Regression(estimator) => {
                return Output {
                    hold,
                    ..blend(
                        &calibration.postures,
                        &estimator.amounts(glimpse.powers.view()),
                    )
                };
            }
            Engine::Classifier(decider) => {
                let early = (glimpse.early_powers).filter(|powers| decider.knows(powers.view()));
                decider.decide(early.unwrap_or(glimpse.powers).view())
            }
            Engine::Recurrent(determiner) => determiner.decide(glimpse.slow_levels.view()),
        };
        let steering = calibration.steering();
        if let Some(easy_hold) = self.easy_hold.as_mut().filter(|_| is_sound) {
            easy_hold.amend(&mut decision, glimpse.slow_levels.view(), elapsed_s);
        }
        let Decision {
            class,
            effort,
            evidence,
            is_refused,
        } = decision;
        let posture = class
            .checked_sub(1)
            .and_then(|index| calibration.motions().nth(index));
        match (steering, posture) {
            (Steering::Speed, Some(posture)) => movement.approach(posture, effort, elapsed_s),
            (Steering::Speed, None) => {}
            _ => movement.press(posture, effort, elapsed_s),
        }
        let (commands, parts) = (movement.commands(), calibration.parts_of(class));
        Output {
            motion: posture.map_or(0, |posture| posture.label),
            drive: if steering == Steering::Speed {
                drive(posture, effort)
            } else {
                commands
            },
            fingers: Some(movement.fingers()),
            stiffness: None,
            amounts: (0..calibration.postures.len())
                .map(|index| f32::from(parts.contains(&index)) * effort)
                .collect(),
            activations: evidence,
            is_refused: is_refused && class == 0,
            hold,
            commands,
        }
    }

    /// Refits the engine to the sources that are alive, and says whether it could.
    fn leave_out(&mut self, calibration: &Calibration, learned: &Learned, dead: &[bool]) -> bool {
        if self.dead == dead || matches!(self.engine, Engine::TwoSites(_) | Engine::Recurrent(_)) {
            return true;
        }
        let Some(mut engine) = Engine::new(calibration, calibration.method, learned, dead) else {
            return false;
        };
        match (&mut engine, &self.engine) {
            (Engine::Classifier(decider), Engine::Classifier(earlier)) => {
                decider.succeed(earlier);
                self.offsets
                    .iter()
                    .for_each(|offsets| decider.shift(offsets));
            }
            (Engine::Regression(estimator), Engine::Regression(earlier)) => {
                estimator.succeed(earlier);
            }
            _ => {}
        }
        (self.engine, self.dead) = (engine, dead.to_vec());
        true
    }
}

fn drive(posture: Option<&Posture>, effort: f32) -> [f32; 2] {
    posture.map_or([0.0; 2], |posture| {
        posture.place.map(|command| share(command * effort))
    })
}

fn blend(postures: &[Posture], amounts: &Array1<f32>) -> Output {
    let commands = posture::commands(postures, amounts).map(share);
    Output {
        motion: strongest_class(amounts)
            .checked_sub(1)
            .map_or(0, |index| postures[index].label),
        commands,
        drive: commands,
        amounts: amounts.to_vec(),
        activations: amounts.to_vec(),
        ..Output::default()
    }
}

fn two_sites(
    arbiter: &mut Arbiter,
    movement: &mut Movement,
    calibration: &Calibration,
    levels: &Array1<f32>,
    dead: &[bool],
    elapsed_s: f32,
) -> Output {
    let (before, demand) = (arbiter.stiffness, arbiter.demand(levels.view()));
    // With one site gone, the other's crosstalk would run the hand away.
    let is_sound = !arbiter.sites.sources().iter().any(|&source| dead[source]);
    if !is_sound {
        arbiter.restart();
        arbiter.stiffness = before;
    }
    let lead = demand.lead.filter(|_| is_sound);
    let (motion, amount) = lead.map_or((0, 0.0), |(site, amount)| {
        (arbiter.sites.labels[site], amount)
    });
    let closes = motion == arbiter.sites.labels[0];
    movement.travel(closes, amount, elapsed_s);
    Output {
        motion,
        commands: movement.commands(),
        drive: [f32::from(closes) * share(TWO_SITE_DRIVE_GAIN * amount); 2],
        fingers: None,
        stiffness: Some(arbiter.stiffness),
        amounts: calibration
            .postures
            .iter()
            .map(|posture| f32::from(posture.label == motion) * amount)
            .collect(),
        activations: demand.shares.into(),
        hold: (!is_sound).then_some(Hold::SiteLost),
        is_refused: false,
    }
}
