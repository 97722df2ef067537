//! `myosyn review`

use std::path::PathBuf;

use anyhow::Result;
use myosyn_control::{Calibration, Map, Method, SitePair, Synergies, Validation};
use myosyn_messages::Message;
use serde_json::{Value, json};

use crate::{files, mapping};

const LISTED_PAIRS: usize = 10;
pub const NONE_RECOMMENDED: &str =
    "No method can be recommended for this recording: record fewer or more distinct motions.";

#[derive(clap::Args)]
pub struct Arguments {
    /// The result of `myosyn calibrate`, or a calibration saved by the app
    #[arg(value_name = "CALIBRATION.json")]
    calibration: PathBuf,
    /// Print JSON, with every confusion matrix
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let calibration = files::calibration(&self.calibration)?;
        let mut pairs = calibration.site_pairs();
        pairs.truncate(LISTED_PAIRS);
        let validations = Method::ALL
            .iter()
            .filter_map(|&method| calibration.validation(method));
        let text = if self.json {
            let review = json!({
                "method": calibration.method().name(),
                "map": calibration.map().name(),
                "recommended": calibration.recommended().map(Method::name),
                "motions": calibration.repertoire(),
                "methods": validations.map(|each| method_json(&calibration, each)).collect::<Value>(),
                "site_pairs": pairs.iter().map(pair_json).collect::<Value>(),
                "adaptation": calibration.adaptation(),
            });
            review.to_string()
        } else {
            let lines = validations.flat_map(|each| method_lines(&calibration, each));
            let heading = "Cross-validated accuracy:".into();
            let pairs = pairs.iter().map(
                |SitePair {
                     channels,
                     snr_db,
                     independence,
                     ..
                 }| {
                    let [close, open] = [0, 1].map(|site| {
                        format!("channel {} ({:.1} dB)", channels[site] + 1, snr_db[site])
                    });
                    format!(
                        "Close with {close}, open with {open}: {:.0}% independent",
                        100.0 * independence
                    )
                },
            );
            let basis = calibration
                .validation(calibration.method())
                .map(Validation::basis);
            [heading]
                .into_iter()
                .chain(lines)
                .chain(
                    calibration
                        .recommended()
                        .is_none()
                        .then(|| NONE_RECOMMENDED.into()),
                )
                .chain(basis)
                .chain(mapping::lines(&calibration))
                .chain(pairs)
                .collect::<Vec<_>>()
                .join("\n")
        };
        files::print(&text)
    }
}

fn method_lines(
    calibration: &Calibration,
    Validation {
        method,
        confusion,
        map,
        robustness,
        ..
    }: &Validation,
) -> Vec<String> {
    let mark = if calibration.recommended() == Some(*method) {
        ", recommended"
    } else {
        ""
    };
    let motion_count = MotionCount(confusion.made().count().saturating_sub(1));
    let with = map.map_or(String::new(), |map| format!(", with {}", map.title()));
    let changed = robustness.map_or(String::new(), |share| {
        format!("; {:.0}% with effort and placement changed", 100.0 * share)
    });
    let line = format!(
        "{:<22}{:>6.1}% over rest and {motion_count}{with}{changed}{mark}",
        method.name(),
        100.0 * confusion.accuracy()
    );
    let advice = calibration
        .advice(*method)
        .into_iter()
        .map(|sentence| format!("  {sentence}"));
    [line].into_iter().chain(advice).collect()
}

fn method_json(calibration: &Calibration, validation: &Validation) -> Value {
    let confusion = &validation.confusion;
    let row = |made| {
        confusion
            .labels()
            .iter()
            .map(|&recognised| confusion.share(made, recognised))
            .collect::<Vec<_>>()
    };
    let synergies = (calibration.synergies(validation.method))
        .filter(|_| calibration.map().steers_by_synergies());
    let reach = calibration.reach(validation.method);
    json!({
        "method": validation.method.name(),
        "map": validation.map.map(Map::name),
        "basis": validation.basis(),
        "synergy_count": synergies.map(Synergies::count),
        "rule_synergy_count": synergies.map(Synergies::rule_count),
        "reach_percent": reach.map(|reach| 100.0 * reach.share),
        "wavering_percent": reach.map(|reach| 100.0 * reach.wavering),
        "accuracy_percent": 100.0 * confusion.accuracy(),
        "robustness_percent": validation.robustness.map(|share| 100.0 * share),
        "across_repetitions": validation.across_repetitions,
        "made": confusion.made().collect::<Vec<_>>(),
        "recognised": confusion.labels(),
        "shares": confusion.made().map(row).collect::<Vec<_>>(),
        "advice": calibration.advice(validation.method),
    })
}

fn pair_json(pair: &SitePair) -> Value {
    json!({
        "channels": pair.channels.map(|channel| channel + 1),
        "snr_db": pair.snr_db,
        "independence": pair.independence,
    })
}

#[derive(Message)]
pub struct MotionCount(pub usize);
