//! The last few seconds of frames. They reach canvases from here, never through component state.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use myosyn_control::Step;
use myosyn_devices::HandReading;
use myosyn_session::Frame;

/// Five seconds of packets.
pub const KEPT_FRAMES: usize = 80;

#[derive(Default)]
pub struct History {
    /// Changes whenever the frames do.
    pub version: u64,
    pub frames: VecDeque<Frame>,
    /// The time and the effort through the latest exercise.
    pub efforts: Vec<[f32; 2]>,
    pub real_hand: Option<HandReading>,
}

impl History {
    pub fn latest(&self) -> Option<&Frame> {
        self.frames.back()
    }

    pub fn step(&self) -> Option<&Step> {
        self.latest()?.step.as_ref()
    }

    pub fn commands(&self) -> [f32; 2] {
        self.step().map_or([0.0; 2], |step| step.commands)
    }

    /// The six commanded positions and a real hand's own, while it is driven by them.
    pub fn real_fingers(&self) -> Option<[[f32; 6]; 2]> {
        Some([self.step()?.fingers?, self.real_hand.as_ref()?.fingers?])
    }
}

#[derive(Clone, Default)]
pub struct Feed(Rc<RefCell<History>>);

impl PartialEq for Feed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

thread_local! {
    static SHARED: Feed = Feed::default();
}

impl Feed {
    pub fn shared() -> Self {
        SHARED.with(Self::clone)
    }

    pub fn read<T>(&self, read: impl FnOnce(&History) -> T) -> T {
        read(&self.0.borrow())
    }

    pub fn push(&self, frame: Frame) {
        let mut history = self.0.borrow_mut();
        if let Some(now) = frame.exercise {
            if history
                .efforts
                .last()
                .is_some_and(|[time_s, _]| *time_s >= now.time_s)
            {
                history.efforts.clear();
            }
            history.efforts.push([now.time_s, now.effort]);
        }
        if history.frames.len() == KEPT_FRAMES {
            history.frames.pop_front();
        }
        history.frames.push_back(frame);
        history.version += 1;
    }

    /// No plot shows it, so the version stays.
    pub fn set_real_hand(&self, reading: Option<HandReading>) {
        self.0.borrow_mut().real_hand = reading;
    }

    pub fn clear(&self) {
        let mut history = self.0.borrow_mut();
        *history = History {
            version: history.version + 1,
            real_hand: history.real_hand.take(),
            ..History::default()
        };
    }
}
