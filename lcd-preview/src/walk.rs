//! One menu while the user walks it.

use std::ptr;

use lcd_runtime::menu::Input;
use lcd_runtime::menu::export::{self, Report};
use lcd_sim::Glass;
use syn::ext::IdentExt;

use crate::control::Control;
use crate::drawing::Drawing;
use crate::menu::{Navigator, State};
use crate::message::Result;
use crate::setting::{self, Setting};
use crate::view::{Item, View};

/// What the user or the application does.
#[derive(Clone, Copy, Debug)]
pub enum Action {
    /// An input for the navigator.
    Input(Input),
    /// A window of rows, or a fast turn while editing.
    Page {
        /// Towards the first row, or a greater value.
        upwards: bool,
    },
    /// Changes to the next language.
    NextLanguage,
    /// The navigator's `reset`.
    Reset,
    /// Flips the `bool` of an `if`.
    Flip {
        /// Its place among [`Walk::flags`].
        flag: usize,
    },
}

/// A menu with its values and its navigator.
pub struct Walk<'a> {
    state: State<'a>,
    navigator: Navigator,
    /// How it starts in each language, the current one first.
    languages: Vec<State<'a>>,
    /// The events so far.
    pub events: Vec<String>,
    /// Each field as the last event left it.
    reported: Vec<String>,
}

impl<'a> Walk<'a> {
    /// One for each menu. The views of one menu's languages follow each other.
    pub fn all(views: &'a [View<'a>], settings: &[Setting]) -> Result<Vec<Self>> {
        let mut states = Vec::new();
        for view in views {
            if let Item::Menu(menu) = view.item {
                states.push(State::new(view, menu, settings)?);
            }
        }
        let identity = |state: &State<'_>| (state.view.place(), state.view.name());
        let menus = states.chunk_by(|one, next| identity(one) == identity(next));
        let walk = |languages: &[State<'a>]| Self {
            state: languages[0].clone(),
            navigator: Navigator::NEW,
            languages: languages.to_vec(),
            events: Vec::new(),
            reported: described(&languages[0]),
        };
        Ok(menus.map(walk).collect())
    }

    /// The menu, in the language that it has now.
    pub fn view(&self) -> &'a View<'a> {
        self.state.view
    }

    /// Its fields, with the values that they have now.
    pub fn controls(&self) -> Vec<Control> {
        self.view().controls_of(&self.state.values)
    }

    /// Each `bool` that an `if` names, as `name = value`.
    pub fn flags(&self) -> Vec<String> {
        let describe = |&field| self.view().describe(field, &self.state.values);
        self.state.menu.flags.iter().map(describe).collect()
    }

    /// Changes fields as the application would, with no event.
    pub fn set(&mut self, settings: &[Setting]) -> Result<()> {
        let view = self.view();
        for field in 0..self.state.values.len() {
            if let Some(value) = setting::value(settings, &view.name(), &view.field(field))? {
                self.state.values[field] = value;
                self.reported[field] = view.describe(field, &self.state.values);
            }
        }
        Ok(())
    }

    /// Whether it has more than one language.
    pub fn has_languages(&self) -> bool {
        self.languages.len() > 1
    }

    /// What shows, when `scroll` fields have moved by `step`.
    pub fn glass(&self, step: u32) -> Result<Glass> {
        self.state
            .glass(export::view(&self.navigator, &self.state).scrolled(step))
    }

    /// The same, with its slots and what had to be assumed.
    pub fn drawing(&self, step: u32) -> Result<Drawing> {
        Ok(self.state.drawing(self.glass(step)?, None))
    }

    /// Does it, and notes any event.
    pub fn act(&mut self, action: Action) {
        match action {
            Action::Input(input) => self.handle(input),
            Action::Page { upwards } => {
                let (sign, height) = (if upwards { 1 } else { -1 }, self.state.menu.shape.height);
                self.handle(match self.navigator.is_editing(&self.state) {
                    true => Input::FastTurn(sign),
                    false => Input::Turn(-sign * height as i8),
                });
            }
            Action::NextLanguage => self.next_language(),
            Action::Reset => self.state.reset(&mut self.navigator),
            Action::Flip { flag } => {
                if let Some(&field) = self.state.menu.flags.get(flag) {
                    self.state.flip(field);
                    self.reported[field] = self.state.view.describe(field, &self.state.values);
                }
            }
        }
    }

    fn handle(&mut self, input: Input) {
        let Some(Report { event, element }) = self.state.handle(&mut self.navigator, input) else {
            return;
        };
        let event = &self.state.menu.events[event];
        let mut text = event.name.unraw().to_string();
        if event.has_index {
            text += &format!("({element})");
        }
        let before = std::mem::replace(&mut self.reported, described(&self.state));
        let changed = self.reported.iter().filter(|field| !before.contains(field));
        text.extend(changed.map(|field| format!(", {field}")));
        self.events.push(text);
    }

    fn next_language(&mut self) {
        self.languages.rotate_left(1);
        let next = &self.languages[0];
        if ptr::eq(next.menu, self.state.menu) {
            self.state.view = next.view;
        } else {
            // The language is behind a feature, and that build may have other rows and fields.
            (self.state, self.navigator) = (next.clone(), Navigator::NEW);
            self.reported = described(next);
        }
    }
}

/// Each field as `name = value`.
fn described(state: &State<'_>) -> Vec<String> {
    let fields = 0..state.values.len();
    fields
        .map(|field| state.view.describe(field, &state.values))
        .collect()
}
