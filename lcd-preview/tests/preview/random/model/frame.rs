//! What is on the display.

use super::level::Key;
use super::state::Model;
use crate::random::menu::{COLUMNS, Effect, Text};

#[derive(Debug, PartialEq)]
pub struct Frame {
    pub rows: Vec<String>,
    /// Its column and row.
    pub cursor: Option<(usize, usize)>,
}

impl Model<'_> {
    pub fn frame(&self) -> Frame {
        let mut now = self.clone();
        now.settle();
        let level = now.level();
        let page = match now.editing.as_ref().map(|_| &level.row().effect) {
            Some(Effect::Edit { page, .. }) => page.as_ref(),
            _ => level.page,
        };
        // The column after the edited fields, and their row.
        let (mut rows, (end, row)) = match page {
            Some(page) => (
                page.iter()
                    .map(|text| now.cells(text, COLUMNS, None, true))
                    .collect(),
                (COLUMNS, 0),
            ),
            None => now.window(),
        };
        rows.resize(self.block.height, " ".repeat(COLUMNS));
        let editing = now
            .editing
            .filter(|it| it.parts.len() > 1 || it.parts[0].place.is_some());
        let cursor = editing.map(|it| (end - 1 - it.parts[it.current].from_end, row));
        Frame { rows, cursor }
    }

    /// A list shows the name of the text's own row, or else the nearest that was picked from it.
    fn cells(&self, text: &Text, width: usize, key: Option<Key>, is_selected: bool) -> String {
        let (level, above) = self.levels.split_last().unwrap();
        let picks = above
            .iter()
            .rev()
            .map(|it| (it.row().list(), it.selected.1));
        let own = key.map(|(row, element)| (level.rows[row].list(), element));
        let picks = Vec::from_iter(own.into_iter().chain(picks));
        self.block.cells(text, width, self.language, |field| {
            let picked = picks.iter().find(|(list, _)| *list == Some(field));
            match (picked, &self.editing) {
                (Some((_, element)), _) => vec![*element as i64],
                (_, Some(editing)) if is_selected => editing.value(field, &self.data),
                _ => self.data.get(&level.subject, field),
            }
        })
    }

    fn window(&self) -> (Vec<String>, (usize, usize)) {
        let level = self.level();
        let (menu, shown) = (&self.block.menus[level.menu], level.shown(&self.data));
        let mut rows = Vec::from_iter(
            level
                .title
                .map(|(text, _)| self.cells(text, COLUMNS, None, false)),
        );
        rows.resize(self.block.height - level.height, " ".repeat(COLUMNS));
        let nearest = level.nearest(level.top, &shown);
        let top = shown
            .iter()
            .position(|key| Some(*key) == nearest)
            .unwrap_or(0);
        let (bottom, mut marked) = (top + level.height - 1, 0);
        for (index, &key) in shown.iter().enumerate().skip(top).take(level.height) {
            let (row, is_selected) = (&level.rows[key.0], key == level.selected);
            let mut cells = if row.is_heading {
                self.cells(&row.text, COLUMNS, None, false)
            } else {
                let marker = if is_selected {
                    menu.markers[usize::from(self.editing.is_some())]
                } else {
                    ' '
                };
                format!(
                    "{:COLUMNS$}",
                    format!(
                        "{marker}{}",
                        self.cells(&row.text, menu.width(), Some(key), is_selected)
                    )
                )
            };
            let arrow = menu.arrows.and_then(|[up, down]| match index {
                _ if index == bottom && index + 1 < shown.len() => Some(down),
                _ => (index == top && top > 0).then_some(up),
            });
            if let Some(arrow) = arrow.filter(|_| cells.ends_with(' ')) {
                cells.pop();
                cells.push(arrow);
            }
            marked = if is_selected { rows.len() } else { marked };
            rows.push(cells);
        }
        (rows, (1 + menu.width(), marked))
    }
}
