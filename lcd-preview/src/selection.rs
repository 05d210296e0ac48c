//! The screens, menus and languages that the user asks to see.

use crate::message::{Message, Result, suggest};
use crate::project::{Built, Project};
use crate::setting::{self, Setting};
use crate::view::View;

/// What the user asks to see. An empty list stands for all.
#[derive(Clone, Copy, Default)]
pub struct Selection<'a> {
    /// The names of screens and menus.
    pub screens: &'a [String],
    /// The names of languages.
    pub languages: &'a [String],
    /// Each must name a field that exists.
    pub settings: &'a [Setting],
}

/// The selected screens and menus in the order of the source, each in each selected language.
pub fn views<'a>(
    project: &Project,
    builds: &'a [Built],
    selection: &Selection<'_>,
) -> Result<Vec<View<'a>>> {
    let mut views: Vec<_> = builds.iter().flat_map(View::all_of).collect();
    if views.is_empty() {
        return Err(Message::new(
            "there is no `screen` or `menu` to draw; add one, or choose a build that has one with \
             `--features` or `--cfg`",
        ));
    }
    // A screen's languages stay together, even if they come from several builds.
    views.sort_by_cached_key(|view| {
        let source = &view.unit.call.source;
        let file = project
            .given()
            .iter()
            .position(|call| call.source.path == source.path);
        (file, view.head.name.span().start())
    });
    let names: Vec<_> = views.iter().flat_map(View::names).collect();
    setting::check_names(selection.settings, &names)?;
    let is_screen = filter(
        "screen",
        selection.screens,
        views.iter().map(View::name).collect(),
    )?;
    let languages = views.iter().filter_map(View::language).map(str::to_owned);
    let is_language = filter("language", selection.languages, languages.collect())?;
    views.retain(|view| is_screen(&view.name()) && view.language().is_none_or(&is_language));
    if views.is_empty() {
        return Err(Message::new(
            "none of these screens is in these languages; drop a filter",
        ));
    }
    Ok(views)
}

/// A test for the `wanted` names, or for any if there are none.
fn filter<'a>(
    kind: &str,
    wanted: &'a [String],
    known: Vec<String>,
) -> Result<impl Fn(&str) -> bool + use<'a>> {
    if let Some(name) = wanted.iter().find(|name| !known.contains(name)) {
        let remedy = suggest(name, known.iter().map(String::as_str));
        return Err(Message::new(format!("unknown {kind} `{name}`; {remedy}")));
    }
    Ok(move |name: &str| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name))
}
