//! What a column's name and unit say about it.

use crate::{Role, column::Column};

const WORDS: [(Role, &str); 9] = [
    (Role::Emg, "emg semg hdemg hdsemg iemg"),
    (
        Role::Time,
        "time times timestamp timestamps stamp date datetime elapsed millis micros seconds \
         milliseconds microseconds ticktimes zeit temps tiempo tempo tijd czas время 時間 时间",
    ),
    (Role::Counter, "counter nseq"),
    (
        Role::Label,
        "label labels class classes gesture gestures stimulus restimulus movement posture pose \
         target cue category gesto gestos movimiento clase etiqueta geste bewegung klasse \
         mouvement classe movimento",
    ),
    (Role::Repetition, "repetition rerepetition rep trial"),
    (
        Role::Annotation,
        "marker markers trigger trig event events annotation annotations comment comments remark \
         remarks note notes status digital sync flag flags",
    ),
    (
        Role::Force,
        "force forces torque load loadcell dynamometer moment kraft fx fy fz",
    ),
    (
        Role::Motion,
        "acc accel accelerometer acceleration accx accy accz gyr gyro gyroscope gyrox gyroy gyroz \
         magnetometer magx magy magz imu quat quaternion quaternions orientation roll pitch yaw \
         angle angles goniometer gonio glove inclin position velocity motion mocap xyz",
    ),
    (
        Role::Auxiliary,
        "aux auxiliary temp temperature battery resp respiration eda gsr ppg spo pressure impedance \
         flow volume rssi crc checksum quality valid validity",
    ),
];
/// These tell only when they are the whole name, since they may also abbreviate a muscle.
const WHOLE_NAMES: [(Role, &str); 4] = [
    (Role::Time, "t ts sec secs ms msec tms tsec"),
    (
        Role::Counter,
        "sample samples sampleindex samplenumber sampleno samplenr samplenum sampleid samplecount \
         index idx n no nr frame frames subframe framenumber packet packetnumber package packagenum seq sequence row id count \
         unnamed0",
    ),
    (Role::Motion, "ax ay az gx gy gz mx my mz qw qx qy qz mag"),
    (
        Role::Ignored,
        "subject subjectid participant session exercise notused other fs samplerate samplingrate \
         device deviceid sensorid serial version",
    ),
];
const UNITS: [(Role, &str); 2] = [
    (Role::Force, "n kn nm n.m n·m nmm n.mm kg kgf lb lbf"),
    (
        Role::Motion,
        "g m/s2 m/s^2 m/s² mm/s2 mm/s² m/s deg ° deg/s °/s dps rad rad/s mm cm ut µt",
    ),
];
const VOLTS: &str = "v mv uv µv μv nv volt volts millivolt millivolts microvolt microvolts";
const UNSCALED: &str = "a.u. au counts adc bits lsb";
const ELECTRODES: &str = "ch chan channel electrode exg kanal canal";
/// How the names of muscles begin, in Latin and the languages that come from it.
const MUSCLES: &str = "bicep bícep bizep tricep trícep trizep flex exten brachi braqui deltoid trapez trapec pector \
    vast rect gastroc sole sóle tibial glut glút semitend semimemb perone fibular pronat pronad supinat supinad \
    abduct adduct aduct palmar thenar hypothenar inteross latiss infraspin supraspin masset temporalis erector";
const MUSCLE_ABBREVIATIONS: &str = "fds fdp fcr fcu fpl ecr ecrb ecrl ecu edc apb adm fdi";
/// These are taken for EMG in a file that has nothing better.
const STANDBYS: &str = "ecg ekg eeg eog analog";

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|each| each == word)
}

fn look_up(table: &[(Role, &str)], word: &str) -> Option<Role> {
    let found = table.iter().find(|(_, list)| has(list, word));
    found.map(|(role, _)| *role)
}

/// Its words in lower case, without digits: `rawEMG_2` has `raw` and `emg`.
fn words(name: &str) -> Vec<String> {
    const LONGEST_NAME: usize = 200;
    let (mut spaced, mut before) = (String::new(), ' ');
    for letter in name.chars().take(LONGEST_NAME) {
        if !letter.is_alphabetic() || (letter.is_uppercase() && before.is_lowercase()) {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase().filter(|_| letter.is_alphabetic()));
        before = letter;
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// The last word that tells decides, as in `IMU sensor 1: EMG` and `EMG 1 Time Series`.
pub(crate) fn role_of_name(name: &str) -> Option<Role> {
    let words = words(name);
    let by_word = words.iter().rev().find_map(|word| look_up(&WORDS, word));
    let is_field = matches!(&words[..], [.., mag, axis] if mag == "mag" && has("x y z", axis));
    // A muscle's task or trial may follow its name, as in `EMG trial 2`.
    let is_numbered_emg =
        matches!(by_word, Some(Role::Repetition)) && words.contains(&"emg".into());
    look_up(&WHOLE_NAMES, &crate::table::key(name))
        .or(is_field.then_some(Role::Motion))
        .or(is_numbered_emg.then_some(Role::Emg))
        .or(by_word)
}

/// The seconds in a unit of time.
pub(crate) fn seconds_in(unit: &str) -> Option<f64> {
    let units = [
        (1.0, "s sec secs second seconds"),
        (
            1e-3,
            "ms msec msecs millisec millis millisecond milliseconds",
        ),
        (
            1e-6,
            "us µs μs usec microsec micros microsecond microseconds",
        ),
        (1e-9, "ns nanoseconds"),
        (60.0, "min minutes"),
    ];
    let unit = unit.to_lowercase();
    let found = units.iter().find(|(_, list)| has(list, &unit));
    found.map(|(seconds, _)| *seconds)
}

/// The seconds in a time column's unit, which may be a word of its name.
pub(super) fn seconds_of(column: &Column) -> Option<f64> {
    let in_name = || words(&column.name).iter().find_map(|word| seconds_in(word));
    seconds_in(&column.unit).or_else(in_name)
}

fn is_voltage(unit: &str) -> bool {
    has(VOLTS, &unit.to_lowercase())
}

/// Whether a heading or a cell under it is a unit.
pub(crate) fn is_unit(text: &str) -> bool {
    let lower = text.to_lowercase();
    is_voltage(text)
        || seconds_in(text).is_some()
        || look_up(&UNITS, &lower).is_some()
        || has(UNSCALED, &lower)
        || has("% %mvc hz °c", &lower)
}

/// What a column would be, before the others are considered.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Guess {
    Sure(Role),
    /// A short name such as `Index`, which a finger or a muscle may have too.
    Likely(Role),
    Muscle,
    /// A numbered channel.
    Electrode,
    /// Only its unit, or the group that it is in, suits EMG.
    Voltage,
    /// Its name tells nothing, and its unit is not one of EMG.
    OtherUnit,
    /// Another biosignal.
    Standby,
    /// It has a name, which tells nothing.
    Unknown,
    Nameless,
}

pub(super) fn guess(column: &Column) -> Guess {
    if let Some(role) = column.role {
        return Guess::Sure(role);
    }
    let name = column.own_name.as_ref().unwrap_or(&column.name);
    let is_volts = is_voltage(&column.unit);
    let by_unit = (seconds_in(&column.unit).map(|_| Role::Time))
        .or_else(|| look_up(&UNITS, &column.unit.to_lowercase()));
    let said = |list, text: &str| words(text).iter().any(|word| has(list, word));
    let by_context = || {
        let role = role_of_name(&column.context).filter(|role| role.kind().is_some());
        role.filter(|_| !said(STANDBYS, name))
    };
    let is_muscle = |word: &String| {
        has(MUSCLE_ABBREVIATIONS, word) || MUSCLES.split(' ').any(|start| word.starts_with(start))
    };
    let own_role = role_of_name(name).or(by_unit);
    let is_short = look_up(&WHOLE_NAMES, &crate::table::key(name)).is_some() && by_unit.is_none();
    match own_role.or_else(by_context) {
        Some(Role::Annotation) if is_volts => Guess::Sure(Role::Auxiliary),
        Some(role) if role.kind().is_none() && is_volts => Guess::Electrode,
        Some(Role::Emg) if by_unit == Some(Role::Time) => Guess::Sure(Role::Time),
        Some(role @ (Role::Time | Role::Counter)) if is_short => Guess::Likely(role),
        Some(role) if own_role.is_some() || role != Role::Emg => Guess::Sure(role),
        None if said(STANDBYS, name) || said(STANDBYS, &column.context) => Guess::Standby,
        _ if said(ELECTRODES, name) => Guess::Electrode,
        None if !(is_volts
            || column.unit.is_empty()
            || has(UNSCALED, &column.unit.to_lowercase())) =>
        {
            Guess::OtherUnit
        }
        _ if words(name).iter().any(is_muscle) => Guess::Muscle,
        Some(_) => Guess::Voltage,
        None if is_volts => Guess::Voltage,
        None if !name.contains(char::is_alphabetic) => Guess::Nameless,
        None => Guess::Unknown,
    }
}

/// The role that a column has whatever its values and whatever stands beside it.
pub(crate) fn role_by_name(column: &Column) -> Option<Role> {
    match guess(column) {
        Guess::Sure(role) | Guess::Likely(role) => Some(role),
        Guess::Electrode => Some(Role::Emg),
        _ => None,
    }
}

/// The role that a channel of this name and unit has whatever stands beside it.
pub(crate) fn role_alone(channel: &myosyn_signal::Channel) -> Option<Role> {
    let column = Column::new(&channel.name, &channel.unit, 0);
    role_by_name(&column).or_else(|| {
        let is_emg =
            is_voltage(&channel.unit) && matches!(guess(&column), Guess::Muscle | Guess::Voltage);
        is_emg.then_some(Role::Emg)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_tell_roles_and_muscles_tell_nothing() {
        for (name, role) in [
            ("Trigno IMU sensor 1: EMG 1", Some(Role::Emg)),
            ("EMG 1 Time Series", Some(Role::Time)),
            ("rawEMG_2", Some(Role::Emg)),
            ("EMG trial 2", Some(Role::Emg)),
            ("counter_DC:1E", Some(Role::Counter)),
            ("Sample Index", Some(Role::Counter)),
            ("Mag X", Some(Role::Motion)),
            ("gripForce", Some(Role::Force)),
            ("Add. mag.", None),
            ("Temporalis", None),
            ("Triceps", None),
            ("N1", None),
        ] {
            assert_eq!(role_of_name(name), role, "{name}");
        }
    }
}
