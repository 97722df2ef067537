//! Installing the service worker, and hearing of a newer version.

use gloo::{events::EventListener, utils::window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    ServiceWorker, ServiceWorkerContainer, ServiceWorkerRegistration, ServiceWorkerState,
};
use yew::Callback;

use crate::{browser::to_js, workers};

#[derive(Clone, Default, PartialEq)]
pub enum Offline {
    /// The site is not kept yet, or cannot be.
    #[default]
    Unavailable,
    Ready,
    /// A newer version is whole, and waits.
    Update(ServiceWorker),
    /// It cannot take over while other tabs use the old one.
    Blocked(ServiceWorker),
}

/// For the service worker: the script to keep, or to take over.
#[derive(serde::Serialize)]
struct Instruction {
    script: Option<String>,
    update: bool,
}

fn container() -> Option<ServiceWorkerContainer> {
    Some(window().navigator().service_worker()).filter(|container| container.is_object())
}

/// Registers the service worker, and reports what comes of it.
pub fn keep_site(report: Callback<Offline>) {
    spawn_local(async move { _ = register(report).await });
}

async fn register(report: Callback<Offline>) -> Option<()> {
    let container = container()?;
    let registered = JsFuture::from(container.register("service-worker.js"))
        .await
        .ok()?;
    let registration: ServiceWorkerRegistration = registered.dyn_into().ok()?;
    let look = {
        let (registration, container) = (registration.clone(), container.clone());
        Callback::from(
            move |()| match (registration.waiting(), registration.active()) {
                (Some(newer), Some(_)) => report.emit(Offline::Update(newer)),
                _ if container.controller().is_some() => report.emit(Offline::Ready),
                (_, Some(first)) if first.state() == ServiceWorkerState::Activated => {
                    _ = first.post_message(&to_js(&Instruction {
                        script: workers::glue(),
                        update: false,
                    }));
                }
                _ => {}
            },
        )
    };
    let on = |target: &web_sys::EventTarget, name, look: Callback<()>| {
        EventListener::new(target, name, move |_| look.emit(())).forget();
    };
    let follow = {
        let (registration, look) = (registration.clone(), look.clone());
        Callback::from(move |()| {
            for worker in [
                registration.installing(),
                registration.waiting(),
                registration.active(),
            ]
            .iter()
            .flatten()
            {
                on(worker, "statechange", look.clone());
            }
            look.emit(());
        })
    };
    on(&container, "controllerchange", look);
    on(&registration, "updatefound", follow.clone());
    follow.emit(());
    Some(())
}

/// Has the newer version take over, and loads it.
pub fn update(newer: ServiceWorker, report: Callback<Offline>) {
    let Some(container) = container() else {
        return;
    };
    let worker = newer.clone();
    let reload = EventListener::new(&newer, "statechange", move |_| {
        if worker.state() == ServiceWorkerState::Activated {
            _ = window().location().reload();
        }
    });
    _ = newer.post_message(&to_js(&Instruction {
        script: None,
        update: true,
    }));
    // Once refused, a later takeover must not reload the page under whatever is going on by then.
    EventListener::once(&container, "message", move |_| {
        drop(reload);
        report.emit(Offline::Blocked(newer));
    })
    .forget();
}
