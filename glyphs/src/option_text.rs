//! Reads the options' values as they are typed after a flag or into a form.

use crate::cell::CellSize;
use crate::options::{Ink, Selection, Size};

/// A value, or what to write instead.
pub type Parsed<T> = Result<T, &'static str>;

/// Reads `5x8` or `5x10`.
pub fn font(text: &str) -> Parsed<CellSize> {
    match text {
        "5x8" => Ok(CellSize::Dots5x8),
        "5x10" => Ok(CellSize::Dots5x10),
        _ => Err("write `5x8` or `5x10`"),
    }
}

/// Reads `5x7`.
pub fn size(text: &str) -> Parsed<Size> {
    Size::parse(text).ok_or("write a width and a height, such as `5x7`")
}

/// Reads `dark` or `light`.
pub fn ink(text: &str) -> Parsed<Ink> {
    match text {
        "dark" => Ok(Ink::Dark),
        "light" => Ok(Ink::Light),
        _ => Err("write `dark` or `light`"),
    }
}

/// Reads `33`, `3..7`, `3..=6` or `3..`.
pub fn selection(text: &str) -> Parsed<Selection> {
    let number = |text: &str| {
        let number = text.parse::<usize>();
        number.map_err(|_| "write an index such as `33`, or a range such as `3..7`")
    };
    let Some((start, end)) = text.split_once("..") else {
        return number(text).map(Selection::One);
    };
    let start = if start.is_empty() { 0 } else { number(start)? };
    let end = match end.strip_prefix('=') {
        Some(last) => Some(number(last)?.saturating_add(1)),
        None if end.is_empty() => None,
        None => Some(number(end)?),
    };
    Ok(Selection::Range { start, end })
}

/// Reads `abc` or `a..=z`. Accents must be composed already.
pub fn characters(text: &str) -> Parsed<Vec<char>> {
    let typed: Vec<char> = text.chars().collect();
    let characters = match typed[..] {
        [first, '.', '.', '=', last] => (first..=last).collect(),
        [first, '.', '.', end] => (first..end).collect(),
        _ => typed,
    };
    if characters.is_empty() {
        return Err("write characters such as `abc`, or a rising range such as `a..=z`");
    }
    Ok(characters)
}
