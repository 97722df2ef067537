//! Earlier names, kept so that code written for them still compiles.

use myosyn_chart::Scale;
use myosyn_training::Kind;

use crate::{History, Plan, TaskHistory, WeekSummary};

#[doc(hidden)]
#[deprecated = "renamed to `TaskHistory`"]
pub type Course<'a> = TaskHistory<'a>;

#[doc(hidden)]
#[deprecated = "renamed to `WeekSummary`"]
pub type Glance = WeekSummary;

impl History<'_> {
    #[doc(hidden)]
    #[deprecated = "renamed to `task_histories`"]
    pub fn courses(&self, kind: Kind) -> Vec<TaskHistory<'_>> {
        self.task_histories(kind)
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `week_summary`"]
    pub fn glance(&self, plan: Option<&Plan>) -> WeekSummary {
        self.week_summary(plan)
    }
}

// Hidden where it is exported: rustdoc omits `Send` and `Sync` for a struct that is hidden itself.
#[expect(missing_docs, reason = "it is hidden")]
#[deprecated = "use `myosyn_chart::Scale::including_zero`"]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis(Scale);

#[expect(deprecated, missing_docs, reason = "these are its methods")]
impl Axis {
    pub fn around(values: impl IntoIterator<Item = f32>) -> Self {
        Self(Scale::including_zero(&Vec::from_iter(values)))
    }

    pub fn ticks(self) -> impl Iterator<Item = f32> {
        self.0.ticks().into_iter().map(|tick| tick.value as f32)
    }

    pub fn share(self, value: f32) -> f32 {
        self.0.share(value.into()) as f32
    }
}
