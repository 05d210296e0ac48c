//! Lays out the glass, the keys and the events to fit the terminal.

use std::io;

use crossterm::style::Attribute;
use lcd_preview::Walk;
use lcd_sim::Glass;
use unicode_width::UnicodeWidthStr;

use super::keys::HELP;
use crate::failure::Result;
use crate::terminal::{self, Size, printable};

/// The heading, two lines of keys and the last event.
const LINES_OF_WORDS: usize = 4;

pub(super) fn lines(walk: &Walk<'_>, has_other_menus: bool, step: u32) -> Result<Vec<String>> {
    let (
        glass,
        Size {
            columns: width,
            rows: height,
        },
    ) = (walk.glass(step)?, terminal::size());
    let mut lines = vec![printable(&walk.view().heading())];
    let dots = glass.terminal().terminal_width(width);
    let plain = dots.to_string();
    if plain.lines().count() + LINES_OF_WORDS <= height
        && plain.lines().all(|it| it.width() <= width)
    {
        let dots = dots.colour(terminal::has_colour(&io::stdout())).to_string();
        lines.extend(dots.lines().map(str::to_owned));
    } else {
        lines.extend(as_text(&glass));
    }
    lines.extend([
        HELP.to_owned(),
        printable(&other_keys(walk, has_other_menus)),
    ]);
    let events = walk.events.iter().enumerate().rev();
    lines.extend(
        events
            .map(|(index, event)| printable(&format!("event {}: {event}", index + 1)))
            .take(height),
    );
    lines.truncate(height);
    Ok(lines)
}

/// A character for each cell, for a terminal that has no room for the dots.
fn as_text(glass: &Glass) -> Vec<String> {
    let rows = glass.rows();
    let rule = "─".repeat(rows[0].chars().count());
    let line = |(row, text): (usize, &String)| {
        let cell = |(column, character): (usize, char)| match glass
            .cursors()
            .iter()
            .any(|it| (it.column, it.row) == (column, row))
        {
            true => format!(
                "{}{character}{}",
                Attribute::Underlined,
                Attribute::NoUnderline
            ),
            false => character.to_string(),
        };
        format!(
            "│{}│",
            text.chars().enumerate().map(cell).collect::<String>()
        )
    };
    let mut lines = vec![format!("╭{rule}╮")];
    lines.extend(rows.iter().enumerate().map(line));
    lines.push(format!("╰{rule}╯"));
    lines
}

/// The keys that not every menu has.
fn other_keys(walk: &Walk<'_>, has_other_menus: bool) -> String {
    let mut keys = vec!["r reset".to_owned()];
    keys.extend(walk.has_languages().then(|| "l language".to_owned()));
    keys.extend(has_other_menus.then(|| "Tab next menu".to_owned()));
    let flags = ('1'..='9').zip(walk.flags());
    keys.extend(flags.map(|(key, flag)| format!("{key} {flag}")));
    keys.join("   ")
}
