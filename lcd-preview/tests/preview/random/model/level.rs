//! An open level: its rows that show, its marker and its window.

use std::cmp::Ordering;

use super::data::Data;
use crate::random::menu::{Page, Row, Text};

/// A row of a level, and an element of its list.
pub type Key = (usize, usize);

#[derive(Clone)]
pub struct Level<'a> {
    /// The index of the menu that it belongs to.
    pub menu: usize,
    /// That menu's values.
    pub subject: String,
    /// If it is a page, it has no rows.
    pub page: Option<&'a Page>,
    pub title: Option<&'a (Text, usize)>,
    pub rows: &'a [Row],
    /// The rows of the display under its title.
    pub height: usize,
    pub selected: Key,
    pub top: Key,
}

impl<'a> Level<'a> {
    pub fn row(&self) -> &'a Row {
        &self.rows[self.selected.0]
    }

    /// How many rows of the display a row makes.
    pub fn count(&self, row: &Row, data: &Data) -> usize {
        let number = |field| data.get(&self.subject, field)[0];
        match row.condition {
            Some((flag, wanted)) if number(flag) != i64::from(wanted) => 0,
            _ => row.list().map_or(1, number) as usize,
        }
    }

    pub fn shown(&self, data: &Data) -> Vec<Key> {
        let keys = |(index, row)| (0..self.count(row, data)).map(move |element| (index, element));
        self.rows.iter().enumerate().flat_map(keys).collect()
    }

    pub fn selectable(&self, data: &Data) -> Vec<Key> {
        let shown = self.shown(data).into_iter();
        shown.filter(|key| !self.rows[key.0].is_heading).collect()
    }

    /// Whether the marker is on something that `Select` can act on.
    pub fn has_selection(&self, data: &Data) -> bool {
        self.page.is_some() || self.selectable(data).contains(&self.selected)
    }

    /// Of two that are as near it is the lower, unless the upper has the opposite condition.
    pub fn nearest(&self, (row, element): Key, among: &[Key]) -> Option<Key> {
        let opposite = self
            .rows
            .get(row)?
            .condition
            .map(|(flag, wanted)| (flag, !wanted));
        among.iter().copied().min_by_key(|&(other, other_element)| {
            let replaces = opposite.is_some() && self.rows[other].condition == opposite;
            match other.cmp(&row) {
                Ordering::Less => (
                    row - other,
                    if replaces { 0 } else { 2 },
                    usize::MAX - other_element,
                ),
                Ordering::Equal => (0, 0, element.abs_diff(other_element)),
                Ordering::Greater => (other - row, 1, other_element),
            }
        })
    }

    /// Moves the marker and the window to the nearest rows that show.
    pub fn settle(&mut self, data: &Data) {
        self.selected = self
            .nearest(self.selected, &self.selectable(data))
            .unwrap_or(self.selected);
        self.top = self
            .nearest(self.top, &self.shown(data))
            .unwrap_or(self.selected);
        self.follow(data);
    }

    /// Moves the window as little as keeps the marker in it, with the headings just above it, and
    /// leaves no row of it blank.
    pub fn follow(&mut self, data: &Data) {
        // With nothing to select, the marker keeps its place on a hidden row.
        let shown = self.shown(data);
        if !shown.contains(&self.selected) {
            return self.follow_hidden_row(&shown);
        }
        let index_of = |key| shown.partition_point(|other| *other < key);
        let (selected, mut top) = (index_of(self.selected), index_of(self.top));
        let above = shown[..selected].iter().rev();
        let headings = above.take_while(|key| self.rows[key.0].is_heading).count();
        while top > selected - headings || (top > 0 && top + self.height > shown.len()) {
            top -= 1;
        }
        while selected >= top + self.height {
            top += 1;
        }
        self.top = shown[top];
    }

    /// Only `headings` show. The window has those nearest above the hidden row, and then those below.
    fn follow_hidden_row(&mut self, headings: &[Key]) {
        let step = |key: Key, down: bool| {
            let next = if down {
                headings.iter().find(|it| **it > key)
            } else {
                headings.iter().rfind(|it| **it < key)
            };
            *next.unwrap_or(&key)
        };
        let across = |key, down| (1..self.height).fold(key, |key, _| step(key, down));
        let top = self.top.min(across(self.selected, false));
        self.top = across(across(top, true).max(self.selected), false);
    }
}
