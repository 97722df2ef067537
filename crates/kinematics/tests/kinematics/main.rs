//! The one-motor hand, and the three assessments, against closed forms.

mod files;
mod measures;
mod one_motor;
mod procedures;
mod support;
