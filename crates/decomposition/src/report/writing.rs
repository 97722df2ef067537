//! Measures as files.

use myosyn_formats::table::CsvWriter;
use serde_json::{Value, json};

use crate::{Measure, Measures, UnitMeasures};

impl Measures {
    /// A row for each kept unit, with a column for every measure, and then the units of the last ones.
    pub fn to_csv(&self) -> String {
        let mut csv = CsvWriter::new();
        csv.text("unit");
        for measure in Measure::ALL {
            csv.text(measure.key());
        }
        csv.headings("force_unit,amplitude_unit,simulated")
            .end_row();
        for unit in self.kept() {
            csv.value(&unit.number);
            for &measure in Measure::ALL {
                csv.optional(unit.get(measure));
            }
            csv.texts(&[self.unit_of(Measure::RecruitmentThreshold), &self.emg_unit]);
            csv.flag(self.simulated).end_row();
        }
        csv.finish()
    }

    /// All of it, with the kept units alone. Whatever has no value is null.
    pub fn to_json(&self) -> String {
        // By way of text, or 0.9 would be written as 0.8999999761581421.
        fn short(value: &impl serde::Serialize) -> Value {
            serde_json::from_str(&serde_json::to_string(value).unwrap_or_default())
                .unwrap_or_default()
        }
        let unit = |unit: &UnitMeasures| {
            let mut fields = json!({"unit": unit.number, "conduction": short(&unit.conduction)});
            for &measure in Measure::ALL {
                fields[measure.key()] = short(&unit.get(measure));
            }
            fields[Measure::DischargeCount.key()] =
                json!(unit.get(Measure::DischargeCount).map(|count| count as u64));
            fields
        };
        let plateau = self.plateau.as_ref().zip(self.plateau_s()).map(|(plateau, [start_s, end_s])| {
            json!({"start_s": start_s, "end_s": end_s, "samples": plateau.samples, "origin": plateau.origin})
        });
        let force = self.force.as_ref().map(|force| {
            json!({"name": force.name, "unit": force.unit, "steadiness": short(&self.steadiness)})
        });
        json!({
            "sample_rate_hz": self.sample_rate_hz,
            "simulated": self.simulated,
            "unit_count": self.units.len(),
            "units": self.kept().map(unit).collect::<Value>(),
            "amplitude_unit": self.emg_unit,
            "plateau": plateau,
            "force": force,
            "coherence": short(&self.coherence),
            "methods": self.methods,
        })
        .to_string()
    }
}
