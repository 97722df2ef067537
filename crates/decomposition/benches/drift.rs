//! Agreement with the truth over ten minutes of drift, minute by minute, as lines of JSON.

#[path = "../tests/accuracy/drifting.rs"]
mod drifting;

use myosyn_simulator::Drift;
use serde_json::json;

fn main() {
    let none = Drift::default();
    let cases = [
        ("none", none),
        (
            "wrist to 40 degrees",
            Drift {
                wrist_deg: 40.0,
                ..none
            },
        ),
        (
            "fatigue to 20% slower",
            Drift {
                fatigue: 1.0,
                ..none
            },
        ),
        (
            "slip to 4 mm along and 4 mm across",
            Drift {
                slip_along_mm: 4.0,
                slip_across_mm: 4.0,
                ..none
            },
        ),
    ];
    let trial = drifting::Trial::new(21, &[3, 4, 5]);
    std::thread::scope(|scope| {
        for (name, goal) in cases {
            let trial = &trial;
            scope.spawn(move || {
                let minutes = trial.run(goal, 60.0, 10);
                let [fixed, adapting] = [0, 1].map(|decoder| {
                    minutes.iter().map(|minute| (100.0 * minute[decoder].agreement()).round() / 100.0).collect::<Vec<_>>()
                });
                println!("{}", json!({"benchmark": "drift", "drift": name, "units": trial.pairs.len(), "fixed": fixed, "adapting": adapting}));
            });
        }
    });
}
