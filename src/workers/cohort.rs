//! A worker of the synergy studies: it examines one recording after another, or pools their findings.

use myosyn_formats::{
    Choices, ReadError, Source, document,
    export::{RecordingFormat, write_recording},
    open_or_at,
};
use myosyn_session::join_takes;
use myosyn_study::{ClinicalTable, MovementClusters, Person, Pooling, Settings, Skipped, Study};
use serde::{Deserialize, Serialize};
use web_sys::Blob;

use super::{
    Role,
    blobs::BlobWriter,
    job::{Failure, content, join},
    port::Port,
    reading::{is_document, with_source},
};
use crate::browser::now_ms;

/// Each report draws the page again.
const PROGRESS_PERIOD_MS: f64 = 200.0;

pub struct Examiner;

impl Role for Examiner {
    const NAME: &'static str = "examiner";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// With a recording of this name, or with a saved study.
    File(String, Settings, Box<Choices>),
    /// With the takes of a guided recording.
    Takes(String, Settings),
    Pool(Box<(Settings, Pooling)>, Vec<Person>, Vec<Skipped>),
    /// These two come with a file.
    Table,
    Reference,
    /// With takes, to be written as one file.
    Write,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(f32),
    Examined(Box<Person>),
    Opened(Box<Study>),
    Pooled(Box<Study>),
    Table(ClinicalTable),
    Reference(MovementClusters),
    /// With a blob that holds a MAT file.
    Written,
    Failed(Failure),
}

pub(super) fn serve(port: Port) {
    let replies = port.clone();
    let listener = port.listen(move |request: Request, blobs| {
        let (mut last_ms, mut files) = (now_ms(), Vec::new());
        let mut progress = |share| {
            if now_ms() - last_ms > PROGRESS_PERIOD_MS {
                last_ms = now_ms();
                replies.send(&Reply::Progress(share), &[]);
            }
        };
        let reply = answer(request, &blobs, &mut files, &mut progress);
        replies.send(&reply.unwrap_or_else(Reply::Failed), &files);
    });
    listener.forget();
}

fn answer(
    request: Request,
    blobs: &[Blob],
    files: &mut Vec<Blob>,
    progress: &mut dyn FnMut(f32),
) -> Result<Reply, Failure> {
    let joined = || join(blobs, |takes| join_takes(takes));
    Ok(match request {
        Request::File(name, settings, choices) => {
            if is_document(blobs.first())? {
                return Ok(Reply::Opened(
                    document::STUDY.read(&content(blobs.first())?)?,
                ));
            }
            let read = |source: &dyn Source| open_or_at(source, &choices, settings.sample_rate_hz);
            let import = match with_source(blobs.first(), &|_| {}, read) {
                Err(ReadError::UnknownRate) => return Err(Failure::UnknownRate),
                other => other?,
            };
            let mut person = Person::examine(&name, &import.recording, &settings, progress)?;
            person.warnings.splice(0..0, import.warnings);
            Reply::Examined(Box::new(person))
        }
        Request::Takes(name, settings) => {
            let mut person = Person::examine(&name, &joined()?, &settings, progress)?;
            person.is_guided = true;
            Reply::Examined(Box::new(person))
        }
        Request::Pool(choices, people, skipped) => Reply::Pooled(Box::new(Study::pool(
            choices.0, choices.1, people, skipped, progress,
        ))),
        Request::Table => Reply::Table(ClinicalTable::read(&content(blobs.first())?)?),
        Request::Reference => Reply::Reference(
            document::STUDY
                .read::<Study>(&content(blobs.first())?)?
                .to_reference()?,
        ),
        Request::Write => {
            // Piece by piece, since the offline protocol on three grids is 600 MB.
            let mut out = BlobWriter::default();
            write_recording(&joined()?.into(), RecordingFormat::Mat, &mut out)?;
            files.push(out.finish());
            Reply::Written
        }
    })
}
