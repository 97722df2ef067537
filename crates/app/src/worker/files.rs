//! Opening, previewing and converting files, and saving a recording.

use myosyn_control::{Calibration, PipelineError};
use myosyn_formats::{
    Import, ReadError,
    bids::{BidsFiles, BidsNames},
    document::{self, DocumentError, Format},
    export::{Target, write_recording},
};
use myosyn_messages::Text;
use myosyn_profile::{Stamp, archive};
use myosyn_session::{Performance, Stretch};
use myosyn_study::survey;
use myosyn_training::SavedResult;
use serde::de::IgnoredAny;

use super::{Host, Worker};
use crate::{
    AppError, Blob,
    calibration::Learning,
    files::{Intent, Previewed, Reading},
    job::{Failure, JobStage, Reply, Summary},
};

/// A longer recording is saved in parts, each small enough to be written and opened again here.
const LARGEST_PART_BYTES: u64 = 300_000_000;
/// A comparison or an experiment is a few MB at most. A recording that is chosen by mistake must not be read as one.
const LARGEST_SMALL_FILE_BYTES: u64 = 20_000_000;

pub(super) fn summary(import: &Import) -> Summary {
    let recording = &import.recording;
    let motions = recording.labels().map_or(&[][..], |labels| &labels.motions);
    Summary {
        channel_count: recording.emg().ncols(),
        sample_rate_hz: recording.montage().sample_rate_hz,
        duration_s: recording.duration_s(),
        labelled: motions.iter().any(|&motion| motion != 0),
        motion_names: (recording.labels().map(|labels| labels.names.clone())).unwrap_or_default(),
        simulated: recording.is_simulated(),
        warnings: import.warning_texts(),
    }
}

impl<H: Host> Worker<'_, H> {
    /// Myosyn's own files open as what they are, whatever they were wanted for.
    pub(super) async fn open(
        &self,
        blobs: &[Blob],
        reading: &Reading,
        intent: &Intent,
    ) -> Result<(), Failure> {
        let file = blobs.first();
        if *intent == Intent::Import
            || file.is_some_and(|file| archive::is_archive(self.host, file))
        {
            return self.import_profile(file).await;
        }
        if *intent != Intent::AddToUnits && self.is_document(file)? {
            return self.open_document(self.bytes(file)?);
        }
        let Some(import) = self.load(file, reading)? else {
            return Ok(());
        };
        match intent {
            Intent::Analyse => self.analyse(import).await,
            Intent::AddToUnits => self.add_to_units(import, blobs.get(1)),
            Intent::Calibrate(learning @ Learning::Afresh(settings))
                if !settings.required_motions.is_empty() =>
            {
                self.calibrate(
                    &import.recording.with_only(&settings.required_motions)?,
                    learning,
                    None,
                )
                .await
            }
            Intent::Calibrate(learning) => self.calibrate(&import.recording, learning, None).await,
            _ => {
                self.progress(JobStage::CheckingChannels, None);
                self.host.send(
                    Reply::Playable(summary(&import)),
                    self.host.pack_recording(&import.recording),
                );
                Ok(())
            }
        }
    }

    pub(super) fn is_document(&self, file: Option<&Blob>) -> Result<bool, ReadError> {
        self.read(file, myosyn_formats::head)
            .map(|head| Format::is_document(&head))
    }

    fn open_document(&self, bytes: Vec<u8>) -> Result<(), Failure> {
        fn unless_foreign<T>(read: Result<T, DocumentError>) -> Result<Option<T>, DocumentError> {
            match read {
                Err(DocumentError::Foreign(_)) => Ok(None),
                other => other.map(Some),
            }
        }
        if let Some(calibration) =
            unless_foreign(document::CALIBRATION.read::<Calibration>(&bytes))?
        {
            if !calibration.is_valid() {
                return Err(PipelineError::Damaged.into());
            }
            self.send_calibration(calibration, &|opened, checksum| {
                Reply::OpenedCalibration(opened, checksum, Stamp::read(&bytes))
            })?;
        } else if let Some(performance) = unless_foreign(Performance::read(&bytes))? {
            self.reply(Reply::OpenedTest(
                Box::new(performance),
                Stamp::read(&bytes),
            ));
        } else if let Some(report) = unless_foreign(document::HAND_ASSESSMENT.read(&bytes))? {
            self.reply(Reply::Assessed(report, Stamp::read(&bytes)));
        } else if unless_foreign(document::STUDY.read::<IgnoredAny>(&bytes))?.is_some() {
            self.reply(Reply::IsStudy);
        } else if unless_foreign(document::COMPARISON.read::<IgnoredAny>(&bytes))?.is_some()
            || unless_foreign(document::EXPERIMENT.read::<IgnoredAny>(&bytes))?.is_some()
        {
            self.reply(Reply::IsComparison);
        } else if let Some(units) = unless_foreign(document::UNITS.read(&bytes))? {
            self.show_saved_units(&units, Blob::of_bytes(bytes))?;
        } else {
            return Err(ReadError::Foreign.into());
        }
        Ok(())
    }

    /// Loads a recording, or else shows the person what they have to confirm or correct.
    fn load(&self, file: Option<&Blob>, reading: &Reading) -> Result<Option<Import>, Failure> {
        let outcome = self.read(file, |source| {
            let is_clear = reading.is_confirmed
                || myosyn_formats::is_self_explanatory(source, &reading.choices)?;
            is_clear
                .then(|| myosyn_formats::open(source, &reading.choices))
                .transpose()
        });
        match outcome {
            Ok(Some(import)) => Ok(Some(import)),
            Err(error) if !error.is_open_to_choice() => Err(error.into()),
            other => self.preview(file, reading, other.err()).map(|()| None),
        }
    }

    /// `known` is what kept the file from being loaded.
    pub(super) fn preview(
        &self,
        file: Option<&Blob>,
        reading: &Reading,
        known: Option<ReadError>,
    ) -> Result<(), Failure> {
        let (preview, problem) = match self.read(file, |source| {
            myosyn_formats::preview(source, &reading.choices)
        }) {
            Ok(preview) => {
                let problem = known.or_else(|| preview.description.blocking_error());
                (Some(preview), problem)
            }
            // What a correction has brought about can be corrected again.
            Err(error) if error.is_open_to_choice() || reading.is_confirmed => (None, Some(error)),
            Err(error) => return Err(error.into()),
        };
        let variables = match &problem {
            Some(ReadError::WhichVariable(names)) => names.clone(),
            _ => Vec::new(),
        };
        self.reply(Reply::Previewed(Box::new(Previewed {
            preview,
            problem: problem.map(Text::from),
            variables,
        })));
        Ok(())
    }

    pub(super) fn convert(
        &self,
        file: Option<&Blob>,
        reading: &Reading,
        target: Target,
        names: &BidsNames,
    ) -> Result<(), Failure> {
        let Some(import) = self.load(file, reading)? else {
            return Ok(());
        };
        self.progress(
            JobStage::Writing {
                format: target.title().into(),
            },
            None,
        );
        let (file, losses) = self.write(|mut out| match target {
            Target::File(format) => Ok(write_recording(&import, format, &mut out)?),
            Target::Bids => Ok(BidsFiles::new(&import, names)?.write_zip(&import, &mut out)?),
        })?;
        let extension = if let Target::File(format) = target {
            format.name()
        } else {
            "zip"
        };
        self.host
            .send(Reply::Converted(extension.into(), losses), vec![file]);
        Ok(())
    }

    fn small_file(&self, file: Option<&Blob>) -> Result<Vec<u8>, AppError> {
        match file.is_some_and(|file| file.size_bytes() > LARGEST_SMALL_FILE_BYTES) {
            true => Err(AppError::FarTooLarge),
            false => self.bytes(file),
        }
    }

    pub(super) fn read_survey(&self, file: Option<&Blob>) -> Result<(), Failure> {
        self.reply(Reply::Survey(survey::read(&self.small_file(file)?)?));
        Ok(())
    }

    pub(super) fn read_comparisons(&self, names: &[String], blobs: &[Blob]) -> Result<(), Failure> {
        let read =
            |file| -> Result<_, Text> { Ok(SavedResult::read(&self.small_file(Some(file))?)?) };
        let all = names
            .iter()
            .zip(blobs)
            .map(|(name, file)| (name.clone(), read(file).map_err(|cause| cause.to_string())));
        self.reply(Reply::Comparisons(all.collect()));
        Ok(())
    }

    pub(super) fn save_recording(&self, segments: &[Blob]) -> Result<(), Failure> {
        let segment_bytes = segments.iter().map(Blob::size_bytes).fold(1, u64::max);
        let parts = segments.chunks(LARGEST_PART_BYTES.div_ceil(segment_bytes) as usize);
        let part_count = parts.len();
        for (index, part) in parts.enumerate() {
            self.progress(
                JobStage::SavingRecording,
                (index > 0).then(|| index as f32 / part_count as f32),
            );
            let whole = self.join(
                part,
                |bytes| postcard::from_bytes(bytes).ok(),
                |segments| Stretch::join(segments),
            )?;
            let bytes = myosyn_formats::write_mat(&whole.recording, &whole.gap_variables())?;
            self.host.send(
                Reply::RecordingPart((part_count > 1).then_some(index + 1)),
                vec![Blob::of_bytes(bytes)],
            );
        }
        Ok(())
    }
}
