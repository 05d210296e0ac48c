//! Finds every window and page of a menu, and draws each.

use std::cell::Cell;
use std::collections::{BTreeSet, HashSet};

use lcd_compiler::model::{Rendering, RowKind};
use lcd_compiler::rendering::Expression;
use lcd_runtime::menu::export::{self, KnownLists as _, Line, Lists};

use super::state::{KnownLists, State};
use super::tree::Node;
use crate::drawing::Drawing;
use crate::message::Result;
use crate::project::Joined;
use crate::setting::Setting;
use crate::view::View;

/// A level with more flags has too many combinations to look at, so each is flipped alone.
const MOST_COMBINED_FLAGS: usize = 6;

/// The rows under one parent, or a page.
struct Level<'a> {
    node: &'a Node<'a>,
    rows: &'a [usize],
    /// Each has its first name picked.
    lists: Lists<'a>,
    step: u32,
}

/// Level by level: first the windows of the values as they are, then any that other flags add, and
/// then the pages of its edits. The menus that it opens are drawn by themselves.
pub(crate) fn draw(
    view: &View<'_>,
    joined: &Joined,
    settings: &[Setting],
    step: u32,
) -> Result<Vec<Drawing>> {
    let (state, lists) = (
        State::new(view, joined, settings)?,
        Cell::new(KnownLists::of(&[])),
    );
    let (node, lists) = (&state.tree.nodes[0], KnownLists::all(&lists));
    let all = &node.menu.rows;
    let mut rows = Vec::from_iter((0..all.len()).filter(|&row| all[row].kind != RowKind::Title));
    // The home page is what the user sees first.
    let level_of = |row: usize| (all[row].parent, all[row].kind == RowKind::Page);
    rows.sort_by_key(|&row| level_of(row) != (None, true));
    let mut drawings = Vec::new();
    for rows in rows.chunk_by(|&a, &b| level_of(a) == level_of(b)) {
        let level = Level {
            node,
            rows,
            lists,
            step,
        };
        drawings.extend(level.draw(&state, &|field| !view.is_set(settings, field))?);
    }
    for (number, drawing) in (1..).zip(&mut drawings) {
        drawing.file_stem += &format!(".{number}");
    }
    Ok(drawings)
}

/// The sets of flags to flip, the smallest first.
fn combinations(flags: &[usize]) -> Vec<Vec<usize>> {
    let mut sets = vec![Vec::new()];
    for &flag in flags {
        let bases = if flags.len() > MOST_COMBINED_FLAGS {
            1
        } else {
            sets.len()
        };
        for base in 0..bases {
            sets.push([&sets[base][..], &[flag]].concat());
        }
    }
    sets.sort_by_key(Vec::len);
    sets
}

impl Level<'_> {
    /// The rows that lead to it, the innermost first.
    fn ancestors(&self) -> Vec<usize> {
        let parent = |&row: &usize| self.node.menu.rows[row].parent;
        std::iter::successors(parent(&self.rows[0]), parent).collect()
    }

    /// The fields that decide which of its rows show.
    fn flags(&self) -> BTreeSet<usize> {
        let conditions = self
            .rows
            .iter()
            .filter_map(|&row| self.node.menu.rows[row].condition);
        conditions.map(|(field, _)| field).collect()
    }

    fn draw(&self, state: &State<'_>, is_free: &dyn Fn(usize) -> bool) -> Result<Vec<Drawing>> {
        let (node, lists, all) = (self.node, self.lists, &self.node.menu.rows);
        // A level is open only while the rows that lead to it show.
        let (mut values, mut flags, mut needed) =
            (state.values.clone(), self.flags(), BTreeSet::new());
        for row in self.ancestors() {
            if all[row]
                .list
                .is_some_and(|list| values.get(node, list, lists).length() == 0)
            {
                return Ok(Vec::new());
            }
            let Some((field, wanted)) = all[row].condition else {
                continue;
            };
            let may_flip = needed.insert(node.places[field]) && is_free(field);
            match (values.get(node, field, lists).is_true() == wanted, may_flip) {
                (false, false) => return Ok(Vec::new()),
                (false, true) => values.flip(node, field, lists),
                (true, _) => {}
            }
        }
        flags.retain(|&field| is_free(field) && !needed.contains(&node.places[field]));

        let (mut drawings, mut drawn) = (Vec::new(), HashSet::new());
        let has_windows = all[self.rows[0]].kind != RowKind::Page;
        for flipped in combinations(&Vec::from_iter(flags.iter().copied()))
            .iter()
            .filter(|_| has_windows)
        {
            let mut state = state.with(values.clone());
            flipped
                .iter()
                .for_each(|&field| state.values.flip(node, field, lists));
            drawings.extend(self.windows(&state, &mut drawn)?);
        }
        if let Some(first) = drawings
            .first_mut()
            .filter(|_| flags.len() > MOST_COMBINED_FLAGS)
        {
            let fact = "each flag of this level is flipped alone; `--set` gives other combinations";
            first.facts.push(fact.to_owned());
        }
        let state = state.with(values);
        for &row in self.rows {
            let (Some(page), Some(drawing)) = (all[row].page, state.page_of(row, lists, self.step))
            else {
                continue;
            };
            let title = match (has_windows, all[row].parent) {
                (true, _) => format!("the edit of {}", self.quoted(&state, row)),
                (false, Some(_)) => "page".to_owned(),
                (false, None) => "home".to_owned(),
            };
            let renderings = &node.menu.pages[page].renderings;
            drawings.push(self.described(&state, drawing?, &title, renderings));
        }
        Ok(drawings)
    }

    /// The windows that the runtime gives from each row on, but for those that are `drawn` already.
    fn windows(
        &self,
        state: &State<'_>,
        drawn: &mut HashSet<Vec<(usize, usize)>>,
    ) -> Result<Vec<Drawing>> {
        let all = &self.node.menu.rows;
        let mut windows = Vec::new();
        for &row in self.rows {
            let names = all[row]
                .list
                .map(|list| state.values.get(self.node, list, self.lists).length());
            for element in 0..names.unwrap_or(1).max(1) {
                let window = export::window(state, Line { row, element }, &[]);
                windows.push((window, state.lines(window)));
            }
        }
        let is_of = |kinds: &'static [RowKind]| {
            move |line: &(usize, usize)| kinds.contains(&all[line.0].kind)
        };
        let moves = is_of(&[RowKind::Item, RowKind::Heading]);
        let shown = BTreeSet::from_iter(
            windows
                .iter()
                .flat_map(|(_, lines)| lines.iter().copied().filter(moves)),
        );
        let mut drawings = Vec::new();
        for (window, lines) in windows {
            let own = Vec::from_iter(lines.iter().copied().filter(moves));
            // The marker is always in view, if there is a row for it.
            let has_marker = own.iter().any(is_of(&[RowKind::Item]));
            if has_marker != shown.iter().any(is_of(&[RowKind::Item])) || !drawn.insert(own.clone())
            {
                continue;
            }
            let (last, count) = (
                own.last().map_or(0, |last| shown.range(..=last).count()),
                shown.len(),
            );
            let title = match own.len() {
                0 => "no rows".to_owned(),
                1 => format!("row {last} of {count}"),
                length => format!("rows {} to {last} of {count}", last + 1 - length),
            };
            let renderings = lines.iter().flat_map(|&(row, _)| &all[row].renderings);
            drawings.push(self.described(
                state,
                state.drawing(window, self.step)?,
                &title,
                renderings,
            ));
        }
        Ok(drawings)
    }

    fn quoted(&self, state: &State<'_>, row: usize) -> String {
        let language = usize::from(state.view.language_index);
        format!("\"{}\"", self.node.menu.rows[row].texts[language])
    }

    /// Adds the way to a drawing and its `title` to its heading, and the values that it depends on.
    fn described<'r>(
        &self,
        state: &State<'_>,
        mut drawing: Drawing,
        title: &str,
        renderings: impl IntoIterator<Item = &'r Rendering>,
    ) -> Drawing {
        let path = self.ancestors().into_iter().rev();
        let path = Vec::from_iter(path.map(|row| self.quoted(state, row))).join(" > ");
        let comma = if path.is_empty() { "" } else { ", " };
        drawing.heading += &format!(": {path}{comma}{title}");
        let mut fields = self.flags();
        for statement in renderings.into_iter().flat_map(|it| &it.statements) {
            statement.visit(&mut |expression| {
                if let Expression::Field(field) = expression {
                    fields.insert(*field);
                }
            });
        }
        let values = state.values.all(self.node, self.lists);
        drawing
            .facts
            .splice(..0, self.node.view.describe_all(fields, &values));
        drawing
    }
}
