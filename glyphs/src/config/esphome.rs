//! ESPHome's `user_characters`.
//!
//! Only the YAML under that key is read, and it is a list of two keys and some numbers. A YAML
//! crate would be built for every user of the macros, and whatever else is there is refused.

use std::iter::Peekable;
use std::vec;

use crate::art::bytes::{self, Run};
use crate::cell::CellSize;
use crate::entry::Definition;
use crate::error::{Error, counted, excerpt};
use crate::number::Number;

const ROWS: usize = CellSize::Dots5x8.rows();
const SLOTS: u32 = 8;

#[derive(Clone, Copy)]
struct Word<'a> {
    text: &'a str,
    line: usize,
}

type Words<'a> = Peekable<vec::IntoIter<Word<'a>>>;

/// One item of the list.
#[derive(Default)]
struct Character {
    position: Option<u32>,
    data: Option<Run>,
}

/// The characters of each display in the order of their positions, which are their names.
pub(super) fn read(text: &str, size: CellSize) -> Option<Result<Vec<Definition>, Error>> {
    let all: Vec<&str> = text.lines().map(without_comment).collect();
    let mut lines = (1..).zip(all.iter().copied()).peekable();
    let (mut entries, mut displays) = (None, 0);
    while let Some((line, text)) = lines.next() {
        let key = text.trim_start_matches([' ', '\t', '-']);
        let Some(rest) = value_of_key(key) else {
            continue;
        };
        // The dashes of a list may stand as far left as its key.
        let indent = text.len() - key.len();
        let is_under_key = |(_, text): &(usize, &str)| {
            let content = text.trim_start();
            let own = text.len() - content.len();
            content.is_empty() || own > indent || own == indent && content.starts_with(['-', ']'])
        };
        let mut block = words(line, rest);
        while let Some((line, text)) = lines.next_if(is_under_key) {
            block.extend(words(line, text));
        }
        match characters(&mut block.into_iter().peekable(), line, size) {
            Ok(characters) => {
                displays += 1;
                let id = display_id(&all, line - 1, indent);
                let scope = id.map_or_else(|| format!("display_{displays}"), str::to_owned);
                let scoped = characters.into_iter().map(|entry| Definition {
                    scope: Some(scope.clone()),
                    ..entry
                });
                entries.get_or_insert_with(Vec::new).extend(scoped);
            }
            Err(error) => return Some(Err(error)),
        }
    }
    entries.map(Ok)
}

/// The `id` among the keys that stand at `indent` with the one on `lines[key]`.
fn display_id<'a>(lines: &[&'a str], key: usize, indent: usize) -> Option<&'a str> {
    // The dash of a display, and whatever follows the last, stand further left than its keys.
    let ends = |line: &str| {
        line.find(|c: char| !c.is_whitespace())
            .is_some_and(|at| at < indent)
    };
    let first = lines[..=key].iter().rposition(|line| ends(line))?;
    let below = lines[key + 1..].iter().take_while(|line| !ends(line));
    let mut keys = lines[first..key].iter().chain(below);
    let id = keys.find_map(|line| line.get(indent..)?.strip_prefix("id:"))?;
    Some(id.trim().trim_matches(['"', '\'']))
}

/// In a program, `user_characters: list = ..` declares a variable.
fn value_of_key(line: &str) -> Option<&str> {
    let rest = line
        .strip_prefix("user_characters")?
        .trim_start()
        .strip_prefix(':')?;
    (!rest.contains(['=', ';'])).then_some(rest)
}

fn without_comment(line: &str) -> &str {
    let mut hashes = line.match_indices('#').map(|(at, _)| at);
    let comment = hashes.find(|&at| at == 0 || line[..at].ends_with(char::is_whitespace));
    &line[..comment.unwrap_or(line.len())]
}

fn words(line: usize, text: &str) -> Vec<Word<'_>> {
    const MARKS: [char; 6] = ['[', ']', '{', '}', ',', ':'];
    let pieces = text
        .split_whitespace()
        .flat_map(|piece| piece.split_inclusive(MARKS));
    let words = pieces.flat_map(|piece| {
        let (word, mark) = piece.split_at(piece.trim_end_matches(MARKS).len());
        [word.trim_matches(['"', '\'']), mark]
    });
    // An anchor only names a value for use elsewhere.
    let words = words.filter(|text| !text.is_empty() && !text.starts_with('&'));
    words.map(|text| Word { text, line }).collect()
}

fn characters(
    words: &mut Words,
    key_line: usize,
    size: CellSize,
) -> Result<Vec<Definition>, Error> {
    let mut characters: Vec<(usize, Character)> = Vec::new();
    let mut is_open = false;
    while let Some(word) = words.next() {
        if matches!(word.text, "-" | "[" | "]" | "{" | "}" | ",") {
            is_open &= word.text == ",";
            continue;
        }
        if !matches!(word.text, "position" | "data")
            || words.next_if(|next| next.text == ":").is_none()
        {
            return Err(unexpected(word, "`position:` or `data:`"));
        }
        if !std::mem::replace(&mut is_open, true) {
            characters.push((word.line, Character::default()));
        }
        let last = characters.len() - 1;
        let character = &mut characters[last].1;
        let is_repeated = if word.text == "position" {
            character.position.replace(number(words, word)?).is_some()
        } else {
            let (rows, starts_item) = data(words, word)?;
            is_open = !starts_item;
            character.data.replace(rows).is_some()
        };
        if is_repeated {
            let message = format!("`{}` comes twice; start each character with `-`", word.text);
            return Err(Error::on_line(word.line, message));
        }
    }
    if characters.is_empty() {
        return Err(Error::on_line(
            key_line,
            "`user_characters` is empty; list some below it",
        ));
    }
    characters.sort_by_key(|(_, character)| character.position);
    let entries = characters
        .into_iter()
        .map(|(line, character)| character.entry(line, size));
    entries.collect()
}

/// The rows, and whether the dash of the next character has been read with them.
fn data(words: &mut Words, key: Word) -> Result<(Run, bool), Error> {
    let mut run = Run::default();
    let mut add = |words: &mut Words, after: Word| {
        run.lines
            .push(words.peek().map_or(after.line, |word| word.line));
        number(words, after).map(|value| run.values.push(value))
    };
    if let Some(mut after) = words.next_if(|word| word.text == "[") {
        while words.next_if(|word| word.text == "]").is_none() {
            add(words, after)?;
            match words.peek().copied() {
                Some(word) if word.text == "," => after = words.next().unwrap_or(word),
                Some(word) if word.text != "]" => return Err(unexpected(word, "a comma")),
                Some(_) => {}
                None => {
                    return Err(Error::on_line(
                        key.line,
                        "the list is never closed; add `]`",
                    ));
                }
            }
        }
        return Ok((run, false));
    }
    while let Some(dash) = words.next_if(|word| word.text == "-") {
        if words
            .peek()
            .is_some_and(|word| matches!(word.text, "position" | "data" | "{"))
        {
            return Ok((run, true));
        }
        add(words, dash)?;
    }
    Ok((run, false))
}

fn number(words: &mut Words, after: Word) -> Result<u32, Error> {
    let missing = || {
        Error::on_line(
            after.line,
            format!("a number is missing after `{}`; add one", after.text),
        )
    };
    let word = words.next().ok_or_else(missing)?;
    match Number::parse(word.text) {
        Ok(number) => Ok(number.value),
        Err(cause) if word.text.starts_with('0') => Err(Error::on_line(word.line, cause)),
        Err(_) => Err(unexpected(word, "a number")),
    }
}

fn unexpected(word: Word, expected: &str) -> Error {
    let found = excerpt(word.text);
    let message = match word.text.starts_with(['!', '*', '$', '<']) {
        true => format!("`{found}` takes a value from elsewhere; write the value out here"),
        false => format!("`{found}` does not belong here in `user_characters`; write {expected}"),
    };
    Error::on_line(word.line, message)
}

impl Character {
    fn entry(self, line: usize, size: CellSize) -> Result<Definition, Error> {
        let (Some(position @ ..SLOTS), Some(run)) = (self.position, self.data) else {
            let message =
                "a character needs a `position` from 0 to 7, and its `data`; mend this one";
            return Err(Error::on_line(line, message));
        };
        let glyphs = match run.values.len() {
            ROWS => bytes::read(&run.values, size).map_err(|fault| fault.in_file(&run.lines, line)),
            count => {
                let message = format!("`data` has {}; write {ROWS}", counted(count, "row"));
                Err(Error::on_line(line, message))
            }
        };
        Ok(Definition::new(
            Some(position.to_string()),
            line,
            glyphs.into(),
        ))
    }
}
