//! Klipper's `[display_glyph NAME]` sections.

use crate::art::drawing;
use crate::cell::{CELL_WIDTH, CellSize};
use crate::entry::{Content, Definition};
use crate::error::{Error, counted};
use crate::picture::Picture;

const ROWS: usize = CellSize::Dots5x8.rows();

struct Section<'a> {
    name: &'a str,
    line: usize,
    data: Vec<Data<'a>>,
}

/// The value of one `hd44780_data`.
struct Data<'a> {
    line: usize,
    rows: Vec<&'a str>,
    lines: Vec<usize>,
}

pub(super) fn read(text: &str, size: CellSize) -> Option<Vec<Definition>> {
    let sections = sections(text);
    let drawn = sections.iter().filter(|section| !section.data.is_empty());
    let drawn: std::collections::HashSet<&str> = drawn.map(|section| section.name).collect();
    let mut entries = Vec::new();
    for section in &sections {
        let entry = |line, content| Definition::new(Some(section.name.to_owned()), line, content);
        // A name has one section for graphic displays and another for ours.
        if !drawn.contains(section.name) {
            let why = "it has no `hd44780_data`; draw one of 5x8 dots";
            entries.push(entry(
                section.line,
                Content::Other(Error::on_line(section.line, why)),
            ));
        }
        for (place, data) in section.data.iter().enumerate() {
            let line = if place == 0 { section.line } else { data.line };
            entries.push(entry(line, data.picture(size).into()));
        }
    }
    (!entries.is_empty()).then_some(entries)
}

/// As in Python's `configparser`, a value goes on in the lines that are indented more than its key.
fn sections(text: &str) -> Vec<Section<'_>> {
    let mut sections: Vec<Section> = Vec::new();
    let (mut is_in_glyph, mut is_in_data, mut key_indent) = (false, false, None);
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.split(['#', ';']).next().unwrap_or_default().trim_end();
        let (mut value, indent) = (text.trim_start(), text.len() - text.trim_start().len());
        if value.is_empty() {
            continue;
        }
        let mut section = sections.last_mut().filter(|_| is_in_glyph);
        if key_indent.is_none_or(|key_indent| indent <= key_indent) {
            if let Some((header, _)) = value
                .strip_prefix('[')
                .and_then(|rest| rest.split_once(']'))
            {
                let name = header.strip_prefix("display_glyph ").map(str::trim);
                (is_in_glyph, is_in_data, key_indent) = (name.is_some(), false, None);
                sections.extend(name.map(|name| Section {
                    name,
                    line,
                    data: Vec::new(),
                }));
                continue;
            }
            let (key, rest) = value.split_once([':', '=']).unwrap_or((value, ""));
            is_in_data = key.trim_end().eq_ignore_ascii_case("hd44780_data");
            (value, key_indent) = (rest.trim_start(), Some(indent));
            if let Some(section) = section.as_mut().filter(|_| is_in_data) {
                let (rows, lines) = Default::default();
                section.data.push(Data { line, rows, lines });
            }
        }
        let data = section.and_then(|section| section.data.last_mut());
        if let Some(data) = data.filter(|_| is_in_data && !value.is_empty()) {
            data.rows.push(value);
            data.lines.push(line);
        }
    }
    sections
}

impl Data<'_> {
    fn picture(&self, size: CellSize) -> Result<Vec<Picture>, Error> {
        if self.rows.len() != ROWS {
            let rows = counted(self.rows.len(), "row");
            let message = format!(
                "`hd44780_data` has {rows}; write {ROWS}, indented, with `*` for a lit dot"
            );
            return Err(Error::on_line(self.line, message));
        }
        let picture = drawing::read(&self.rows, size);
        let picture = picture.map_err(|fault| fault.in_file(&self.lines, self.line))?;
        if picture.columns() > 1 {
            let dots = picture.columns() * CELL_WIDTH;
            let message =
                format!("`hd44780_data` is {dots} dots wide; write {CELL_WIDTH} in a row");
            return Err(Error::on_line(self.line, message));
        }
        Ok(vec![picture])
    }
}
