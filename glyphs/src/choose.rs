//! Takes from a text file the glyphs that the options ask for.

use std::collections::HashMap;

use crate::entry::{Content, Definition, HIGH_BITS, OTHER_LANGUAGES, defined_twice};
use crate::error::{Error, excerpt};
use crate::options::{Options, Wanted};
use crate::picture::Picture;
use crate::suggest::nearest;

pub(crate) fn glyphs(
    entries: &[Definition],
    options: &Options,
    wanted: Wanted,
) -> Result<Vec<Picture>, Error> {
    if let Some(name) = &options.name {
        return named(entries, name);
    }
    check_all(entries)?;
    let glyphs = entries.iter().filter_map(|entry| entry.content.glyphs());
    let glyphs: Vec<Picture> = glyphs.flatten().cloned().collect();
    if wanted == Wanted::Picture && glyphs.len() > 1 && options.index.is_none() {
        let remedy = match &names(entries)[..] {
            names @ [_, _, ..] => pick_by_name(names),
            _ => "`{ index: 0 }`".into(),
        };
        let count = glyphs.len();
        return Err(Error::new(format!(
            "the file holds {count} glyphs; pick one with {remedy}"
        )));
    }
    Ok(glyphs)
}

fn named(entries: &[Definition], name: &str) -> Result<Vec<Picture>, Error> {
    let all = entries.iter().filter(|entry| entry.is_called(name));
    let mut arrays = all.clone().filter(|entry| entry.content.has_numbers());
    let entry = match (arrays.next().or(all.clone().next()), arrays.next()) {
        (Some(first), Some(second)) => return Err(defined_twice(name, first.line, second.line)),
        (Some(entry), None) => entry,
        (None, _) => return Err(unknown_name(name, entries)),
    };
    match &entry.content {
        Content::Glyphs(glyphs) | Content::Doubtful { glyphs, .. } => Ok(glyphs.clone()),
        Content::Broken(error) | Content::Other(error) | Content::NoNumbers(Some(error)) => {
            Err(no_glyph(entry, error, ""))
        }
        Content::NoNumbers(None) => {
            let why = Error::new("it is not a plain list of numbers; name an array of rows");
            Err(no_glyph(entry, &why, "").in_option("name"))
        }
    }
}

/// Checks that the file has glyphs, and that none is lost to a mistake or to its namesake.
pub(crate) fn check_all(entries: &[Definition]) -> Result<(), Error> {
    let mut firsts: HashMap<&str, &Definition> = HashMap::new();
    for entry in entries {
        let name = match (&entry.name, &entry.content) {
            (None, _) | (_, Content::NoNumbers(_)) => continue,
            (Some(name), _) => name,
        };
        if let Content::Broken(error) = &entry.content {
            let others = match &names(entries)[..] {
                [] => String::new(),
                names => format!("; or pick another with {}", pick_by_name(names)),
            };
            return Err(no_glyph(entry, error, &others));
        }
        if let Some(first) = firsts.insert(name, entry) {
            if first.content.glyphs().or(entry.content.glyphs()).is_some() {
                return Err(defined_twice(name, first.line, entry.line));
            }
        }
    }
    match entries.iter().any(|entry| entry.content.glyphs().is_some()) {
        true => Ok(()),
        false => Err(none_found(entries)),
    }
}

/// What a macro must say of the glyphs that it takes, and of what could be one and is skipped.
pub(crate) fn warnings(entries: &[Definition], options: &Options) -> Vec<Error> {
    let warning = |entry: &Definition| {
        let name = excerpt(entry.name.as_deref()?);
        let is_taken = match &options.name {
            Some(wanted) => entry.is_called(wanted),
            None => entry.content.glyphs().is_some(),
        };
        let message = if is_taken && entry.has_high_bits {
            format!("`{name}` is cut to five dots across, as {HIGH_BITS}")
        } else if options.name.is_none() && entry.has_glyph_shape {
            let (reason, remedy) = (entry.reason()?, take_anyway(entry));
            format!("`{name}` could be a glyph, but is skipped, as {reason}{remedy}")
        } else {
            return None;
        };
        Some(Error::on_line(entry.line, message))
    };
    entries.iter().filter_map(warning).collect()
}

fn take_anyway(entry: &Definition) -> String {
    match (&entry.content, &entry.name) {
        (Content::Doubtful { .. }, Some(name)) => {
            format!(
                "; take it all the same with `{{ name: {:?} }}`",
                excerpt(name)
            )
        }
        _ => String::new(),
    }
}

fn none_found(entries: &[Definition]) -> Error {
    let skipped = (entries.iter()).filter_map(|entry| Some((entry, entry.reason()?)));
    let likeliest = skipped.min_by_key(|(entry, _)| {
        let is_doubtful = matches!(entry.content, Content::Doubtful { .. });
        (!entry.has_glyph_shape, !is_doubtful)
    });
    let Some((entry, reason)) = likeliest else {
        return Error::new(format!(
            "found no array of eight numbers from 0 to 31, one for each row; {OTHER_LANGUAGES}"
        ));
    };
    let name = excerpt(entry.name.as_deref().unwrap_or_default());
    let (line, remedy) = (entry.line, take_anyway(entry));
    Error::new(format!(
        "the file holds nothing that can only be a glyph: `{name}` on line {line} is skipped, as {reason}{remedy}"
    ))
}

fn no_glyph(entry: &Definition, why: &Error, more: &str) -> Error {
    let name = excerpt(entry.name.as_deref().unwrap_or_default());
    let message = format!("`{name}` is no glyph: {}{more}", why.cause());
    Error::on_line(why.line().unwrap_or(entry.line), message)
}

fn unknown_name(name: &str, entries: &[Definition]) -> Error {
    let is_rows =
        |entry: &&Definition| !matches!(entry.content, Content::NoNumbers(_) | Content::Other(_));
    let names: Vec<&str> = entries
        .iter()
        .filter(is_rows)
        .flat_map(|e| e.name.as_deref())
        .collect();
    let remedy = match nearest(name, names.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None if !names.is_empty() => format!("the file has {}", listed(&names)),
        None if entries.iter().any(|entry| is_rows(&entry)) => {
            "the file has no names, so use `{ index: 0 }`".into()
        }
        None => "the file has no array of rows at all".into(),
    };
    let name = excerpt(name);
    Error::new(format!("no glyph is named `{name}`; {remedy}")).in_option("name")
}

/// The names of the glyphs that are taken.
fn names(entries: &[Definition]) -> Vec<&str> {
    let taken = entries
        .iter()
        .filter(|entry| entry.content.glyphs().is_some());
    taken.flat_map(|entry| entry.name.as_deref()).collect()
}

fn pick_by_name(names: &[&str]) -> String {
    format!("`{{ name: {:?} }}`; it has {}", names[0], listed(names))
}

fn listed(names: &[&str]) -> String {
    const MAX_LISTED: usize = 12;
    match names.split_at_checked(MAX_LISTED) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
