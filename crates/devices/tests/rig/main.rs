//! Finding devices, and driving a hand from a real Myo recording.

mod assessing;
mod finding;
mod grasping;
mod world;
