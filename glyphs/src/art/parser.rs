//! Splits an art file into its names, drawings and byte lists.

use std::collections::HashMap;

use super::comments::Comments;
use super::drawing;
use super::list::{self, List};
use crate::cell::CellSize;
use crate::entry::{Content, Definition, defined_twice};
use crate::error::{Error, counted, excerpt};

/// Reads every glyph of an art file. There is at least one.
pub(crate) fn parse(text: &str, size: CellSize) -> Result<Vec<Definition>, Error> {
    let mut comments = Comments::default();
    let mut parser = Parser::default();
    for (line, text) in (1..).zip(text.lines()) {
        if text.trim().is_empty() {
            parser.read_blank_line();
        } else {
            let code = comments.strip(line, text, parser.is_in_brackets());
            let mut rest = code.trim();
            while !rest.is_empty() {
                rest = parser.read(line, rest)?.trim_start();
            }
        }
    }
    comments.finish()?;
    check_names(&parser.blocks)?;
    let is_alone = parser.blocks.len() == 1;
    let blocks = parser.blocks.into_iter();
    blocks.map(|block| block.finish(size, is_alone)).collect()
}

/// Whether lines start with a row of art, or with a name and its rows, as no program's would.
pub(crate) fn starts_glyph(lines: &[&str]) -> bool {
    const KEYWORDS: [&str; 8] = [
        "default",
        "else",
        "except",
        "finally",
        "private",
        "protected",
        "public",
        "try",
    ];
    // A slip in the row must not hide it.
    let is_row = |text: &str| {
        let word = text.split_whitespace().next().unwrap_or_default();
        let marks = word.chars().filter(|&c| drawing::is_mark(c)).count();
        marks >= 4 && marks + 1 >= word.chars().count() && !text.contains(['=', ';', '('])
            || list::is_bare(text)
    };
    let mut lines = lines
        .iter()
        .map(|line| line.trim())
        .filter(|line| !line.is_empty());
    let first = lines.next().unwrap_or_default();
    match label(first) {
        Some((name, rest)) if !KEYWORDS.contains(&name) => {
            let mut below = [rest.trim()].into_iter().chain(lines);
            let rows = below.find(|line| !line.is_empty() && !line.starts_with("//"));
            rows.is_some_and(|rows| {
                is_row(rows) || rows.starts_with(['[', '{']) && !rows.contains('=')
            })
        }
        _ => is_row(first),
    }
}

/// Whether text has several lines, of which none looks like the start of a glyph.
pub(crate) fn is_foreign(text: &str) -> bool {
    let lines: Vec<&str> = (text.lines().map(str::trim))
        .filter(|line| !line.is_empty())
        .collect();
    // Two lines hold a name and its first row.
    let is_glyph =
        |at: usize| list::opens(lines[at]) || starts_glyph(&lines[at..lines.len().min(at + 2)]);
    lines.len() > 1 && !(0..lines.len()).any(is_glyph)
}

/// The lines of one entry.
struct Block {
    line: usize,
    name: Option<String>,
    body: Body,
    is_open: bool,
}

enum Body {
    Awaited,
    Drawing {
        rows: Vec<String>,
        lines: Vec<usize>,
    },
    Bare(List),
    Bracketed(List),
}

#[derive(Default)]
struct Parser {
    blocks: Vec<Block>,
}

impl Parser {
    fn open_body(&mut self) -> Option<&mut Body> {
        let block = self.blocks.last_mut().filter(|block| block.is_open)?;
        Some(&mut block.body)
    }

    fn is_in_brackets(&mut self) -> bool {
        matches!(self.open_body(), Some(Body::Bracketed(_)))
    }

    fn close(&mut self) {
        if let Some(block) = self.blocks.last_mut() {
            block.is_open = false;
        }
    }

    fn start(&mut self, line: usize, name: Option<&str>, body: Body) {
        self.blocks.push(Block {
            line,
            name: name.map(str::to_owned),
            body,
            is_open: true,
        });
    }

    fn read_blank_line(&mut self) {
        if let Some(Body::Drawing { .. } | Body::Bare(_)) = self.open_body() {
            self.close();
        }
    }

    /// Reads what starts `text`, and gives the rest of the line.
    fn read<'a>(&mut self, line: usize, text: &'a str) -> Result<&'a str, Error> {
        if !self.is_in_brackets() {
            if let Some((name, rest)) = declaration(text).or_else(|| label(text)) {
                self.start(line, Some(name), Body::Awaited);
                return Ok(rest);
            }
            self.prepare_for(line, text)?;
        }
        match self.open_body() {
            Some(Body::Drawing { rows, lines }) => {
                rows.push(text.to_owned());
                lines.push(line);
            }
            Some(Body::Bare(list) | Body::Bracketed(list)) => {
                if let Some(rest) = list.feed(line, text)? {
                    self.close();
                    return Ok(rest.trim_start_matches([';', ',']));
                }
            }
            Some(Body::Awaited) | None => {}
        }
        Ok("")
    }

    /// Opens a body of the kind that `text` starts, unless `text` goes on with the open one.
    fn prepare_for(&mut self, line: usize, text: &str) -> Result<(), Error> {
        let body = if list::opens(text) {
            Body::Bracketed(List::default())
        } else if list::is_bare(text) {
            Body::Bare(List::default())
        } else {
            let (rows, lines) = Default::default();
            Body::Drawing { rows, lines }
        };
        match (self.open_body(), body) {
            (Some(open @ Body::Awaited), body) => *open = body,
            (Some(_), _) => {}
            (None, Body::Drawing { .. }) if !text.contains(drawing::is_mark) || is_code(text) => {
                let message = format!(
                    "\"{}\" is not art, a byte list or a name; \
                     end a name with `:`, start a comment with `//`, and remove other code",
                    excerpt(text)
                );
                return Err(Error::on_line(line, message));
            }
            (None, body) => self.start(line, None, body),
        }
        Ok(())
    }
}

fn is_code(text: &str) -> bool {
    text.ends_with([';', ')', '{', '}'])
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-')
}

/// `bell:`, and what follows it.
fn label(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_at(text.find(|c| !is_name_character(c))?);
    let rest = rest.trim_start().strip_prefix(':')?;
    (!name.is_empty()).then_some((name, rest))
}

/// The name in `byte bell[8] =`, `const BELL: [u8; 8] =` or `bell =`, and what follows the `=`.
fn declaration(text: &str) -> Option<(&str, &str)> {
    const MAX_HEAD_BYTES: usize = 200;
    let equals = text.bytes().take(MAX_HEAD_BYTES).position(|b| b == b'=')?;
    let (head, rest) = (&text[..equals], text[equals + 1..].trim_start());
    let starts_as_code = head.starts_with(|c: char| c.is_alphabetic() || c == '_');
    if !starts_as_code || head.contains('{') || !(rest.is_empty() || list::opens(rest)) {
        return None;
    }
    // In C the name comes before the length, and in Rust and Python before the type.
    let starts_type =
        |(at, _): &(usize, &str)| !head[..*at].ends_with(':') && !head[at + 1..].starts_with(':');
    let name_end = head.match_indices([':', '[']).find(starts_type);
    let head = name_end.map_or(head, |(at, _)| &head[..at]);
    let mut words = head.rsplit(|c| !is_name_character(c));
    let name = words.find(|&word| !matches!(word, "" | "PROGMEM"))?;
    Some((name, rest))
}

fn check_names(blocks: &[Block]) -> Result<(), Error> {
    if blocks.is_empty() {
        return Err(Error::new(
            "the file holds no glyph; draw one in rows such as `..#..`",
        ));
    }
    let has_names = blocks.iter().any(|block| block.name.is_some());
    let mut lines = HashMap::new();
    for block in blocks {
        match &block.name {
            Some(name) => {
                if let Some(first) = lines.insert(name, block.line) {
                    return Err(defined_twice(name, first, block.line));
                }
            }
            None if has_names => {
                let message = "these rows have no name, though others in the file do; write one \
                               such as `bell:` above them, or remove the blank line that parts \
                               them from their glyph";
                return Err(Error::on_line(block.line, message));
            }
            None => {}
        }
    }
    Ok(())
}

impl Block {
    fn finish(self, size: CellSize, is_alone: bool) -> Result<Definition, Error> {
        let Self { line, name, .. } = self;
        let (glyphs, loose_rows) = match self.body {
            Body::Awaited => {
                let name = excerpt(name.as_deref().unwrap_or_default());
                let message = format!("`{name}` has no rows; draw them below it, or remove it");
                return Err(Error::on_line(line, message));
            }
            Body::Drawing { rows, lines } => {
                let rows: Vec<&str> = rows.iter().map(String::as_str).collect();
                let picture = drawing::read(&rows, size);
                let picture = picture.map_err(|fault| fault.in_file(&lines, line))?;
                (vec![picture], Some(rows.len()))
            }
            Body::Bare(list) => {
                let rows = list.bare_length();
                (list.finish(line, size)?, Some(rows))
            }
            Body::Bracketed(list) => (list.finish(line, size)?, None),
        };
        // A stray blank line cuts a glyph into parts, of which one is at most half a cell.
        match loose_rows {
            Some(rows) if name.is_none() && !is_alone && rows * 2 <= size.rows() => {
                let message = format!(
                    "a blank line parts {} from the rest, which is too few for a glyph without \
                     a name; remove the blank line, or name each glyph, as in `bell:`",
                    counted(rows, "row")
                );
                Err(Error::on_line(line, message))
            }
            _ => Ok(Definition::new(name, line, Content::Glyphs(glyphs))),
        }
    }
}
