//! Decomposing a recording, and editing, comparing and exporting its units.

use myosyn_decomposition::{
    Curation, Inspector, MeasureOptions, Measures, Plan, SavedUnits, Settings, Validation, track,
};
use myosyn_formats::{
    Choices, Import, ReadError, document,
    export::{UnitsFormat, write_units_with},
    read_trains,
};
use myosyn_messages::Text;
use myosyn_session::Analysis;
use myosyn_signal::{Assessment, Recording};

use super::{Host, Worker, files::summary};
use crate::{
    AppError, Blob,
    analysis::{Answer, Extras, Findings, MeasureOrder, Query, Reply},
    job::{self, Failure, FollowUp, JobStage, Summary},
};

/// Saved units that claim a longer recording would exhaust the memory.
const LONGEST_RECORDING_S: f64 = 14_400.0;

impl<H: Host> Worker<'_, H> {
    fn tell(&self, reply: Reply, blob: Option<Blob>) {
        self.host
            .send(job::Reply::Analysis(reply), blob.into_iter().collect());
    }

    fn saved_units(&self, file: Option<&Blob>) -> Result<SavedUnits, Failure> {
        Ok(document::UNITS.read(&self.bytes(file)?)?)
    }

    pub(super) fn show_saved_units(&self, units: &SavedUnits, file: Blob) -> Result<(), Failure> {
        let sample_rate_hz = units.decomposition.sample_rate_hz;
        Recording::check_rate(sample_rate_hz)?;
        let duration_s = units.sample_count as f64 / sample_rate_hz;
        if duration_s > LONGEST_RECORDING_S {
            return Err(ReadError::TooLarge.into());
        }
        let curation = units.to_curation();
        curation.curated()?;
        let channel_count = units.decomposition.model.channel_count();
        let summary = Summary {
            channel_count,
            sample_rate_hz,
            duration_s,
            labelled: false,
            motion_names: Default::default(),
            simulated: units.simulated,
            warnings: Vec::new(),
        };
        self.tell(Reply::Begun(summary, false), None);
        self.tell(
            Reply::Found(Box::new(curation), units.validation.is_some()),
            None,
        );
        self.tell(
            Reply::Analysed(Box::new(Findings {
                analysis: Analysis::of_units(units),
                ..Findings::default()
            })),
            Some(file),
        );
        Ok(())
    }

    pub(super) async fn analyse(&self, import: Import) -> Result<(), Failure> {
        let (start_ms, mut summary) = (self.host.now_ms(), summary(&import));
        let Import {
            recording,
            auxiliary,
            stored_units,
            ..
        } = import;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        summary.warnings.extend(assessment.warning_texts());
        let plan = Plan::new(&recording, &assessment, &Settings::default());
        summary
            .warnings
            .extend(plan.iter().flat_map(Plan::warning_text));
        self.tell(Reply::Begun(summary, true), None);
        let (mut findings, mut file) = (Findings::default(), None);
        match plan {
            Err(cause) => findings.remark = Some(cause.into()),
            Ok(plan) => {
                let tasks = (0..plan.task_count()).map(|index| plan.task(index, &recording));
                let results = self
                    .search(tasks, |units| self.tell(Reply::Units(units), None))
                    .await;
                let saved = SavedUnits::new(plan.finish(results), &recording);
                findings.search_s = Some((self.host.now_ms() - start_ms) / 1000.0);
                self.tell(Reply::Found(Box::new(saved.to_curation()), false), None);
                self.tell(
                    Reply::RecordingRead(Extras {
                        auxiliary,
                        stored_units,
                    }),
                    None,
                );
                self.progress(JobStage::ExtractingSynergies, None);
                findings.yield_warnings =
                    plan.yield_warnings(&recording, saved.decomposition.units.len());
                findings.analysis = Analysis::of_units(&saved);
                findings.remark = findings
                    .analysis
                    .is_none()
                    .then(|| AppError::NoUnits.into());
                file = Some(Blob::of_bytes(document::UNITS.write(&saved)?));
            }
        }
        if findings.analysis.is_none() {
            self.progress(JobStage::ExtractingMuscleSynergies, None);
            findings.analysis = Analysis::of_muscles(&recording, &assessment);
        }
        self.tell(Reply::Analysed(Box::new(findings)), file);
        Ok(())
    }

    pub(super) fn add_to_units(&self, import: Import, units: Option<&Blob>) -> Result<(), Failure> {
        self.saved_units(units)?.check_origin(&import.recording)?;
        self.tell(
            Reply::RecordingRead(Extras {
                auxiliary: import.auxiliary,
                stored_units: import.stored_units,
            }),
            None,
        );
        Ok(())
    }

    pub(super) async fn inspect(
        &self,
        file: Option<&Blob>,
        choices: &Choices,
    ) -> Result<(), Failure> {
        let recording = self
            .read(file, |source| myosyn_formats::open(source, choices))?
            .recording;
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let mut inspector = Inspector::new(&recording, &assessment);
        while let Some((FollowUp::Query(query, curation), blobs)) = self.host.follow_up().await {
            let earlier = || self.saved_units(blobs.first()).ok();
            match answer(query, *curation, &recording, &mut inspector, earlier) {
                Ok((answer, file)) => self.tell(Reply::Answered(Ok(answer)), file),
                Err(problem) => self.tell(Reply::Answered(Err(problem)), None),
            }
        }
        Err(Failure::WorkerDied)
    }

    pub(super) fn compare_units(&self, file: Option<&Blob>) -> Result<(), Failure> {
        let bytes = self.bytes(file)?;
        let trains = read_trains(&bytes)?;
        let numbers = (trains.numbers.clone())
            .unwrap_or_else(|| SavedUnits::unit_numbers_in(&bytes, trains.discharges.len()));
        self.tell(Reply::Compared(trains, numbers), None);
        Ok(())
    }

    pub(super) fn import_edits(&self, file: Option<&Blob>) -> Result<(), Failure> {
        self.tell(Reply::Imported(read_trains(&self.bytes(file)?)?), None);
        Ok(())
    }

    pub(super) async fn measure_units(
        &self,
        order: &MeasureOrder,
        blobs: &[Blob],
    ) -> Result<(), Failure> {
        let (mut saved, mut signal) = (self.saved_units(blobs.first())?, order.signal.clone());
        if let Some(file) = blobs.get(1) {
            let recording = self
                .read(Some(file), |source| {
                    myosyn_formats::open(source, &order.choices)
                })?
                .recording;
            if order.validates {
                let plan = saved.validation_plan(&recording)?;
                let mut tasks = (0..plan.task_count()).map(|index| plan.task(index, &recording));
                self.progress(JobStage::Validating, Some(0.0));
                let mut report = |fraction, _| self.progress(JobStage::Validating, Some(fraction));
                let results = self.host.search(&mut tasks, &mut report).await;
                saved = saved.with_validation(Some(Validation::new(results)));
                self.tell(
                    Reply::Validated,
                    Some(Blob::of_bytes(document::UNITS.write(&saved)?)),
                );
            }
            if signal.is_none() {
                self.progress(JobStage::MeasuringUnits, Some(0.0));
                let mut report =
                    |fraction| self.progress_within(&JobStage::MeasuringUnits, fraction);
                signal = Some(saved.measure_signal(&recording, &mut report)?);
            }
        }
        let measures = Measures::new(
            &saved,
            signal.as_ref(),
            order.force.as_ref(),
            &order.options,
        )?;
        self.tell(Reply::Measured(Box::new((measures, signal))), None);
        Ok(())
    }

    pub(super) fn track_units(
        &self,
        other: Option<&Blob>,
        own: Option<&Blob>,
    ) -> Result<(), Failure> {
        let (own, other) = (self.saved_units(own)?, self.saved_units(other)?);
        let pairs = track(&own.decomposition.model, &other.decomposition.model)?;
        self.tell(Reply::Tracked(pairs, other.unit_numbers()), None);
        Ok(())
    }

    pub(super) fn export_units(
        &self,
        blobs: &[Blob],
        format: UnitsFormat,
        name: &str,
        choices: &Choices,
        force: Option<usize>,
        options: &MeasureOptions,
    ) -> Result<(), Failure> {
        let saved = self.saved_units(blobs.first())?;
        let load = |file| self.read(Some(file), |source| myosyn_formats::open(source, choices));
        let import = blobs.get(1).map(load).transpose()?;
        self.progress(
            JobStage::WritingUnits {
                format: format.title().into(),
            },
            None,
        );
        let (units, details) =
            saved.filtered_for_export(name, import.as_ref(), format, force, options)?;
        let (file, ()) =
            self.write(|mut out| Ok(write_units_with(&units, &details, format, &mut out)?))?;
        self.tell(Reply::Exported(format), Some(file));
        Ok(())
    }
}

fn answer(
    query: Query,
    curation: Curation,
    recording: &Recording,
    inspector: &mut Inspector<'_>,
    earlier: impl FnOnce() -> Option<SavedUnits>,
) -> Result<(Answer, Option<Blob>), Text> {
    SavedUnits::check_recording(&curation, recording)?;
    let curated = curation.curated()?;
    let answer = match query {
        Query::Detail(train) => Answer::Detail(Box::new(inspector.detail(&curated, train)?)),
        Query::Refit(train) => Answer::Edit(inspector.refit(&curated, train)?),
        Query::Merge(train, other) => Answer::Edit(inspector.merge(&curated, train, other)?),
        Query::Conclude => {
            let saved = SavedUnits::edited(curation, inspector, recording)?;
            let saved = earlier().into_iter().fold(saved, SavedUnits::following);
            let file = Blob::of_bytes(document::UNITS.write(&saved)?);
            return Ok((
                Answer::Concluded(Analysis::of_units(&saved).map(Box::new)),
                Some(file),
            ));
        }
    };
    Ok((answer, None))
}
