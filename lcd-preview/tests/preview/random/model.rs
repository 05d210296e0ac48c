//! A menu as the manual describes it, written as plainly as can be. It shares nothing with the
//! runtime: it has a tree of rows, lists the ones that show, and lists the values of each range.

use std::cmp::Ordering;

use lcd_runtime::menu::Input;

use super::menu::{Block, COLUMNS, Edit, Effect, FIELD_WIDTH, Kind, Row, Value};

/// A row of a level, and an element of its list.
type Key = (usize, usize);

#[derive(Clone)]
pub struct Model<'a> {
    block: &'a Block,
    pub values: Vec<Value>,
    pub language: usize,
    /// The open levels, the outermost first.
    levels: Vec<Level<'a>>,
    editing: Option<Editing<'a>>,
}

#[derive(Clone, Copy)]
struct Level<'a> {
    rows: &'a [Row],
    selected: Key,
    top: Key,
}

#[derive(Clone)]
struct Editing<'a> {
    parts: Vec<Part<'a>>,
    current: usize,
}

/// A field, or one cell of an array.
#[derive(Clone, Copy)]
struct Part<'a> {
    edit: &'a Edit,
    cell: usize,
    column: usize,
    old: i64,
}

/// What is on the display.
#[derive(Debug, PartialEq)]
pub struct Frame {
    pub rows: Vec<String>,
    /// Its column and row.
    pub cursor: Option<(usize, usize)>,
}

impl<'a> Level<'a> {
    fn new(rows: &'a [Row]) -> Self {
        Self {
            rows,
            selected: (0, 0),
            top: (0, 0),
        }
    }

    fn row(&self) -> &'a Row {
        &self.rows[self.selected.0]
    }

    /// The index among the rows that are `shown` of the one that is nearest to this.
    fn nearest(&self, (row, element): Key, shown: &[Key]) -> Option<usize> {
        let opposite = self.rows[row]
            .condition
            .map(|(flag, wanted)| (flag, !wanted));
        (0..shown.len()).min_by_key(|&index| {
            let (other, other_element) = shown[index];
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
}

/// The values that an edit steps through, rising.
fn stops(edit: &Edit) -> Vec<i64> {
    let below_last = (edit.first..edit.last).step_by(edit.step as usize);
    below_last.chain([edit.last]).collect()
}

fn stepped(value: i64, stops: &[i64], cycles: bool, more: bool) -> i64 {
    let (first, last) = (stops[0], stops[stops.len() - 1]);
    let above = stops.get(stops.partition_point(|stop| *stop <= value));
    let below = stops[..stops.partition_point(|stop| *stop < value)].last();
    match more {
        _ if value < first || value > last => value.clamp(first, last),
        true => *above.unwrap_or(if cycles { &first } else { &last }),
        false => *below.unwrap_or(if cycles { &last } else { &first }),
    }
}

impl<'a> Model<'a> {
    pub fn new(block: &'a Block, values: Vec<Value>) -> Self {
        Self {
            block,
            values,
            language: 0,
            levels: vec![Level::new(&block.menu.rows)],
            editing: None,
        }
    }

    fn level(&self) -> Level<'a> {
        *self.levels.last().unwrap()
    }

    /// How many rows of the display a row makes.
    fn count(&self, row: &Row) -> usize {
        match (row.condition, &row.effect) {
            (Some((flag, wanted)), _) if self.values[flag][0] != i64::from(wanted) => 0,
            (_, Effect::Pick { list, .. }) => self.values[*list][0] as usize,
            _ => 1,
        }
    }

    fn shown(&self) -> Vec<Key> {
        let keys = |(index, row)| (0..self.count(row)).map(move |element| (index, element));
        self.level()
            .rows
            .iter()
            .enumerate()
            .flat_map(keys)
            .collect()
    }

    fn undo(&mut self) {
        for part in self.editing.take().into_iter().flat_map(|it| it.parts) {
            self.values[part.edit.field][part.cell] = part.old;
        }
    }

    /// The first level whose selected row is gone.
    fn broken_level(&self) -> Option<usize> {
        self.levels
            .iter()
            .position(|level| self.count(level.row()) == 0)
    }

    /// Gives the indices of the selected row and of the window's first, among those that show.
    fn settle(&mut self) -> Option<(usize, usize)> {
        if let Some(depth) = self.broken_level() {
            self.levels.truncate(depth + 1);
            self.editing = None;
        }
        let (shown, level) = (self.shown(), self.level());
        let Some(selected) = level.nearest(level.selected, &shown) else {
            self.levels.last_mut().unwrap().top = level.selected;
            return None;
        };
        Some((
            selected,
            self.place(selected, level.nearest(level.top, &shown)?),
        ))
    }

    /// Selects a row, and gives the first of the window that then shows.
    fn place(&mut self, selected: usize, mut top: usize) -> usize {
        let (shown, height) = (self.shown(), self.block.height);
        while selected < top || (top > 0 && top + height > shown.len()) {
            top -= 1;
        }
        while selected >= top + height {
            top += 1;
        }
        let level = self.levels.last_mut().unwrap();
        (level.selected, level.top) = (shown[selected], shown[top]);
        top
    }

    pub fn reset(&mut self) {
        self.undo();
        self.levels = vec![Level::new(&self.block.menu.rows)];
    }

    fn back(&mut self) -> Option<String> {
        if self.levels.len() == 1 {
            return Some("Closed".into());
        }
        self.levels.pop();
        None
    }

    /// Gives the event as `Debug` prints it.
    pub fn handle(&mut self, input: Input) -> Option<String> {
        if self.broken_level().is_some() {
            self.undo();
        }
        let window = self.settle();
        if self.editing.is_some() {
            return self.handle_in_edit(input);
        }
        if input == Input::Back {
            return self.back();
        }
        let (selected, top) = window?;
        let rows = match input {
            Input::Up => -1,
            Input::Down => 1,
            Input::Turn(rows) | Input::FastTurn(rows) => rows,
            _ => return self.select(),
        };
        let selected = selected.saturating_add_signed(rows.into());
        self.place(selected.min(self.shown().len() - 1), top);
        None
    }

    fn select(&mut self) -> Option<String> {
        let (event, returns) = match &self.level().row().effect {
            Effect::Nothing => return None,
            Effect::Back => return self.back(),
            Effect::Action { event, returns } => (format!("A{event}"), *returns),
            Effect::Pick { list, returns } => {
                (format!("F{list}({})", self.level().selected.1), *returns)
            }
            Effect::Edit(edits) => return self.start(edits),
            Effect::Submenu(rows) => {
                self.levels.push(Level::new(rows));
                return None;
            }
        };
        if returns {
            self.back();
        }
        Some(event)
    }

    fn start(&mut self, edits: &'a [Edit]) -> Option<String> {
        let (menu, field) = (&self.block.menu, edits[0].field);
        if edits.len() == 1 && menu.fields[field] == Kind::Bool {
            self.values[field][0] ^= 1;
            return Some(format!("F{field}"));
        }
        let mut parts = Vec::new();
        for (index, edit) in edits.iter().enumerate() {
            let end = 1 + menu.width() - (edits.len() - 1 - index) * FIELD_WIDTH;
            let cells = &self.values[edit.field];
            for (cell, &old) in cells.iter().enumerate() {
                parts.push(Part {
                    edit,
                    cell,
                    column: end - cells.len() + cell,
                    old,
                });
            }
        }
        self.editing = Some(Editing { parts, current: 0 });
        None
    }

    fn handle_in_edit(&mut self, input: Input) -> Option<String> {
        let editing = self.editing.as_mut().unwrap();
        let Part { edit, cell, .. } = editing.parts[editing.current];
        let stops = stops(edit);
        let steps = match input {
            Input::Up => 1,
            Input::Down => -1,
            Input::FastTurn(steps) if stops.len() - 1 > 50 => i32::from(steps) * 10,
            Input::Turn(steps) | Input::FastTurn(steps) => steps.into(),
            Input::Select if editing.current + 1 == editing.parts.len() => {
                let kept = self.editing.take()?;
                return Some(format!("F{}", kept.parts[0].edit.field));
            }
            Input::Select => {
                editing.current += 1;
                0
            }
            _ => {
                self.undo();
                0
            }
        };
        let value = &mut self.values[edit.field][cell];
        for _ in 0..steps.abs() {
            *value = stepped(*value, &stops, edit.cycles, steps > 0);
        }
        None
    }

    pub fn frame(&self) -> Frame {
        let (mut now, block) = (self.clone(), self.block);
        let mut frame = Frame {
            rows: vec![" ".repeat(COLUMNS); block.height],
            cursor: None,
        };
        let Some((selected, top)) = now.settle() else {
            return frame;
        };
        let shown = now.shown();
        let marker = block.menu.markers[usize::from(now.editing.is_some())];
        for (index, text) in (top..shown.len()).zip(&mut frame.rows) {
            let (row, element) = shown[index];
            *text = (if index == selected { marker } else { ' ' }).to_string();
            *text += &block.text(&now.level().rows[row], element, &now.values, now.language);
            text.extend(block.menu.arrows.map(|[up, down]| match index {
                _ if index + 1 == top + block.height && index + 1 < shown.len() => down,
                _ if index == top && top > 0 => up,
                _ => ' ',
            }));
        }
        let editing = now.editing.filter(|editing| editing.parts.len() > 1);
        frame.cursor = editing.map(|it| (it.parts[it.current].column, selected - top));
        frame
    }
}
