//! How often a person practised, against what their plan asks.

use std::collections::{BTreeMap, BTreeSet};

use super::{Attempt, History};
use crate::{Day, Period, Plan};

/// Ten years. A clock that was once wrong must not fill a report with empty weeks.
const MOST_WEEKS: i64 = 520;

/// The part of a week, Monday to Sunday, that lies in a period.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Week {
    /// Its days.
    pub period: Period,
    /// The days with any round or test.
    pub practised_day_count: usize,
    /// The time played.
    pub duration_min: f32,
    /// The days on which the plan was in force.
    pub planned_day_count: usize,
    /// Those on which every round of it was played to its end.
    pub completed_day_count: usize,
}

/// This week, and the run of practice that leads up to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WeekSummary {
    /// Whether there was practice on each day, from Monday.
    pub practised: [bool; 7],
    /// Which of them is today.
    pub today_index: usize,
    /// Days in a row with practice. Today does not break the run before it is over.
    pub day_streak: usize,
    /// Weeks in a row with the plan's number of days, or any without a plan. Nor does this week.
    pub week_streak: usize,
    /// Whether there has ever been practice.
    pub has_begun: bool,
}

impl History<'_> {
    /// The weeks of the period, oldest first.
    pub fn weeks(&self, plan: Option<&Plan>) -> Vec<Week> {
        let mut days = BTreeMap::<Day, Vec<&Attempt>>::new();
        for attempt in self.attempts() {
            days.entry(attempt.day()).or_default().push(attempt);
        }
        let plan_on = |day: Day| plan.filter(|plan| plan.accepted.is_none_or(|at| at.day() <= day));
        let week = |monday: Day| {
            let first = monday.max(self.period.first);
            let last = monday.plus(6).min(self.period.last);
            let practised = || days.range(first..=last);
            let completed = practised().filter(|(day, attempts)| {
                let results = attempts.iter().map(|attempt| attempt.summary.clone());
                plan_on(**day).is_some_and(|plan| plan.is_done(results))
            });
            let attempts = practised().flat_map(|(_, attempts)| attempts);
            Week {
                period: Period { first, last },
                practised_day_count: practised().count(),
                duration_min: attempts.fold(0.0, |sum, attempt| sum + attempt.duration_min()),
                planned_day_count: (first.0..=last.0)
                    .filter_map(|day| plan_on(Day(day)))
                    .count(),
                completed_day_count: completed.count(),
            }
        };
        let mondays = (0..MOST_WEEKS).map(|back| self.period.last.monday().plus(-7 * back));
        let within = mondays
            .rev()
            .filter(|&day| day >= self.period.first.monday());
        within.map(week).collect()
    }

    /// Where things stand today, whatever the period.
    pub fn week_summary(&self, plan: Option<&Plan>) -> WeekSummary {
        let days: BTreeSet<Day> = self.attempts.iter().map(Attempt::day).collect();
        let monday = self.today.monday();
        let goal = plan.map_or(1, |plan| usize::from(plan.days_per_week.max(1)));
        WeekSummary {
            practised: std::array::from_fn(|index| days.contains(&monday.plus(index as i64))),
            today_index: (self.today.0 - monday.0) as usize,
            day_streak: streak(|back| days.contains(&self.today.plus(-back))),
            week_streak: streak(|back| {
                let first = monday.plus(-7 * back);
                days.range(first..first.plus(7)).count() >= goal
            }),
            has_begun: !days.is_empty(),
        }
    }
}

/// Counts back from the present, which may yet be met and so is forgiven.
fn streak(is_met: impl Fn(i64) -> bool) -> usize {
    usize::from(is_met(0)) + (1..).take_while(|&back| is_met(back)).count()
}
