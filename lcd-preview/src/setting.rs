//! `--set [SCREEN.]FIELD=VALUE`

use std::fmt;
use std::str::FromStr;

use crate::field::Field;
use crate::message::{Message, Result, suggest};
use crate::nesting;
use crate::parse::parse;
use crate::value::Value;

/// A value for a field, read from `[SCREEN.]FIELD=VALUE`.
#[derive(Clone)]
pub struct Setting {
    /// Nothing for every screen that has such a field.
    screen: Option<String>,
    field: String,
    value: String,
}

/// What a setting can name in one screen.
pub(crate) struct Names {
    pub(crate) screen: String,
    pub(crate) fields: Vec<String>,
}

impl FromStr for Setting {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let (name, value) = text
            .split_once('=')
            .ok_or("write a field and its value, as in `temp=215` or `Home.mode=Alarm`")?;
        if (value.parse()).is_ok_and(|tokens| nesting::too_deep(&tokens).is_some()) {
            return Err(nesting::refusal());
        }
        let (screen, field) = match name.split_once('.') {
            Some((screen, field)) => (Some(screen.to_owned()), field),
            None => (None, name),
        };
        Ok(Self {
            screen,
            field: field.to_owned(),
            value: value.to_owned(),
        })
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let screen = self
            .screen
            .as_ref()
            .map_or(String::new(), |name| format!("{name}."));
        write!(formatter, "`--set {screen}{}={}`", self.field, self.value)
    }
}

/// Refuses a setting that no screen has a field for.
pub(crate) fn check_names(settings: &[Setting], screens: &[Names]) -> Result<()> {
    for setting in settings {
        let check = |kind: &str, name: &String, known: Vec<String>| {
            if known.contains(name) {
                return Ok(());
            }
            let remedy = suggest(name, known.iter().map(String::as_str));
            Err(Message::new(format!(
                "{setting}: unknown {kind} `{name}`; {remedy}"
            )))
        };
        if let Some(screen) = &setting.screen {
            check(
                "screen",
                screen,
                screens.iter().map(|names| names.screen.clone()).collect(),
            )?;
        }
        let screens = screens.iter().filter(|names| setting.is_for(&names.screen));
        let fields = screens.flat_map(|names| names.fields.clone());
        check("field", &setting.field, fields.collect())?;
    }
    Ok(())
}

/// The setting of a field. One that names the screen wins, and then the last.
pub(crate) fn find<'a>(settings: &'a [Setting], screen: &str, field: &str) -> Option<&'a Setting> {
    settings
        .iter()
        .filter(|setting| setting.field == field && setting.is_for(screen))
        .max_by_key(|setting| setting.screen.is_some())
}

/// The value that is set for a field.
pub(crate) fn value(
    settings: &[Setting],
    screen: &str,
    field: &Field<'_>,
) -> Result<Option<Value>> {
    let name = field.name();
    let read = |setting: &Setting| {
        let refusal = |takes| Message::new(format!("{setting}: `{screen}.{name}` {takes}"));
        parse(field, &setting.value).map_err(refusal)
    };
    find(settings, screen, &name).map(read).transpose()
}

impl Setting {
    fn is_for(&self, screen: &str) -> bool {
        self.screen.as_ref().is_none_or(|name| name == screen)
    }
}
