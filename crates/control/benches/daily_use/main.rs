//! `./run bench daily-use`: the figures of `docs/daily-use.md`, beside Hudgins features with LDA.

#[path = "../../tests/recordings/daily.rs"]
mod daily;
#[path = "../../tests/recordings/delay.rs"]
mod delay;
#[path = "../../tests/recordings/faults.rs"]
mod faults;
mod hudgins;
#[path = "../../tests/recordings/scores.rs"]
mod scores;
#[path = "../../tests/recordings/support.rs"]
#[expect(dead_code, reason = "the tests use more of it")]
mod support;

use myosyn_signal::statistics::median;
use serde_json::{Value, json};

use crate::{
    daily::{
        FAULT_METHODS, FAULTED_PEOPLE, FIRST_MINUTE_S, Person, combining,
        learnt_combinations_percent,
    },
    faults::{FAULT_FROM_S, Fault},
    scores::{Scores, decisions},
    support::{File, mean, replay},
};

const MOTIONS: [u16; 7] = [1, 2, 3, 4, 5, 6, 7];

/// On two threads.
fn each<T: Sync, U: Send>(items: &[T], work: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let (first, second) = items.split_at(items.len() / 2);
    std::thread::scope(|scope| {
        let other = scope.spawn(|| second.iter().map(&work).collect::<Vec<_>>());
        let own: Vec<U> = first.iter().map(&work).collect();
        own.into_iter()
            .chain(other.join().expect("no panic"))
            .collect()
    })
}

fn rounded(value: f64) -> f64 {
    (10.0 * value).round() / 10.0
}

fn figures(all: &[Scores]) -> Value {
    let Scores {
        right,
        rest_moves,
        held,
    } = Scores::mean(all);
    json!({ "motions_right": rounded(right), "rest_moves": rounded(rest_moves), "held": rounded(held) })
}

fn print(case: &str, figures: Value) {
    println!(
        "{}",
        json!({ "benchmark": "daily-use", "case": case, "figures": figures })
    );
}

fn lda(person: &Person, file: &File, from_s: f64) -> Scores {
    let first = file.recording.montage().samples_in(from_s);
    Scores::of(
        &hudgins::decisions(&person.train, file),
        file,
        first,
        &MOTIONS,
    )
}

fn sessions(people: &[Person]) {
    let beside_lda = |case: &str,
                      ours: &(dyn Fn(&Person) -> Scores + Sync),
                      theirs: &(dyn Fn(&Person) -> Scores + Sync)| {
        let ours = each(people, ours);
        print(
            case,
            json!({ "pattern": figures(&ours), "pattern, people 1 to 10": figures(&ours[..10]), "lda": figures(&each(people, theirs)) }),
        );
    };
    let lda_next = |person: &Person| lda(person, &person.next, FIRST_MINUTE_S);
    beside_lda("test", &Person::on_test, &|person| {
        lda(person, &person.test, 0.0)
    });
    beside_lda("next session", &Person::on_next_session, &lda_next);
    beside_lda(
        "next session, with cues",
        &|person| person.with_cues(|_, label| label),
        &lda_next,
    );
    for (case, is_reversed) in [("rotated", false), ("reversed", true)] {
        beside_lda(
            case,
            &|person| {
                daily::scores(
                    &person.calibration,
                    &person.turned(is_reversed),
                    FIRST_MINUTE_S,
                )
            },
            &|person| lda(person, &person.turned(is_reversed), FIRST_MINUTE_S),
        );
    }
}

fn faults(people: &[Person]) {
    for fault in [None].into_iter().chain(Fault::ALL.map(Some)) {
        let mut all: Vec<_> = FAULT_METHODS
            .iter()
            .map(|&method| {
                (
                    method.name(),
                    each(people, |person| person.under(method, fault)),
                )
            })
            .collect();
        if fault != Some(Fault::Off) {
            all.push((
                "lda",
                each(people, |person| {
                    lda(person, &person.faulted(fault), FAULT_FROM_S)
                }),
            ));
        }
        let name = fault.map_or("clean".into(), |fault| format!("{fault:?}").to_lowercase());
        for (who, numbers) in [
            ("3 people", FAULTED_PEOPLE.to_vec()),
            ("12 people", (1..=12).collect()),
        ] {
            let of_method = |(method, scores): &(&str, Vec<Scores>)| {
                (
                    method.to_string(),
                    figures(
                        &numbers
                            .iter()
                            .map(|number| scores[number - 1])
                            .collect::<Vec<_>>(),
                    ),
                )
            };
            print(
                &format!("{name}, {who}"),
                Value::Object(all.iter().map(of_method).collect()),
            );
        }
    }
}

fn main() {
    let Some(people) = each(&(1..=12).collect::<Vec<_>>(), |&number| Person::new(number))
        .into_iter()
        .collect::<Option<Vec<_>>>()
    else {
        return;
    };
    sessions(&people);
    let delay_ms = |decide: &(dyn Fn(&Person) -> Vec<(usize, u16)> + Sync)| {
        median(
            each(&people, |person| {
                delay::delays_ms(&decide(person), &person.test)
            })
            .concat(),
        )
    };
    print(
        "median delay in ms",
        json!({
            "pattern": delay_ms(&|person| decisions(&replay(&person.calibration, &person.test.recording))),
            "lda": delay_ms(&|person| hudgins::decisions(&person.train, &person.test)),
        }),
    );
    faults(&people);
    let left_out = each(&people, |person| {
        MOTIONS.map(|motion| person.without(motion))
    })
    .concat();
    let [known, obeyed] = [0, 1].map(|part| {
        rounded(mean(
            &left_out.iter().map(|each| each[part]).collect::<Vec<_>>(),
        ))
    });
    print(
        "one motion left out",
        json!({ "known_motions_right": known, "obeyed": obeyed }),
    );
    let learnt = each(&people, |person| {
        combining(person.number)
            .map(|(calibration, test)| learnt_combinations_percent(&calibration, &test))
    });
    print(
        "combinations, with cues",
        json!({ "combined": rounded(mean(&learnt.into_iter().flatten().collect::<Vec<_>>())) }),
    );
}
