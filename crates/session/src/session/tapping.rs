//! Giving each packet, with its cue, to other programs.

use myosyn_control::Step;
use ndarray::ArrayView2;

use super::{Activity, Session};
use crate::{Cue, Event, TappedPacket};

impl Session {
    pub(super) fn cue(&self) -> Cue {
        match &self.activity {
            Activity::Recording(recorder) => {
                Cue::of_exercise(&recorder.exercise, recorder.time_s())
            }
            Activity::Playing(kind, play) => Cue::of_task(Some(*kind), &play.status),
            Activity::Block(run) => Cue::of_task(None, &run.status()),
            Activity::Checking(check) => Cue::of_motion(
                "check",
                check.progress().motion.map_or(0, |motion| motion.label),
            ),
            _ => (self.source.playback())
                .and_then(|playback| playback.cued_motion)
                .map_or_else(Cue::default, |label| Cue::of_motion("recording", label)),
        }
    }

    pub(super) fn give_tapped(
        &mut self,
        packet: ArrayView2<'_, f32>,
        step: Option<Step>,
        cue: Cue,
    ) {
        let own = (self.control.as_ref()).map(|pipeline| pipeline.method_in_effect().name());
        let controller = (self.decoder.as_ref()).map(|in_use| &*in_use.decoder.name);
        self.events.push(Event::Tapped(Box::new(TappedPacket {
            values: packet.iter().copied().collect(),
            step,
            controller: controller.or(own).map(String::from),
            simulated: self.source.is_simulated(),
            cue,
        })));
    }
}
