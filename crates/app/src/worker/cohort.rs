//! Examining a study's recordings, and pooling their findings.

use myosyn_formats::{
    ReadError, document,
    export::{RecordingFormat, write_recording},
    open_or_at,
};
use myosyn_session::join_recordings;
use myosyn_study::{ClinicalTable, Person, Study};

use super::{Host, Worker, packing::unpack_repetition};
use crate::{
    Blob,
    cohort::{CohortJob, Reply},
    job::{self, Failure, JobStage},
};

impl<H: Host> Worker<'_, H> {
    pub(super) fn study(&self, job: &CohortJob, blobs: &[Blob]) -> Result<(), Failure> {
        let (file, mut written) = (blobs.first(), Vec::new());
        let joined = || {
            self.join(blobs, unpack_repetition, |repetitions| {
                join_recordings(repetitions)
            })
        };
        // Only the pooling has a bar of its own, so only its stage is ever shown.
        let progress = &mut |share| self.progress_within(&JobStage::Pooling, share);
        let reply = match job {
            CohortJob::ExamineFile(..) if self.is_document(file)? => {
                Reply::Opened(document::STUDY.read(&self.bytes(file)?)?)
            }
            CohortJob::ExamineFile(name, settings, choices) => {
                let source = file
                    .and_then(|file| self.host.source(file, &|_| {}))
                    .ok_or(ReadError::Unreadable)?;
                let import = match open_or_at(&*source, choices, settings.sample_rate_hz) {
                    Err(ReadError::UnknownRate) => return Err(Failure::UnknownRate),
                    other => other?,
                };
                drop(source);
                let mut person = Person::analyse(name, &import.recording, settings, progress)?;
                person.warn_first(import.warning_texts());
                Reply::Examined(Box::new(person))
            }
            CohortJob::ExamineRepetitions(name, settings) => {
                let mut person = Person::analyse(name, &joined()?, settings, progress)?;
                person.is_guided = true;
                Reply::Examined(Box::new(person))
            }
            CohortJob::Pool(settings, pooling, people, skipped) => {
                Reply::Pooled(Box::new(Study::pool(
                    settings.clone(),
                    pooling.clone(),
                    people.clone(),
                    skipped.clone(),
                    progress,
                )))
            }
            CohortJob::ReadTable => Reply::Table(ClinicalTable::read(&self.bytes(file)?)?),
            CohortJob::ReadReference => Reply::Reference(
                document::STUDY
                    .read::<Study>(&self.bytes(file)?)?
                    .to_reference()?,
            ),
            CohortJob::Write(_) => {
                self.progress(JobStage::SavingRecording, None);
                let import = joined()?.into();
                written.push(
                    self.write(|mut out| {
                        Ok(write_recording(&import, RecordingFormat::Mat, &mut out)?)
                    })?
                    .0,
                );
                Reply::Written
            }
        };
        self.host.send(job::Reply::Cohort(reply), written);
        Ok(())
    }
}
