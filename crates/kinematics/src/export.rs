//! Trajectories and results as tables. Every row carries its marks, so that they survive pooling.

use std::fmt::Write;

use myosyn_formats::table::{BYTE_ORDER_MARK, text};

use crate::{AXES, DIGITS, Report, Trajectories};

impl Trajectories {
    /// One row for each sample, in the layout that [`from_csv`](Self::from_csv) reads.
    pub fn to_csv(&self) -> String {
        let has_motor = self.trials.iter().any(|trial| !trial.motor.is_empty());
        let is_tracked =
            |&digit: &usize| (self.trials.iter()).any(|t| !t.tips_mm[digit].is_empty());
        let digits: Vec<usize> = (0..DIGITS.len()).filter(is_tracked).collect();
        let mut csv = format!("{BYTE_ORDER_MARK}trial,condition,time_s");
        csv += if has_motor { ",motor" } else { "" };
        for &digit in &digits {
            csv.extend(AXES.map(|axis| format!(",{}_{axis}_mm", DIGITS[digit])));
        }
        csv += ",modelled,simulated\n";
        let marks = marks(self.fingertips_modelled, self.simulated);
        for trial in &self.trials {
            let lead = format!("{},{}", text(&trial.name), text(&trial.condition));
            for (index, time_s) in trial.times_s.iter().enumerate() {
                _ = write!(csv, "{lead},{time_s}");
                if let Some(motor) = trial.motor.get(index) {
                    _ = write!(csv, ",{motor}");
                }
                for &digit in &digits {
                    _ = match trial.tips_mm[digit].get(index) {
                        Some([x, y, z]) => write!(csv, ",{x:.3},{y:.3},{z:.3}"),
                        None => write!(csv, ",,,"),
                    };
                }
                _ = writeln!(csv, ",{marks}");
            }
        }
        csv
    }
}

impl Report {
    /// One row for each measure. A row without a trial is of its condition, or else of everything.
    pub fn to_csv(&self) -> String {
        let mut csv = format!(
            "{BYTE_ORDER_MARK}measure,condition,trial,direction,digit,axis,value,modelled,simulated\n"
        );
        let mut row = |measure: &str, about: [&str; 5], value: Option<f32>, modelled: bool| {
            let value = value.map(|value| value.to_string()).unwrap_or_default();
            let (about, marks) = (about.map(text).join(","), marks(modelled, self.simulated));
            _ = writeln!(csv, "{measure},{about},{value},{marks}");
        };
        self.activation_rows(&mut row);
        self.similarity_rows(&mut row);
        self.repeatability_rows(&mut row);
        csv
    }

    fn activation_rows(&self, row: &mut impl Row) {
        let Some(activation) = &self.activation else {
            return;
        };
        let named = (activation.conditions.iter()).filter(|rate| !rate.condition.is_empty());
        for rate in [&activation.overall].into_iter().chain(named) {
            let about = [&rate.condition, "", "", "", ""];
            row("activation_rate_percent", about, rate.rate_percent, false);
        }
        for trial in &activation.trials {
            let about = [&trial.condition, &trial.trial, "", "", ""];
            row("activated", about, trial.activated.map(f32::from), false);
            row("peak_percent", about, Some(trial.peak_percent), false);
            row("activation_time_s", about, trial.time_s, false);
        }
    }

    fn similarity_rows(&self, row: &mut impl Row) {
        let Some(similarity) = &self.similarity else {
            return;
        };
        let modelled = self.fingertips_modelled || similarity.native_modelled;
        let mut row = |about: [&str; 5], index| row("similarity", about, Some(index), modelled);
        row([""; 5], similarity.index);
        for (digit, index) in DIGITS[1..].iter().zip(similarity.fingers) {
            row(["", "", "", digit, ""], index);
        }
        for each in (similarity.conditions.iter()).filter(|each| !each.condition.is_empty()) {
            row([&each.condition, "", "", "", ""], each.index);
        }
        for each in &similarity.trials {
            row([&each.condition, &each.trial, "", "", ""], each.index);
        }
    }

    fn repeatability_rows(&self, row: &mut impl Row) {
        let Some(all) = &self.repeatability else {
            return;
        };
        let modelled = self.fingertips_modelled;
        for (direction, strokes) in [("closing", &all.closing), ("opening", &all.opening)] {
            for (measure, digits) in [
                ("largest_rmsd_mm", strokes.largest_rmsd_mm),
                ("mean_rmsd_mm", strokes.mean_rmsd_mm),
            ] {
                for (digit, axes) in DIGITS.iter().zip(digits) {
                    for (axis, value) in AXES.iter().zip(axes.into_iter().flatten()) {
                        let about = ["", "", direction, digit, axis];
                        row(measure, about, Some(value), modelled);
                    }
                }
            }
        }
        for (digit, value) in DIGITS.iter().zip(all.hysteresis_mm) {
            row("hysteresis_mm", ["", "", "", digit, ""], value, modelled);
        }
        for each in &all.motor {
            let (about, value) = ([&each.condition, "", "", "", ""], each.largest_rmsd_percent);
            row("motor_rmsd_percent", about, Some(value), false);
        }
    }
}

/// Takes a measure, the cells from `condition` to `axis`, a value, and whether that is modelled.
trait Row: FnMut(&str, [&str; 5], Option<f32>, bool) {}

impl<F: FnMut(&str, [&str; 5], Option<f32>, bool)> Row for F {}

fn marks(modelled: bool, simulated: bool) -> String {
    format!("{},{}", u8::from(modelled), u8::from(simulated))
}
