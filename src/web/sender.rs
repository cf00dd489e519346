//! How components read the app and send it actions.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::editor::{EditorAction, GameChange};
use crate::app::{Action, App};
use crate::web::browser::crash;

impl Reducible for App {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        // What has just been typed is kept even if reading it is what panics.
        match &action {
            Action::Editor(EditorAction::Change(GameChange::Text(text))) => {
                crash::remember(&text.as_str().into());
            }
            _ => crash::remember(&self.session.document().text),
        }
        Rc::make_mut(&mut self).apply(action);
        crash::remember(&self.session.document().text);
        self
    }
}

/// Sends actions to the app, and makes callbacks that send them.
#[derive(Clone, PartialEq)]
pub(crate) struct Sender(pub UseReducerDispatcher<App>);

impl Sender {
    pub fn send(&self, action: impl Into<Action>) {
        self.0.dispatch(action.into());
    }

    /// A callback that sends this action.
    pub fn of<E>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.with(move |_| action.clone())
    }

    /// A callback that sends an action, if its event makes one.
    pub fn maybe<E, A: Into<Action>>(
        &self,
        make: impl Fn(E) -> Option<A> + 'static,
    ) -> Callback<E> {
        let sender = self.clone();
        Callback::from(move |event| {
            if let Some(action) = make(event) {
                sender.send(action);
            }
        })
    }

    /// A callback that sends an action made from its event.
    pub fn with<E, A: Into<Action>>(&self, make: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.maybe(move |event| Some(make(event)))
    }
}

/// The properties of a component that may show any part of the app, and so is drawn again after
/// every action. One that shows less takes only the parts that it shows.
#[derive(Clone, PartialEq, Properties)]
pub(crate) struct AppProps {
    pub app: UseReducerHandle<App>,
    pub sender: Sender,
}

impl AppProps {
    /// A handle for reading the app from a listener or a callback that outlives this render.
    pub fn latest(&self) -> LatestApp {
        LatestApp(self.app.clone())
    }
}

/// Reads the app's latest state, which may not have been drawn yet.
///
/// Yew's handle keeps alive every state that has been read through it, so a handle that lives long
/// leaks a copy of the app at each action. This type reads through a fresh handle each time.
pub(crate) struct LatestApp(UseReducerHandle<App>);

impl LatestApp {
    pub fn get(&self) -> UseReducerHandle<App> {
        self.0.clone()
    }
}
