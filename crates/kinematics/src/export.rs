//! Trajectories and results as tables. Every row carries its marks, so that they survive pooling.

use myosyn_formats::table::CsvWriter;

use crate::{AXES, DIGITS, Report, Trajectories};

impl Trajectories {
    /// One row for each sample, in the layout that [`from_csv`](Self::from_csv) reads.
    pub fn to_csv(&self) -> String {
        let has_motor = self.trials.iter().any(|trial| !trial.motor.is_empty());
        let is_tracked =
            |&digit: &usize| (self.trials.iter()).any(|t| !t.tips_mm[digit].is_empty());
        let digits: Vec<usize> = (0..DIGITS.len()).filter(is_tracked).collect();
        let mut csv = CsvWriter::with_byte_order_mark();
        csv.headings("trial,condition,time_s");
        if has_motor {
            csv.text("motor");
        }
        for &digit in &digits {
            for axis in AXES {
                csv.text(&format!("{}_{axis}_mm", DIGITS[digit]));
            }
        }
        csv.headings("modelled,simulated").end_row();
        for trial in &self.trials {
            for (index, time_s) in trial.times_s.iter().enumerate() {
                csv.texts(&[&trial.name, &trial.condition]).value(time_s);
                if has_motor {
                    csv.optional(trial.motor.get(index).copied());
                }
                for &digit in &digits {
                    for axis in 0..AXES.len() {
                        match trial.tips_mm[digit].get(index) {
                            Some(tip_mm) => csv.value(&format_args!("{:.3}", tip_mm[axis])),
                            None => csv.text(""),
                        };
                    }
                }
                csv.flag(self.fingertips_modelled);
                csv.flag(self.simulated).end_row();
            }
        }
        csv.finish()
    }
}

impl Report {
    /// One row for each measure. A row without a trial is of its condition, or else of everything.
    pub fn to_csv(&self) -> String {
        let mut csv = CsvWriter::with_byte_order_mark();
        csv.headings("measure,condition,trial,direction,digit,axis,value,modelled,simulated")
            .end_row();
        let mut row = |measure: &str, about: [&str; 5], value: Option<f32>, modelled: bool| {
            csv.text(measure).texts(&about).optional(value);
            csv.flag(modelled).flag(self.simulated).end_row();
        };
        self.activation_rows(&mut row);
        self.similarity_rows(&mut row);
        self.repeatability_rows(&mut row);
        csv.finish()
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
