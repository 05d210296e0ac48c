//! Finds every window of a menu, and draws each.

use std::collections::{BTreeSet, HashSet};

use lcd_compiler::model;
use lcd_compiler::rendering::Expression;
use lcd_runtime::menu::export::{self, Line};

use super::state::State;
use crate::drawing::Drawing;
use crate::message::Result;
use crate::setting::Setting;
use crate::view::View;

/// A level with more flags has too many combinations to look at, so each is flipped alone.
const MOST_COMBINED_FLAGS: usize = 6;

/// The rows under one parent.
struct Level {
    parent: Option<usize>,
    rows: Vec<usize>,
}

/// Level by level: first the windows of the values as they are, then any that other flags add.
pub(crate) fn draw(
    view: &View<'_>,
    menu: &model::Menu,
    settings: &[Setting],
    step: u32,
) -> Result<Vec<Drawing>> {
    let state = State::new(view, menu, settings)?;
    let is_free = |field| !view.is_set(settings, field);
    let height = usize::from(menu.shape.height);
    let mut drawings = Vec::new();
    for level in Level::all(menu) {
        // A level is open only while the rows that lead to it show.
        let (mut state, mut flags) = (state.clone(), level.flags(menu));
        let ancestors = level.ancestors(menu);
        for (field, wanted) in ancestors.iter().filter_map(|&row| menu.rows[row].condition) {
            flags.remove(&field);
            if is_free(field) && state.values[field].is_true() != wanted {
                state.flip(field);
            }
        }
        if !ancestors.iter().all(|&row| shows(&state, row)) {
            continue;
        }
        flags.retain(|&field| is_free(field));
        let mut drawn = HashSet::new();
        let (first, flags) = (drawings.len(), Vec::from_iter(flags));
        for flipped in combinations(&flags) {
            let mut state = state.clone();
            flipped.iter().for_each(|&field| state.flip(field));
            let lines = level.lines(&state);
            for start in 0..=lines.len().saturating_sub(height) {
                let window = &lines[start..lines.len().min(start + height)];
                if drawn.insert(Vec::from_iter(window.iter().map(|it| (it.row, it.element)))) {
                    let title = level.title(&state, start..start + window.len(), lines.len());
                    let mut drawing = level.draw(&state, window, step)?;
                    drawing.heading += &format!(": {title}");
                    drawing.file_stem += &format!(".{}", drawings.len() + 1);
                    drawings.push(drawing);
                }
            }
        }
        if flags.len() > MOST_COMBINED_FLAGS {
            let fact = "each flag of this level is flipped alone; `--set` gives other combinations";
            drawings[first].facts.push(fact.to_owned());
        }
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

fn shows(state: &State<'_>, row: usize) -> bool {
    let condition = state.menu.rows[row].condition;
    condition.is_none_or(|(field, wanted)| state.values[field].is_true() == wanted)
}

impl Level {
    fn all(menu: &model::Menu) -> Vec<Self> {
        let rows = Vec::from_iter(0..menu.rows.len());
        let level = |rows: &[usize]| Self {
            parent: menu.rows[rows[0]].parent,
            rows: rows.to_vec(),
        };
        let levels = rows.chunk_by(|&a, &b| menu.rows[a].parent == menu.rows[b].parent);
        levels.map(level).collect()
    }

    /// The rows that lead to it, the innermost first.
    fn ancestors(&self, menu: &model::Menu) -> Vec<usize> {
        std::iter::successors(self.parent, |&row| menu.rows[row].parent).collect()
    }

    /// The fields that decide which of its rows show.
    fn flags(&self, menu: &model::Menu) -> BTreeSet<usize> {
        let conditions = self.rows.iter().filter_map(|&row| menu.rows[row].condition);
        conditions.map(|(field, _)| field).collect()
    }

    /// The rows that show, with one for each element of a list.
    fn lines(&self, state: &State<'_>) -> Vec<Line> {
        let shown = self.rows.iter().copied().filter(|&row| shows(state, row));
        let lines = shown.flat_map(|row| {
            let count = state.menu.rows[row]
                .list
                .map_or(1, |list| state.length_of(list));
            (0..count).map(move |element| Line { row, element })
        });
        lines.collect()
    }

    /// Such as `"Reset", rows 1 to 2 of 3`.
    fn title(&self, state: &State<'_>, window: std::ops::Range<usize>, count: usize) -> String {
        let language = usize::from(state.view.language_index);
        let path = self.ancestors(state.menu).into_iter().rev();
        let path = path.map(|row| format!("\"{}\"", state.menu.rows[row].texts[language]));
        let path = path.collect::<Vec<_>>().join(" > ");
        let comma = if path.is_empty() { "" } else { ", " };
        match window.len() {
            0 => format!("{path}{comma}no rows"),
            1 => format!("{path}{comma}row {} of {count}", window.end),
            _ => format!(
                "{path}{comma}rows {} to {} of {count}",
                window.start + 1,
                window.end
            ),
        }
    }

    fn draw(&self, state: &State<'_>, window: &[Line], step: u32) -> Result<Drawing> {
        let first = window.first().copied().unwrap_or(Line {
            row: self.rows[0],
            element: 0,
        });
        let glass = state.glass(export::window(state, first).scrolled(step))?;
        let mut fields = self.flags(state.menu);
        let renderings = window
            .iter()
            .flat_map(|line| &state.menu.rows[line.row].renderings);
        for statement in renderings.flat_map(|rendering| &rendering.statements) {
            statement.visit(&mut |expression| {
                if let Expression::Field(field) = expression {
                    fields.insert(*field);
                }
            });
        }
        let values = state.view.describe_all(fields, &state.values);
        Ok(state.drawing(glass, values))
    }
}
