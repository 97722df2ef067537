//! The target test as a task.

use crate::{
    Advice, Input, Kind, Measure, Outcome, Phase, Scene, Sound, Status, Summary, TargetTest,
    TargetTestSettings, TaskSettings, TestResult, task::Rules,
};

pub(crate) struct Targets(TargetTest);

impl Targets {
    pub fn new(task: &TaskSettings) -> Self {
        let mut settings = TargetTestSettings::new(task.seed);
        settings.time_limit_s *= 1.0 + f32::from(task.double_time);
        settings.simulated = task.simulated;
        Self(TargetTest::new(&settings))
    }
}

impl Rules for Targets {
    fn step(&mut self, input: &Input, sounds: &mut Vec<Sound>) {
        let before = self.0.status().target;
        self.0.step(input.cursor, input.elapsed_s);
        let after = self.0.status();
        sounds.extend(match (before, after.target, after.previous_hit) {
            (None, Some(_), _) => Some(Sound::Start),
            (Some(_), None, Some(true)) => Some(Sound::Success),
            (Some(_), None, _) => Some(Sound::Failure),
            _ => None,
        });
    }

    fn status(&self) -> Status {
        let test = self.0.status();
        let cue = match (test.target, test.previous_hit) {
            (Some(_), _) => "Reach the target and hold",
            (None, Some(true)) => "Hit! Now relax",
            (None, Some(false)) => "Out of time. Now relax",
            (None, None) => "Relax to begin",
        };
        Status {
            cue: cue.into(),
            ended_count: test.target_number - usize::from(test.phase != Phase::Finished),
            trial_count: test.target_count,
            success_count: test.hit_count,
            score: None,
            time_left_s: test.target.map(|_| test.time_left_s),
            advice: test.target.map_or(Advice::Relax, Advice::Reach),
            scene: Scene::Targets(test),
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::Targets(self.0.result())
    }
}

impl TestResult {
    pub(crate) fn summary(&self) -> Summary {
        Summary {
            kind: Kind::Targets,
            ended_count: self.outcomes.len(),
            trial_count: self.target_count,
            success_count: self.hit_count,
            measures: vec![
                Measure::rising("hit_percent", "Targets hit", "%", self.hit_percent),
                Measure::falling("hit_time_s", "Time per hit", " s", self.hit_time_s),
                Measure::rising(
                    "workspace_area_percent",
                    "Workspace covered",
                    "%",
                    Some(self.workspace_area_percent),
                ),
                Measure::falling(
                    "median_distance_percent",
                    "Median distance",
                    "%",
                    self.median_distance_percent,
                ),
            ],
            convention: format!(
                "Capsi-Morales et al. 2025: {} targets of radius {}, {} s for each. The time includes the hold.",
                self.target_count, self.target_radius, self.time_limit_s
            ),
        }
    }
}
