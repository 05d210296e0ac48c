//! Resolves the names in rows, labels and types, and translates the rows.

mod body;
mod choices;
mod declare;
mod items;
mod scope;
mod types;

pub(crate) use body::{FieldNames, Item, resolve, resolve_among};
pub(crate) use declare::declare;
pub(crate) use items::check_items;
pub(crate) use scope::{NamedChoice, Scope};
