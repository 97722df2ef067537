//! The root component, and the handle through which every other one sees and changes the state.

use std::{ops::Deref, rc::Rc};

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::window,
};
use myosyn_devices::Request;
use myosyn_profile::Side;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::{
    components::{Footer, Header, Notices, SafetyBar, StorageWarnings},
    feed::Feed,
    pages::Page,
    state::{Action, Controller, Message, State},
};

#[derive(Clone)]
pub struct App {
    state: Rc<State>,
    pub feed: Feed,
    pub act: Callback<Action>,
}

impl App {
    /// A handler that takes this action, whatever the event.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.act.reform(move |_| action.clone())
    }

    /// A handler that takes the action which the event calls for, if any.
    pub fn on_some<E: 'static>(
        &self,
        choose: impl Fn(E) -> Option<Action> + 'static,
    ) -> Callback<E> {
        let act = self.act.filter_reform(choose);
        Callback::from(move |event| _ = act.emit(event))
    }
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

/// The properties of a component that needs nothing else.
#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub app: App,
}

pub struct Root {
    controller: Controller,
    main: NodeRef,
    _listeners: [EventListener; 6],
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let [navigate, choose, stop, leave, hide] =
            [(); 5].map(|()| context.link().callback(Message::Person));
        // Left alone, the browser would leave the page to show a dropped file.
        let on_drag = |name, mut dropped: Box<dyn FnMut(&DragEvent)>| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                event.prevent_default();
                dropped(event.unchecked_ref());
            })
        };
        let choose = move |event: &DragEvent| {
            let Some(files) = event.data_transfer().as_ref().map(crate::dropped::files) else {
                return;
            };
            let choose = choose.clone();
            wasm_bindgen_futures::spawn_local(async move {
                let refuse = |problem: &str| Action::Report(problem.into());
                choose.emit(files.await.map_or_else(refuse, Action::Drop));
            });
        };
        // In the capture phase, so that nothing on the page can swallow the key.
        let first = EventListenerOptions::run_in_capture_phase();
        let on_escape =
            EventListener::new_with_options(&window(), "keydown", first, move |event| {
                if event
                    .dyn_ref::<KeyboardEvent>()
                    .is_some_and(|event| event.key() == "Escape")
                {
                    stop.emit(Action::Request(Request::Stop));
                }
            });
        // The page may have been opened by a link.
        navigate.emit(Action::in_address());
        // Or its first button may have been pressed while the module was on its way.
        if gloo::utils::body().has_attribute("data-wants-demonstration") {
            navigate.emit(Action::Demonstrate);
        }
        Self {
            controller: Controller::new(
                context.link().callback(|message| message),
                Page::in_address(),
            ),
            main: NodeRef::default(),
            _listeners: [
                EventListener::new(&window(), "hashchange", move |_| {
                    navigate.emit(Action::in_address());
                }),
                EventListener::new(&window(), "pagehide", move |_| {
                    leave.emit(Action::Request(Request::Leave));
                }),
                EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| {
                    hide.emit(Action::Hidden(gloo::utils::document().hidden()));
                }),
                on_escape,
                on_drag("dragover", Box::new(|_| {})),
                on_drag("drop", Box::new(choose)),
            ],
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        self.controller.update(message)
    }

    /// A new page gets its title, and the keyboard unless something on it has taken that.
    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        let (document, page) = (gloo::utils::document(), self.controller.state.page);
        let title = format!("{} · Myosyn", page.title());
        let is_new = document.title() != title;
        if is_new {
            document.set_title(&title);
        }
        let is_adrift = document
            .active_element()
            .is_none_or(|element| element.tag_name() == "BODY");
        if is_new && !is_first && is_adrift {
            crate::hooks::focus(&self.main);
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let app = App {
            state: Rc::new(self.controller.state.clone()),
            feed: self.controller.feed.clone(),
            act: context.link().callback(Message::Person),
        };
        html! {
            <>
                <SafetyBar app={app.clone()} />
                <Header app={app.clone()} />
                <StorageWarnings app={app.clone()} />
                <main ref={&self.main} tabindex="-1" class={(app.shelf.profile.side == Side::Left).then_some("left-handed")}>{ app.page.view(&app) }</main>
                <Footer app={app.clone()} />
                <Notices {app} />
            </>
        }
    }
}
