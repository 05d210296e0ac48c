//! What each call of the navigator does. Events are given as `Debug` prints them.

use lcd_runtime::menu::Input;

use super::clock::Start;
use super::editing::Editing;
use super::state::Model;
use crate::random::menu::{Effect, Kind, Level, Then};

const GUARD_MS: u32 = 300;

/// The indices of the rows that lead to the one of this name, and then its own.
fn way_to(name: &str, level: &Level) -> Option<Vec<usize>> {
    level
        .rows
        .iter()
        .enumerate()
        .find_map(|(index, row)| match &row.then {
            _ if row.name.as_deref() == Some(name) => Some(vec![index]),
            Then::Level(inner) => Some([vec![index], way_to(name, inner)?].concat()),
            _ => None,
        })
}

impl Model<'_> {
    /// Starts the time-out again, and tells whether an input since the last tick has done so too.
    fn wake(&mut self) -> bool {
        std::mem::replace(&mut self.idle, Start::NextTick) == Start::NextTick
    }

    pub fn reset(&mut self) {
        let is_by_user = self.wake();
        self.undo();
        self.close();
        self.notice(is_by_user);
    }

    pub fn go_to(&mut self, name: &str) -> bool {
        let Some(way) = way_to(name, &self.outermost().top) else {
            return false;
        };
        let before = self.clone();
        self.undo();
        self.open_top();
        for (depth, &row) in way.iter().enumerate() {
            if depth > 0 {
                self.go_on();
            }
            let level = self.levels.last_mut().unwrap();
            level.selected = (row, 0);
            if !level.has_selection(&before.data) {
                *self = before;
                return false;
            }
            level.follow(&self.data);
        }
        let is_by_user = self.wake();
        self.notice(is_by_user);
        true
    }

    pub fn tick(&mut self, now_ms: u32) -> Option<String> {
        let time_out = self.outermost().time_out?;
        self.catch_up();
        let closes =
            self.idle.ends(now_ms, time_out.unwrap_or(0)) && time_out.is_some() && !self.is_home();
        if closes {
            self.undo();
            self.close();
            self.notice(false);
        }
        self.seen = Some(self.selection());
        self.guard.ends(now_ms, GUARD_MS);
        closes.then(|| "Closed".into())
    }

    pub fn handle(&mut self, input: Input) -> Option<String> {
        self.catch_up();
        if matches!(input, Input::Turn(0) | Input::FastTurn(0)) {
            return None;
        }
        self.wake();
        let event = match (input, &mut self.editing) {
            (Input::Select, _) if self.guard != Start::NotRunning => None,
            (Input::Select, None) => self.select(),
            (Input::Select, Some(editing)) if editing.current + 1 < editing.parts.len() => {
                editing.current += 1;
                None
            }
            (Input::Select, Some(_)) => {
                let is_reported = self.editing.take()?.keep(&mut self.data);
                self.report().filter(|_| is_reported)
            }
            (Input::Back, None) => self.back(),
            (Input::Back, Some(_)) => {
                self.undo();
                None
            }
            _ => {
                self.turn(input);
                None
            }
        };
        self.notice(true);
        event
    }

    fn turn(&mut self, input: Input) {
        let (rows, steps) = match input {
            Input::Turn(by) | Input::FastTurn(by) => (by, by),
            Input::Up => (-1, 1),
            _ => (1, -1),
        };
        if let Some(editing) = &mut self.editing {
            return editing.step(
                steps.into(),
                matches!(input, Input::FastTurn(_)),
                &mut self.data,
            );
        }
        let level = self.levels.last_mut().unwrap();
        let keys = level.selectable(&self.data);
        if let Some(index) = keys.iter().position(|key| *key == level.selected) {
            let (index, count) = (index as i64 + i64::from(rows), keys.len() as i64);
            let cycles = self.block.menus[level.menu].cycles;
            level.selected = keys[if cycles {
                index.rem_euclid(count)
            } else {
                index.clamp(0, count - 1)
            } as usize];
            level.follow(&self.data);
        }
    }

    fn back(&mut self) -> Option<String> {
        if self.levels.len() > 1 {
            self.levels.pop();
            return None;
        }
        let was_open = !self.is_home();
        if self.outermost().home.is_some() {
            self.close();
        }
        was_open.then(|| "Closed".into())
    }

    fn select(&mut self) -> Option<String> {
        let level = self.level();
        if self.is_home() {
            self.open_top();
            return None;
        } else if level.page.is_some() {
            return self.back();
        } else if !level.has_selection(&self.data) {
            return None;
        }
        if let Effect::Edit {
            edits,
            is_live,
            page,
        } = &level.row().effect
        {
            let (field, subject) = (edits[0].field, level.subject.clone());
            if edits.len() > 1 || page.is_some() || self.block.fields[field] != Kind::Bool {
                let is_draft = self.block.menus[level.menu].drafts && !is_live;
                self.editing = Some(Editing::new(
                    self.block, edits, is_draft, &subject, &self.data,
                ));
                return None;
            }
            self.data
                .set(&subject, field, 0, 1 - self.data.get(&subject, field)[0]);
        }
        self.report()
    }

    /// Gives the event of the selected row, and goes where that leads.
    fn report(&mut self) -> Option<String> {
        let (row, element) = (self.level().row(), self.level().selected.1);
        let named = |field| row.name.clone().unwrap_or(format!("F{field}"));
        let mut event = match &row.effect {
            Effect::Nothing => return self.go_on(),
            Effect::Action(event) => format!("A{event}"),
            Effect::Pick(list) => format!("{}({element})", named(*list)),
            Effect::Edit { edits, .. } => named(edits[0].field),
        };
        for pair in self.levels.windows(2).rev() {
            let (opener, menu) = (pair[0].row(), pair[1].menu);
            event = match (&opener.then, opener.list(), &opener.name) {
                (Then::Open(..), Some(_), _) => format!("M{menu}({}, {event})", pair[0].selected.1),
                (Then::Open(..), None, Some(name)) => format!("{name}({event})"),
                (Then::Open(..), None, None) => format!("M{menu}({event})"),
                _ => event,
            };
        }
        self.go_on();
        Some(event)
    }

    /// Goes where the selected row leads. Gives what that reports if the row does nothing else.
    fn go_on(&mut self) -> Option<String> {
        let level = self.level();
        let here = (level.menu, level.subject.clone());
        match &level.row().then {
            Then::Stay => {}
            Then::Back => return self.back(),
            Then::Close => {
                self.close();
                return Some("Closed".into());
            }
            Then::Level(inner) => self.enter(here, Some(inner), None),
            Then::Show(page) => self.enter(here, None, Some(page)),
            Then::Open(menu, place) => {
                let subject = place
                    .replace("index", &level.selected.1.to_string())
                    .replace("self", &here.1);
                self.enter((*menu, subject), Some(&self.block.menus[*menu].top), None);
            }
        }
        None
    }
}
