//! Adding devices, and arming and limiting a real hand.

use myosyn_control::{Hazard, Limits, Mode};
use myosyn_devices::{DeviceId, Link, Request, Status};
use myosyn_formats::document::HAND_LIMITS;
use myosyn_messages::Message;
use serde::{Deserialize, Serialize};

use crate::{AppError, Effect, Environment, Setting, State, live, update::stop};

/// The ways in which a device can be added.
#[derive(Clone, Copy, PartialEq)]
pub enum Api {
    Serial,
    Usb,
    Bluetooth,
}

/// A bridge on this computer. No address can name another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bridge {
    port: u16,
    token: String,
}

#[derive(Clone, Default)]
pub(crate) struct Links {
    pub is_live: bool,
    /// How often the live worker has been restarted for this source.
    pub restart_count: u32,
    bridge: Option<Bridge>,
    /// Whether the hand was last armed to go on following while the page is hidden.
    follows_hidden: bool,
}

#[derive(Clone)]
pub enum DeviceAction {
    Add(Api),
    /// With the address that `myosyn serve` printed.
    AddBridge(String),
    Forget(DeviceId),
    /// Goes straight to the live worker, which answers with what came of it.
    Request(Request),
    Arm {
        artificial_confirmed: bool,
        follows_hidden: bool,
    },
    Limit(Limits),
    StopHand,
    Vibrate,
}

/// What a real hand's mode means now. A cause that may be over is told in the past tense.
#[derive(Clone, Copy, Debug, PartialEq, Message)]
pub enum HandState {
    Absent,
    Sweeping,
    Following,
    Opening,
    Uncalibrated,
    Exercising,
    Still,
    SignalStopped,
    SignalHadGap,
    Railed,
    WasRailed,
    Overrun,
    WasOverrun,
    Untrusted,
    WasUntrusted,
    Unplaced,
    LinkBroken,
    Changed,
    Unattended,
    Hidden,
    NoCommand,
}

impl Bridge {
    /// The bridge in any text that holds the `bridge=PORT-TOKEN` which the command prints.
    fn in_address(address: &str) -> Option<Self> {
        let (port, rest) = address.split_once("bridge=")?.1.split_once('-')?;
        let token: String = rest.chars().take_while(char::is_ascii_hexdigit).collect();
        let port = port.parse().ok().filter(|_| !token.is_empty())?;
        Some(Self { port, token })
    }

    pub fn socket_address(&self) -> String {
        format!("ws://127.0.0.1:{}/bridge?token={}", self.port, self.token)
    }
}

impl State {
    pub(crate) fn is_armed(&self) -> bool {
        self.devices
            .hand
            .as_ref()
            .is_some_and(|hand| !matches!(hand.mode, Mode::Disarmed(_)))
    }

    pub fn can_arm(&self) -> bool {
        let is_present = self.devices.hand.as_ref().is_some_and(|hand| hand.present);
        is_present
            && !self.is_armed()
            && self.active_calibration().is_some()
            && !self.is_recording()
            && (self.person.experimenting.running).is_none_or(|block| block.allows_real_hand())
    }

    pub fn hand_state(&self) -> Option<HandState> {
        let hand = self.devices.hand.as_ref()?;
        let cause = |hazard, lasts| match (hazard, lasts) {
            (Hazard::Stale, _) if lasts || self.devices.signal_lost => HandState::SignalStopped,
            (Hazard::Stale, _) => HandState::SignalHadGap,
            (Hazard::Railed, true) => HandState::Railed,
            (Hazard::Railed, false) => HandState::WasRailed,
            (Hazard::Overrun, true) => HandState::Overrun,
            (Hazard::Overrun, false) => HandState::WasOverrun,
            (Hazard::Untrusted, true) => HandState::Untrusted,
            (Hazard::Untrusted, false) => HandState::WasUntrusted,
            (Hazard::Placement, _) => HandState::Unplaced,
            (Hazard::HandLost, _) => HandState::LinkBroken,
            (Hazard::Changed, _) => HandState::Changed,
            (Hazard::Unattended, _) => HandState::Unattended,
            (Hazard::Hidden, _) => HandState::Hidden,
            _ => HandState::NoCommand,
        };
        Some(match hand.mode {
            _ if !hand.present => HandState::Absent,
            Mode::Armed if self.person.assessing.is_sweeping() => HandState::Sweeping,
            Mode::Armed => HandState::Following,
            Mode::Holding(hazard) => cause(hazard, true),
            Mode::Opening => HandState::Opening,
            Mode::Disarmed(Some(hazard)) => cause(hazard, false),
            _ if self.active_calibration().is_none() => HandState::Uncalibrated,
            _ if self.is_recording() => HandState::Exercising,
            _ => HandState::Still,
        })
    }
}

/// Starts the live worker, with whatever was set on earlier visits.
pub(crate) fn start(state: &mut State, environment: &Environment) {
    match environment
        .hand_limits
        .as_ref()
        .map(|text| HAND_LIMITS.read(text.as_bytes()))
    {
        Some(Ok(limits)) => state.limits.set(limits),
        Some(Err(_)) => {
            (
                state.limits.closure_percent,
                state.limits.speed_percent_per_s,
            ) = (50, 50);
            state.report(AppError::LimitsUnreadable);
        }
        None => {}
    }
    state.runtime.links.bridge = Bridge::in_address(&environment.query);
    live::start(state);
}

pub(crate) fn act(state: &mut State, action: DeviceAction) {
    match action {
        DeviceAction::Add(api) => state.emit(Effect::ChooseDevice(api)),
        DeviceAction::AddBridge(address) => {
            let Some(bridge) = Bridge::in_address(&address) else {
                return state.report(AppError::NoBridge);
            };
            invite(state);
            state.runtime.links.bridge = Some(bridge.clone());
            state.tell_live(live::Request::Bridge(bridge));
        }
        DeviceAction::Forget(id) => {
            let is_bridge = state
                .devices
                .devices
                .iter()
                .any(|device| device.id == id && device.link == Link::Bridge);
            state.runtime.links.bridge.take_if(|_| is_bridge);
            state.request(Request::Forget(id));
        }
        DeviceAction::Request(request) => state.request(request),
        DeviceAction::Arm {
            artificial_confirmed,
            follows_hidden,
        } => {
            state.runtime.links.follows_hidden = follows_hidden;
            state.request(Request::Arm {
                artificial_confirmed,
            });
        }
        DeviceAction::Limit(limits) => {
            state.limits.set(limits);
            state.request(Request::Limit(limits));
            match HAND_LIMITS.write(&limits) {
                Ok(text) => state.emit(Effect::Remember(Setting::HandLimits, text)),
                Err(_) => state.report(AppError::LimitsNotKept),
            }
        }
        DeviceAction::StopHand => state.request(Request::Stop),
        DeviceAction::Vibrate => state.request(Request::Vibrate),
    }
}

pub(crate) fn invite(state: &mut State) {
    state.runtime.links.restart_count = 0;
    if !state.runtime.links.is_live {
        live::start(state);
    }
    state.request(Request::Invite);
    // Devices are listed at the top.
    state.emit(Effect::ScrollToTop);
}

pub(crate) fn send_links(state: &mut State) {
    state.request(Request::Limit(*state.limits));
    if let Some(rate_hz) = state
        .calibration()
        .map(|calibration| calibration.sample_rate_hz())
    {
        state.request(Request::ExpectRate(rate_hz));
    }
    if let Some(bridge) = state.runtime.links.bridge.clone() {
        state.tell_live(live::Request::Bridge(bridge));
    }
}

/// The live worker has died, and its ports have closed with it.
pub(crate) fn lose_links(state: &mut State) {
    state.devices.devices.clear();
    if let Some(hand) = &mut state.devices.hand {
        (hand.present, hand.mode) = (false, Mode::Disarmed(Some(Hazard::HandLost)));
    }
    state.emit(Effect::ClearHandReading);
}

pub(crate) fn handle_status(state: &mut State, status: Status) {
    state.request(Request::Heartbeat);
    if status.signal_lost && state.is_occupied() {
        stop(state);
    }
    if !status.hand.as_ref().is_some_and(|hand| hand.present) {
        state.emit(Effect::ClearHandReading);
    }
    state.devices.set_if_new(status);
}

pub(crate) fn hide(state: &mut State, is_hidden: bool) {
    state.runtime.is_hidden = is_hidden;
    // A sweep arms the hand by itself, so nobody has chosen otherwise for it.
    if is_hidden && (!state.runtime.links.follows_hidden || state.person.assessing.is_sweeping()) {
        state.request(Request::Hide);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_port_and_a_token_are_taken_from_an_address() {
        let bridge =
            Bridge::in_address(" Myosyn is at http://127.0.0.1:8080/?bridge=4100-0af3#connect\n");
        assert_eq!(
            bridge,
            Some(Bridge {
                port: 4100,
                token: "0af3".into()
            })
        );
        for other in [
            "",
            "bridge=4100-",
            "bridge=99999-0a",
            "bridge=1@example.org:80-0a",
        ] {
            assert_eq!(Bridge::in_address(other), None);
        }
    }
}
