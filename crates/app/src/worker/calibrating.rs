//! Calibrating, from a recording or from guided repetitions.

use myosyn_control::{ArmPosition, Calibration, Calibrator};
use myosyn_decomposition::{Settings, Unit};
use myosyn_formats::ReadError;
use myosyn_session::{JoinedRepetitions, Protocol, TrimmedRepetition};
use myosyn_signal::Recording;

use super::{Host, Worker, pack, packing::unpack_repetition};
use crate::{
    Blob,
    calibration::{Learning, Written},
    job::{Failure, JobStage, Reply},
};

impl<H: Host> Worker<'_, H> {
    pub(super) fn search_repetition(
        &self,
        blob: Option<&Blob>,
        settings: &Settings,
    ) -> Result<(), Failure> {
        let repetition = blob
            .and_then(|blob| unpack_repetition(&self.host.read(blob)?))
            .ok_or(ReadError::TooLarge)?;
        self.host.send(
            Reply::Searched,
            vec![pack(&myosyn_control::find_initial_trains(
                &repetition,
                settings,
            ))],
        );
        Ok(())
    }

    pub(super) async fn calibrate_from_repetitions(
        &self,
        blobs: &[Blob],
        protocol: Protocol,
        learning: &Learning,
        positions: &[ArmPosition],
    ) -> Result<(), Failure> {
        let mut joined = self.join(blobs, unpack_repetition, |repetitions| {
            JoinedRepetitions::one_by_one(
                repetitions.map(|each| TrimmedRepetition::of(each, protocol)),
            )
        })?;
        if let Learning::Adapting(own) | Learning::Extending(own) = learning
            && let Some(labels) = joined.recording.labels().cloned()
        {
            joined.recording = joined
                .recording
                .with_labels(labels.with_names(own.motion_names()))
                .map_err(ReadError::from)?;
        }
        let positions = joined.arm_positions(positions);
        let mut learning = learning.clone();
        match &mut learning {
            Learning::Afresh(settings) => settings.arm_positions = positions,
            Learning::Extending(own) => {
                self.progress(JobStage::Learning, None);
                let extended = own.extended_in(&joined.recording, &positions)?;
                return self.send_calibration(extended, &Reply::Calibrated);
            }
            Learning::Adapting(_) => {}
        }
        self.calibrate(&joined.recording, &learning, Some((&joined, protocol)))
            .await
    }

    pub(super) async fn calibrate(
        &self,
        recording: &Recording,
        learning: &Learning,
        guided: Option<(&JoinedRepetitions, Protocol)>,
    ) -> Result<(), Failure> {
        self.progress(JobStage::Learning, None);
        let settings = match learning {
            Learning::Afresh(settings) => settings,
            Learning::Adapting(own) => {
                return self.send_calibration(own.recalibrated(recording)?, &Reply::Calibrated);
            }
            Learning::Extending(own) => {
                return self.send_calibration(own.extended(recording)?, &Reply::Calibrated);
            }
        };
        let calibrator = Calibrator::new(recording, settings)?;
        let calibration = match learning.wants_units().then(|| calibrator.check_units()) {
            None => calibrator.muscles_only(),
            Some(Err(cause)) => calibrator.without_units(&cause),
            Some(Ok(())) => {
                self.send_calibration(calibrator.muscles_only(), &Reply::Calibrated)?;
                self.progress(JobStage::Searching, Some(0.0));
                let (trains, settings) = self.initial_trains(guided).await.unwrap_or_default();
                let plan = calibrator.unit_plan(&settings)?;
                let tasks =
                    (0..plan.task_count()).map(|index| calibrator.unit_task(&plan, index, &trains));
                let results = self.search(tasks, drop).await;
                self.progress(JobStage::ExtractingNeuronSynergies, None);
                calibrator.with_units(&plan, results)
            }
        };
        self.send_calibration(calibration, &Reply::Calibrated)
    }

    /// Waits for what was found in the repetitions. `None` unless all of them were searched.
    async fn initial_trains(
        &self,
        guided: Option<(&JoinedRepetitions, Protocol)>,
    ) -> Option<(Vec<Unit>, Settings)> {
        let (joined, protocol) = guided?;
        if protocol.repetition_search().is_none() {
            return Some((Vec::new(), protocol.last_search()));
        }
        let (_, blobs) = self.host.follow_up().await?;
        let trains: Vec<Vec<Unit>> = blobs
            .iter()
            .map(|blob| self.unpack(blob))
            .collect::<Option<_>>()?;
        Some((joined.initial_trains(&trains)?, protocol.last_search()))
    }

    pub(super) fn send_calibration(
        &self,
        calibration: Calibration,
        reply: &dyn Fn(Box<Calibration>, u32) -> Reply,
    ) -> Result<(), Failure> {
        let Written {
            calibration,
            checksum,
            file,
        } = Written::of(calibration)?;
        self.host
            .send(reply(Box::new(calibration), checksum), vec![file]);
        Ok(())
    }
}
