//! Parts of the state that know whether they have been read and whether they have changed.

use std::{
    cell::Cell,
    ops::{Deref, DerefMut},
    rc::Rc,
};

/// A part of the state. Its clones share the value until one is changed, and each notes by itself
/// whether it has been read. A view that draws from a clone of the state thus knows what it shows.
#[derive(Default)]
pub struct Tracked<T> {
    value: Rc<T>,
    was_read: Cell<bool>,
}

impl<T> Tracked<T> {
    pub(crate) fn new(value: T) -> Self {
        Self {
            value: Rc::new(value),
            was_read: Cell::new(false),
        }
    }

    pub(crate) fn set(&mut self, value: T) {
        self.value = Rc::new(value);
    }

    /// Sets it unless it has this value already, which spares its views.
    pub(crate) fn set_if_new(&mut self, value: T)
    where
        T: PartialEq,
    {
        if *self.value != value {
            self.set(value);
        }
    }

    /// Whether this has been read, and `later` has another value.
    pub(crate) fn is_outdated_by(&self, later: &Self) -> bool {
        self.was_read.get() && !Rc::ptr_eq(&self.value, &later.value)
    }

    /// Takes the value of `later`, and keeps knowing whether it has been read.
    pub(crate) fn catch_up_with(&mut self, later: &Self) {
        self.value.clone_from(&later.value);
    }
}

impl<T> Tracked<Option<T>> {
    /// Empties it, and spares its views if it was empty.
    pub(crate) fn clear(&mut self) {
        if self.value.is_some() {
            self.set(None);
        }
    }
}

impl<T> Clone for Tracked<T> {
    fn clone(&self) -> Self {
        Self {
            value: self.value.clone(),
            was_read: Cell::new(false),
        }
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.was_read.set(true);
        &self.value
    }
}

impl<T: Clone> DerefMut for Tracked<T> {
    fn deref_mut(&mut self) -> &mut T {
        Rc::make_mut(&mut self.value)
    }
}

/// A large value that is equal only to itself, and so is quick to compare.
#[derive(Default)]
pub struct Shared<T>(pub Rc<T>);

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
