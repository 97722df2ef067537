//! Earlier names, kept so that code written for them still compiles.

use crate::{DeviceId, LinkCommand, Report, Rig, RigEvent};

#[doc(hidden)]
#[deprecated = "renamed to `RigEvent`"]
pub type News = RigEvent;

#[doc(hidden)]
#[deprecated = "renamed to `LinkCommand`"]
pub type Order = LinkCommand;

impl Rig {
    #[doc(hidden)]
    #[deprecated = "renamed to `handle_report`"]
    pub fn hear(&mut self, id: DeviceId, report: Report, now_ms: u64) {
        self.handle_report(id, report, now_ms);
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `take_events`"]
    pub fn take_news(&mut self) -> Vec<RigEvent> {
        self.take_events()
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `take_link_commands`"]
    pub fn take_orders(&mut self) -> Vec<(DeviceId, LinkCommand)> {
        self.take_link_commands()
    }
}
