//! The worker that keeps a recording open while its units are being looked at and edited.

use myosyn_decomposition::{Curation, Edit, Inspector, Portrait};
use myosyn_formats::{Choices, Source, document};
use myosyn_session::{Analysis, SavedUnits};
use myosyn_signal::{Assessment, Recording};
use serde::{Deserialize, Serialize};
use web_sys::Blob;

use super::{Role, job::Failure, port::Port, reading::with_source};
use crate::browser::blob_of;

pub struct Inspection;

impl Role for Inspection {
    const NAME: &'static str = "inspection";
    type Request = Request;
    type Reply = Result<Answer, Failure>;
}

/// Comes with the recording's file, which is read the first time.
#[derive(Serialize, Deserialize)]
pub struct Request {
    pub question: Question,
    pub curation: Curation,
    pub choices: Choices,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Portrait(usize),
    Refit(usize),
    Merge(usize, usize),
    Conclude,
}

#[derive(Serialize, Deserialize)]
pub enum Answer {
    Portrait(Box<Portrait>),
    Edit(Edit),
    /// With a blob that holds the units' document.
    Concluded(Option<Box<Analysis>>),
}

pub(super) fn serve(port: Port) {
    let (replies, mut opened) = (port.clone(), None);
    let listener = port.listen(move |request: Request, blobs| {
        let mut answer = || {
            let (recording, inspector) = match &mut opened {
                Some(opened) => opened,
                none => none.insert(open(&blobs, &request.choices)?),
            };
            answer(&request, recording, inspector)
        };
        match answer() {
            Ok((answer, file)) => replies.send(&Ok::<_, Failure>(answer), file.as_slice()),
            Err(failure) => replies.send(&Err::<Answer, _>(failure), &[]),
        }
    });
    listener.forget();
}

/// The recording is kept for as long as the worker lives.
fn open(
    blobs: &[Blob],
    choices: &Choices,
) -> Result<(&'static Recording, Inspector<'static>), Failure> {
    let read = |source: &dyn Source| myosyn_formats::open(source, choices);
    let import = with_source(blobs.first(), &|_| {}, read)?;
    let recording: &Recording = Box::leak(Box::new(import.recording));
    let assessment = Box::leak(Box::new(Assessment::of(
        recording.montage(),
        recording.emg(),
    )));
    Ok((recording, Inspector::new(recording, assessment)))
}

fn answer(
    request: &Request,
    recording: &Recording,
    inspector: &mut Inspector<'_>,
) -> Result<(Answer, Option<Blob>), Failure> {
    SavedUnits::check_recording(&request.curation, recording)?;
    let catalogue = request.curation.catalogue()?;
    let answer = match request.question {
        Question::Portrait(train) => {
            Answer::Portrait(Box::new(inspector.portrait(&catalogue, train)?))
        }
        Question::Refit(train) => Answer::Edit(inspector.refit(&catalogue, train)?),
        Question::Merge(train, other) => Answer::Edit(inspector.merge(&catalogue, train, other)?),
        Question::Conclude => {
            let saved = SavedUnits::edited(request.curation.clone(), inspector, recording)?;
            let analysis = Analysis::of_units(&saved);
            let file = blob_of(document::UNITS.write(&saved)?.as_bytes());
            return Ok((Answer::Concluded(analysis.map(Box::new)), Some(file)));
        }
    };
    Ok((answer, None))
}
