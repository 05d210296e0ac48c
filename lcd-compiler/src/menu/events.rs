//! Names what a menu reports.

use std::collections::HashMap;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;

use crate::errors::Errors;
use crate::model::Event;

/// What reports an event. Rows that do the same share one, unless they have names.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Cause {
    Closed,
    Action(Ident),
    Edit(Ident),
    Pick(Ident),
    Open {
        path: String,
        name: Ident,
        after_pick: bool,
    },
}

#[derive(Default)]
pub(super) struct Events {
    known: HashMap<Ident, Known>,
    /// The menu's own, from `Closed`, which is number `MENU_CLOSED`.
    pub(super) own: Vec<Event>,
    /// Those that hold the events of other menus.
    pub(super) opened: Vec<Event>,
}

struct Known {
    cause: Cause,
    number: usize,
}

impl Events {
    pub(super) fn new(errors: &mut Errors) -> Self {
        let mut events = Self::default();
        events.number(Cause::Closed, None, errors);
        events
    }

    /// Its index among the own or the opened ones. It takes the name of its `row`, if that has one.
    pub(super) fn number(
        &mut self,
        cause: Cause,
        row: Option<&Ident>,
        errors: &mut Errors,
    ) -> usize {
        let Some(name) = row.cloned().or_else(|| errors.keep(cause.name())) else {
            return 0;
        };
        if let Some(known) = self.known.get(&name.unraw()) {
            if known.cause == cause {
                return known.number;
            }
            let remedy = match cause {
                Cause::Action(_) => "choose another name here",
                _ => "choose another name here, with `as Name` after the row's text",
            };
            let message = format!(
                "this and {} would both report `{name}`; {remedy}",
                known.cause.quoted()
            );
            errors.add(name.span(), message);
            if matches!(cause, Cause::Open { .. }) == matches!(known.cause, Cause::Open { .. }) {
                return known.number;
            }
            return 0;
        }
        let list = match cause {
            Cause::Open { .. } => &mut self.opened,
            _ => &mut self.own,
        };
        let (number, key) = (list.len(), name.unraw());
        list.push(Event {
            name,
            has_index: matches!(
                cause,
                Cause::Pick(_)
                    | Cause::Open {
                        after_pick: true,
                        ..
                    }
            ),
            meaning: cause.meaning(),
        });
        self.known.insert(key, Known { cause, number });
        number
    }
}

impl Cause {
    fn name(&self) -> syn::Result<Ident> {
        let field = match self {
            Self::Closed => return Ok(Ident::new("Closed", Span::call_site())),
            Self::Action(name) | Self::Open { name, .. } => return Ok(name.clone()),
            Self::Edit(field) | Self::Pick(field) => field,
        };
        let capitalised = |word: &str| {
            let mut letters = word.chars();
            let first = letters.next().into_iter().flat_map(char::to_uppercase);
            first.chain(letters).collect::<String>()
        };
        let text: String = field
            .unraw()
            .to_string()
            .split('_')
            .map(capitalised)
            .collect();
        let is_name = text.starts_with(char::is_alphabetic) && text != "Self";
        is_name
            .then(|| Ident::new(&text, field.span()))
            .ok_or_else(|| {
                let message =
                    format!("the event of `{field}` cannot be called `{text}`; rename the field");
                syn::Error::new(field.span(), message)
            })
    }

    fn quoted(&self) -> String {
        match self {
            Self::Closed => "leaving the menu".to_owned(),
            Self::Action(name) => format!("`action {name}`"),
            Self::Edit(field) => format!("`edit {field}`"),
            Self::Pick(field) => format!("`pick {field}`"),
            Self::Open { path, .. } => format!("`open {path}`"),
        }
    }

    fn meaning(&self) -> String {
        match self {
            Self::Closed => "The user left the menu, or it timed out.".to_owned(),
            Self::Action(_) => "The user selected a row with this action.".to_owned(),
            Self::Edit(field) => format!("The user kept an edit of `{}`.", field.unraw()),
            Self::Pick(field) => format!(
                "The user picked the name at this index of `{}`.",
                field.unraw()
            ),
            Self::Open {
                path, after_pick, ..
            } => {
                let index = if *after_pick {
                    ", after the index that was picked"
                } else {
                    ""
                };
                format!("A `{path}Event` of the opened menu{index}.")
            }
        }
    }
}
