//! The 3D hand.

use myosyn_hand::{Object, describe};
use web_sys::Element;
use yew::prelude::*;

use super::warnings;
use crate::{
    feed::{Feed, History},
    hooks::{use_animation, use_reading},
    stage::{self, Scene, Slot},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Pose {
    /// As the pipeline commands.
    Live,
    /// As a real hand reports.
    Real,
    /// These motor commands, with this caption.
    Shown([f32; 2], &'static str),
}

impl Pose {
    fn commands(self, history: &History) -> [f32; 2] {
        match self {
            Self::Live => history.commands(),
            Self::Real => (history.real_hand.as_ref()).map_or([0.0; 2], |hand| hand.position),
            Self::Shown(commands, _) => commands,
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct HandProps {
    pub feed: Feed,
    pub pose: Pose,
    #[prop_or_default]
    pub object: Option<Object>,
    #[prop_or_default]
    pub turn_rad: f32,
}

#[component]
pub fn Hand(props: &HandProps) -> Html {
    let (pose, object, turn_rad) = (props.pose, props.object, props.turn_rad);
    let node = use_node_ref();
    let problem = use_state_eq(|| None);
    let caption = use_reading(&props.feed, move |history| match pose {
        Pose::Shown(_, caption) => caption,
        _ => describe(pose.commands(history)),
    });
    let (parent, feed, set_problem) = (node.clone(), props.feed.clone(), problem.setter());
    use_animation(move |time_ms| {
        let commands = feed.read(|history| pose.commands(history));
        let slot = if pose == Pose::Real {
            Slot::Beside
        } else {
            Slot::Main
        };
        let scene = Scene {
            commands,
            object,
            turn_rad,
        };
        if let Some(parent) = parent.cast::<Element>() {
            set_problem.set(stage::show(slot, &parent, scene, time_ms).err());
        }
    });
    html! {
        <figure class="hand">
            <div ref={node} role="img" aria-label="The soft hand" />
            { warnings(problem.iter().map(|problem| format!("{problem} Everything else works without it."))) }
            <figcaption>{ caption }</figcaption>
        </figure>
    }
}
