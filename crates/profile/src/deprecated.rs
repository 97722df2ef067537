//! Earlier names, kept so that code written for them still compiles.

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
