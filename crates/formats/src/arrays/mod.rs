//! Finding the recording among a file's named arrays.

mod biopatrec;
mod demuse;
mod labchart;
mod labelled;
pub(crate) mod motion_names;
mod opensignals;
mod otb_export;
mod spike2;
mod variables;
mod vectors;

pub(crate) use labelled::FORMAT_VERSION;
pub(crate) use otb_export::grids as grids_by_name;
use variables::split;
pub(crate) use variables::{Value, Variables, rows_of_text};

use crate::{
    Choices, ReadError, Role,
    interpret::{Sheet, role_of_name},
    matrix::Matrix,
    table::{key, some_names},
    warning::Warning,
};

/// Anything shorter is taken for settings, unless the user says otherwise.
const FEWEST_SAMPLES: usize = 16;
const MOST_OFFERED: usize = 100;
/// What DEMUSE, MUedit and their like keep beside the EMG, and is as long.
const RESULT_NAMES: &str = "ipts pulsetrain pulsetrainclean mupulses dischargetimes distimeclean icasig sources spiketrains firings";

/// The rate of samples that are so far apart, without the error of the division.
pub(crate) fn rate_of_interval(interval_s: f64) -> f64 {
    (1e6 / interval_s).round() / 1e6
}

pub(crate) fn sheet<'a>(
    variables: &Variables<'a>,
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    let version = variables.beside("").scalar("myosyn_format")?;
    if let Some(version) = version.filter(|&version| version > FORMAT_VERSION) {
        return Err(ReadError::Newer(version));
    }
    let candidates: Vec<_> = variables.matrices().filter(may_be_signal).collect();
    if let Some(mut sheet) = of_many_arrays(variables, choices)? {
        if !sheet.variables.is_empty() {
            let matrices = candidates.iter().filter(|(_, matrix)| !is_vector(matrix));
            sheet
                .variables
                .extend(matrices.take(MOST_OFFERED).map(|(path, _)| (*path).into()));
        }
        return Ok(sheet);
    }
    let (path, matrix) = match &choices.variable {
        Some(wanted) => variables.require(wanted)?,
        None => choose(variables, &candidates, choices)?,
    };
    let (scope, name) = (variables.beside(path), split(path).1);
    let mut sheet = if key(name) == "tdata" && scope.matrix("sF").is_some() {
        biopatrec::sheet(scope, matrix)?
    } else if key(name) == "data" && otb_export::recognises(scope) {
        otb_export::sheet(scope, matrix)?
    } else if key(name) == "data" && labchart::recognises(scope) {
        labchart::sheet(scope, matrix)?
    } else {
        let mut sheet = labelled::sheet(scope, name, matrix, choices)?;
        let is_unused = |other: &str| {
            sheet
                .columns
                .iter()
                .all(|column| column.name != split(other).1)
        };
        let rivals = candidates.iter().filter(|(other, own)| {
            *other != path && 4 * own.len() > matrix.len() && is_unused(other)
        });
        let rivals: Vec<&str> = rivals.map(|(other, _)| *other).collect();
        if choices.variable.is_none() && !key(path).contains("emg") && !rivals.is_empty() {
            sheet.warnings.push(
                Warning::ChosenVariable {
                    name: some_names([path]),
                    names: some_names(rivals),
                }
                .into(),
            );
        }
        sheet
    };
    let others = candidates
        .iter()
        .map(|(path, _)| *path)
        .filter(|other| *other != path);
    let offered = [path].into_iter().chain(others).take(MOST_OFFERED);
    sheet.variables = offered.map(String::from).collect();
    Ok(sheet)
}

/// The layouts in which no one array holds the recording, unless the user asks for one that does.
fn of_many_arrays<'a>(
    variables: &Variables<'a>,
    choices: &Choices,
) -> Result<Option<Sheet<'a>>, ReadError> {
    let top = variables.beside("");
    Ok(Some(match choices.variable.as_deref() {
        None if top.matrix("emg").is_some() => return Ok(None),
        None | Some(demuse::SIGNALS) if demuse::recognises(top) => Sheet {
            variables: vec![demuse::SIGNALS.into()],
            ..demuse::sheet(top)?
        },
        None if spike2::recognises(variables) => spike2::sheet(variables)?,
        None if opensignals::recognises(variables) => opensignals::sheet(variables)?,
        _ => return Ok(None),
    }))
}

fn is_vector(matrix: &Matrix) -> bool {
    matrix.dimensions.contains(&matrix.len())
}

fn may_be_signal((path, matrix): &(&str, &Matrix)) -> bool {
    let name = split(path).1;
    let is_long = |(length, count): (usize, usize)| length.max(count) >= FEWEST_SAMPLES;
    // What a simulation knows is for tests alone.
    let is_truth = name.starts_with("truth_") || name == "scored";
    let array = key(name.split('{').next().unwrap_or(name));
    let is_result = RESULT_NAMES.split(' ').any(|each| each == array);
    let role = role_of_name(name).unwrap_or(Role::Emg);
    // "signal" and "samples" name a matrix of them as well as a counter.
    let is_other = role != Role::Emg && (is_vector(matrix) || role.kind().is_some());
    matrix.shape().is_some_and(is_long) && !is_truth && !is_result && !is_other
}

fn choose<'b>(
    variables: &'b Variables,
    candidates: &[(&'b str, &'b Matrix)],
    choices: &Choices,
) -> Result<(&'b str, &'b Matrix), ReadError> {
    let named = |wanted: &'static str| {
        (variables.matrices()).filter(move |(path, _)| key(split(path).1) == wanted)
    };
    let top_emg = named("emg").find(|(path, _)| split(path).0.is_empty());
    let is_export = |scope| otb_export::recognises(scope) || labchart::recognises(scope);
    let export = || named("data").find(|(path, _)| is_export(variables.beside(path)));
    if let Some(found) = top_emg.or_else(export) {
        return Ok(found);
    }
    let among = |keep: &dyn Fn(&str, &Matrix) -> bool| {
        let kept = candidates
            .iter()
            .filter(|(path, matrix)| keep(path, matrix));
        kept.copied().collect::<Vec<_>>()
    };
    // A small table of results must not win over an array for each channel.
    let vector_values: usize = among(&|_, matrix| is_vector(matrix))
        .iter()
        .map(|(_, matrix)| matrix.len())
        .fold(0, usize::saturating_add);
    let longest_vector = among(&|_, matrix| is_vector(matrix))
        .iter()
        .map(|(_, matrix)| matrix.len())
        .max()
        .unwrap_or(0);
    let is_minor =
        |matrix: &Matrix| matrix.len() < vector_values / 2 || matrix.len() < longest_vector;
    let ranks = [
        named("tdata").collect(),
        named("emg").collect(),
        among(&|path, _| key(path).contains("emg")),
        among(&|_, matrix| !is_vector(matrix) && !is_minor(matrix)),
        among(&|_, matrix| is_vector(matrix)),
    ];
    let best = ranks.into_iter().find(|rank: &Vec<_>| !rank.is_empty());
    let is_like = |first: (&str, &Matrix), (path, matrix): (&str, &Matrix)| {
        is_vector(matrix) && matrix.len() == first.1.len() && split(path).0 == split(first.0).0
    };
    match best.as_deref() {
        Some(&[only]) => Ok(only),
        // One variable for each channel.
        Some(all @ &[first, ..]) if all.iter().all(|&each| is_like(first, each)) => Ok(first),
        Some(all) => {
            let paths = all
                .iter()
                .take(MOST_OFFERED)
                .map(|(path, _)| (*path).into());
            Err(ReadError::WhichVariable(paths.collect()))
        }
        // Whoever gives a rate for a file of one matrix means that matrix, however short.
        None => (variables.matrices().next())
            .filter(|(_, matrix)| matrix.shape().is_some() && matrix.len() > 1)
            .filter(|_| variables.len() == 1 && choices.sample_rate_hz.is_some())
            .ok_or_else(|| ReadError::NoRecording(variables.contents())),
    }
}
