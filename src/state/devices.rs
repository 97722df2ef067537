//! Adding devices, the links that the page holds for the live worker, and the hand's limits.

use std::rc::Rc;

use gloo::utils::window;
use myosyn_control::{Hazard, Limits, Mode};
use myosyn_devices::{self as devices, DeviceId, Link, Order, Status};
use myosyn_formats::document::HAND_LIMITS;
use wasm_bindgen_futures::spawn_local;

use super::{Action, Controller, Message};
use crate::{
    browser,
    links::{self, Api, Orders, bluetooth::Armband, granted, socket::Bridge},
    workers::live::{FIRST_RELAYED_ID, Request},
};

const LIMITS_KEY: &str = "myosyn-hand-limits";

/// A Bluetooth armband, whose bytes go to the live worker.
pub struct Relay {
    armband: Armband,
    orders: Orders,
}

impl Controller {
    /// Starts the live worker, with whatever was granted or set on earlier visits.
    pub(super) fn resume(&mut self) {
        self.restore_limits();
        self.bridge = Bridge::in_address(&window().location().search().unwrap_or_default());
        self.start_live();
        let send = self.send.clone();
        spawn_local(async move {
            for armband in Armband::granted().await {
                send.emit(Message::Armband(armband));
            }
        });
    }

    /// Shows the browser's chooser.
    pub(super) fn add_device(&self, api: Api) {
        let send = self.send.clone();
        spawn_local(async move {
            let chosen = match api {
                Api::Bluetooth => Armband::ask().await.map(Some),
                _ => granted::ask(api).await.map(|()| None),
            };
            match chosen {
                Ok(armband) => {
                    send.emit(Message::Granted);
                    armband
                        .into_iter()
                        .for_each(|armband| send.emit(Message::Armband(armband)));
                }
                Err(error) if links::is_cancellation(&error) => {}
                Err(_) => send.emit(Message::Person(Action::Report(
                    "the browser would not list devices; allow them in this site's settings, and \
                     for Bluetooth check that it is switched on"
                        .into(),
                ))),
            }
        });
    }

    pub(super) fn invite(&mut self) {
        (self.restart_count, self.state.notice) = (0, None);
        if self.live.is_none() {
            self.start_live();
        }
        self.request(devices::Request::Invite);
        // Devices are listed at the top.
        browser::scroll_to_top();
    }

    pub(super) fn add_bridge(&mut self, address: &str) {
        let Some(bridge) = Bridge::in_address(address) else {
            return self.report(
                "that address names no bridge; start `myosyn serve` with --amplifier, and paste the \
                 whole address that it prints",
            );
        };
        self.invite();
        self.bridge = Some(bridge.clone());
        self.tell_live(&Request::Bridge(bridge));
    }

    pub(super) fn add_armband(&mut self, armband: Armband) {
        if self.relays.values().any(|relay| relay.armband == armband) {
            return;
        }
        let last = self.relays.keys().next_back();
        let (id, send) = (
            DeviceId(last.map_or(FIRST_RELAYED_ID, |id| id.0 + 1)),
            self.send.clone(),
        );
        let orders = Orders::start(armband.clone(), move |report| {
            send.emit(Message::Relayed(id, report));
        });
        self.relays.insert(id, Relay { armband, orders });
        self.tell_live(&Request::Relay(id, Link::Bluetooth));
    }

    pub(super) fn relay(&mut self, id: DeviceId, order: Order) {
        let is_last = order == Order::Forget;
        if let Some(relay) = self.relays.get(&id) {
            relay.orders.give(order);
        }
        if is_last {
            self.relays.remove(&id);
        }
    }

    pub(super) fn forget(&mut self, id: DeviceId) {
        let devices = &self.state.devices.devices;
        if let Some(device) = devices.iter().find(|device| device.id == id) {
            self.bridge.take_if(|_| device.link == Link::Bridge);
        }
        self.request(devices::Request::Forget(id));
    }

    /// Tells a new live worker what it cannot find for itself.
    pub(super) fn send_links(&self) {
        self.request(devices::Request::Limit(self.state.limits));
        if let Some(calibration) = &self.state.calibration {
            self.request(devices::Request::ExpectRate(calibration.sample_rate_hz()));
        }
        if let Some(bridge) = &self.bridge {
            self.tell_live(&Request::Bridge(bridge.clone()));
        }
        for &id in self.relays.keys() {
            self.tell_live(&Request::Relay(id, Link::Bluetooth));
        }
    }

    /// The live worker has died, and its ports have closed with it.
    pub(super) fn lose_links(&mut self) {
        let status = Rc::make_mut(&mut self.state.devices);
        status.devices.clear();
        if let Some(hand) = &mut status.hand {
            (hand.present, hand.mode) = (false, Mode::Disarmed(Some(Hazard::HandLost)));
        }
        self.feed.set_real_hand(None);
    }

    /// Returns whether the state has changed.
    pub(super) fn hear_status(&mut self, status: Status) -> bool {
        self.request(devices::Request::Heartbeat);
        if status.signal_lost && (self.state.is_recording() || self.state.is_playing()) {
            self.stop();
        } else if status == *self.state.devices {
            return false;
        }
        if !status.hand.as_ref().is_some_and(|hand| hand.present) {
            self.feed.set_real_hand(None);
        }
        self.state.devices = Rc::new(status);
        true
    }

    pub(super) fn arm(&mut self, artificial_confirmed: bool, follows_hidden: bool) {
        self.state.follows_hidden = follows_hidden;
        self.request(devices::Request::Arm {
            artificial_confirmed,
        });
    }

    pub(super) fn hide(&mut self, is_hidden: bool) {
        self.state.is_hidden = is_hidden;
        // A sweep arms the hand by itself, so nobody has chosen otherwise for it.
        if is_hidden && (!self.state.follows_hidden || self.state.assessing.is_sweeping()) {
            self.request(devices::Request::Hide);
        }
    }

    pub(super) fn set_limits(&mut self, limits: Limits) {
        self.state.limits = limits;
        self.request(devices::Request::Limit(limits));
        let text = HAND_LIMITS.write(&limits).ok();
        if text
            .and_then(|text| browser::storage()?.set_item(LIMITS_KEY, &text).ok())
            .is_none()
        {
            self.report(
                "the browser will not remember these limits; set them again next time, or let this \
                 site store data",
            );
        }
    }

    fn restore_limits(&mut self) {
        let stored = browser::storage().and_then(|storage| storage.get_item(LIMITS_KEY).ok()?);
        match stored.map(|text| HAND_LIMITS.read(text.as_bytes())) {
            Some(Ok(limits)) => self.state.limits = limits,
            Some(Err(_)) => {
                let limits = &mut self.state.limits;
                (limits.closure_percent, limits.speed_percent_per_s) = (50, 50);
                self.report(
                    "the limits saved for a real hand cannot be read, so the gentlest ones apply; \
                     set them again when you arm it",
                );
            }
            None => {}
        }
    }
}
