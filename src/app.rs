//! The one state, and the handle through which a view sees it and acts on it.

use std::{
    cell::RefCell,
    collections::VecDeque,
    ops::Deref,
    rc::{Rc, Weak},
};

use myosyn_app::{Action, Effect, Message, State};
use myosyn_messages::Text;
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::{blobs, browser, feed::Feed, runner::Runner};

thread_local! {
    static STATE: RefCell<Option<State>> = const { RefCell::new(None) };
    static RUNNER: RefCell<Runner> = RefCell::new(Runner::new());
    /// Messages that an effect gave rise to at once.
    static WAITING: RefCell<VecDeque<Message>> = RefCell::default();
    static VIEWS: RefCell<Vec<Weak<RefCell<Option<View>>>>> = RefCell::default();
}

/// A component, with the clone of the state that it last drew from.
struct View {
    drawn: Rc<State>,
    redraw: UseForceUpdateHandle,
}

/// It cannot be cloned into a handler, which would then read a state that may be outdated.
pub struct App {
    state: Rc<State>,
    pub feed: Feed,
    pub act: Callback<Action>,
}

pub fn start() {
    let (state, effects) = State::new(&browser::environment(), browser::moment());
    STATE.set(Some(state));
    effects.into_iter().for_each(run);
}

/// Looks at the state as it is now.
pub fn read<T>(read: impl FnOnce(&State) -> T) -> T {
    STATE.with_borrow(|state| read(state.as_ref().expect_throw("the app has started")))
}

pub fn dispatch(message: Message) {
    WAITING.with_borrow_mut(|waiting| waiting.push_back(message));
    if RUNNER.with(|runner| runner.try_borrow_mut().is_err()) {
        return;
    }
    while let Some(message) = WAITING.with_borrow_mut(VecDeque::pop_front) {
        let effects = STATE.with_borrow_mut(|state| {
            state
                .as_mut()
                .map(|state| state.update(message, browser::moment()))
        });
        RUNNER.with_borrow_mut(|runner| {
            effects
                .into_iter()
                .flatten()
                .for_each(|effect| runner.run(effect));
        });
    }
    let views = VIEWS.with_borrow_mut(|views| {
        views.retain(|view| view.strong_count() > 0);
        views.clone()
    });
    for view in views.iter().filter_map(Weak::upgrade) {
        let outdated = view
            .borrow_mut()
            .take_if(|view| read(|state| view.drawn.is_outdated_by(state)));
        match outdated {
            Some(view) => view.redraw.force_update(),
            None => view.borrow_mut().iter_mut().for_each(View::let_go),
        }
    }
    blobs::release_unwanted();
}

/// Carries out an effect that needs nothing of the state.
pub fn run(effect: Effect) {
    RUNNER.with_borrow_mut(|runner| runner.run(effect));
    WAITING
        .with_borrow_mut(VecDeque::pop_front)
        .into_iter()
        .for_each(dispatch);
}

impl View {
    /// Gives up the parts that it has not read, or they would keep a deleted recording in memory.
    fn let_go(&mut self) {
        if let Some(drawn) = Rc::get_mut(&mut self.drawn) {
            read(|state| drawn.catch_up_with(state));
        }
    }
}

/// The state. The component is drawn again when a part that it has read of it changes, and only then.
#[hook]
pub fn use_app() -> App {
    let (view, redraw) = (use_mut_ref(|| None), use_force_update());
    if Rc::weak_count(&view) == 0 {
        VIEWS.with_borrow_mut(|views| views.push(Rc::downgrade(&view)));
    }
    let state = Rc::new(read(State::clone));
    *view.borrow_mut() = Some(View {
        drawn: state.clone(),
        redraw: redraw.clone(),
    });
    let act = Callback::from(move |action| {
        dispatch(Message::Action(action));
        // A choice that was refused has to go back to what it was.
        if read(|state| state.person.notice.is_some() || state.person.question.is_some()) {
            redraw.force_update();
        }
    });
    App {
        state,
        feed: Feed::shared(),
        act,
    }
}

impl App {
    /// A handler that takes this action, whatever the event.
    pub fn on<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.act.reform(move |_| action.clone())
    }

    /// A handler that takes the action which the event calls for.
    pub fn on_each<E: 'static, A: Into<Action>>(
        &self,
        choose: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        self.act.reform(move |event| choose(event).into())
    }

    /// What a text field does with its typing: takes the action that it calls for, or refuses it.
    pub fn on_typed<A: Into<Action>>(
        &self,
        read: impl Fn(String) -> Result<A, Text> + 'static,
    ) -> Callback<String, Result<(), Text>> {
        let act = self.act.clone();
        Callback::from(move |typed| read(typed).map(|action| act.emit(action.into())))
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
