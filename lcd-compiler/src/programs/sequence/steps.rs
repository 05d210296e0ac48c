//! Compiles a sequence, by acting out its steps on a model of the cursor and the slots.

use lcd_glyphs::{Cell, counted};
use proc_macro2::Ident;
use syn::LitStr;
use syn::ext::IdentExt;

use super::slots::SequenceSlots;
use super::writer::Writer;
use crate::display::{Address, Geometry};
use crate::encoding::{
    CLEAR, DISPLAY_CONTROL, DISPLAY_ON, ENTRY_INCREMENT, ENTRY_MODE, ENTRY_SHIFT, HOME, SHIFT,
    SHIFT_DISPLAY, SHIFT_RIGHT,
};
use crate::errors::{Errors, Site};
use crate::names::Scope;
use crate::syntax::template::{Placeholder, Spec, Template};
use crate::syntax::{Sequence, Side, Step, StepKind};
use crate::text::{Context, Folded};
use crate::text::{Flow, Line, Part};
use crate::text::{Glyph, Symbol};

#[derive(Clone, Copy)]
struct Cursor {
    /// Text may end one cell beyond either edge.
    column: isize,
    row: usize,
}

/// What the steps so far have done to the display, and the bytes that do it.
struct Model<'a> {
    scope: &'a Scope,
    geometry: Geometry,
    /// The columns that may be written: the hidden ones too, if the sequence shifts.
    columns: usize,
    writer: Writer,
    cursor: Option<Cursor>,
    towards: Side,
    entry_shift: bool,
    display_on: bool,
    cursor_bits: u8,
    /// Whether `data` would be the argument of a `command`.
    is_in_command: bool,
    slots: SequenceSlots,
}

pub(crate) fn compile_sequence(sequence: &Sequence, scope: &Scope, errors: &mut Errors) -> Vec<u8> {
    let geometry = scope.device.geometry;
    let shifts = |step: &Step| {
        matches!(
            step.kind,
            StepKind::Shift(_) | StepKind::Entry { shift: true, .. }
        )
    };
    let mut model = Model {
        scope,
        geometry,
        columns: if sequence.steps.iter().any(shifts) {
            geometry.shiftable_columns()
        } else {
            geometry.columns
        },
        writer: Writer::new(geometry),
        cursor: None,
        towards: Side::Right,
        entry_shift: false,
        display_on: true,
        cursor_bits: 0,
        is_in_command: false,
        slots: SequenceSlots::new(&sequence.steps, scope),
    };
    // Once a step is missing or wrong, the cursor's place is a guess, and so is any later fault.
    let mut trusted = sequence.complete;
    for step in &sequence.steps {
        let site = Site::source(step.span, String::new());
        if let Err(fault) = model.apply(&step.kind, &site, errors) {
            if trusted {
                errors.push(site.error(fault));
            }
            trusted = false;
        } else if sequence.complete
            && matches!(
                step.kind,
                StepKind::Clear | StepKind::Home | StepKind::At { .. }
            )
        {
            trusted = true;
        }
    }
    model.writer.finish()
}

impl Model<'_> {
    fn apply(&mut self, step: &StepKind, site: &Site, errors: &mut Errors) -> Result<(), String> {
        match *step {
            StepKind::Clear => {
                self.go_home(CLEAR);
                self.slots.clear();
                // Clear also makes the counter count up.
                if self.towards == Side::Left {
                    self.send_entry_mode(Side::Left);
                }
            }
            StepKind::Home => self.go_home(HOME),
            StepKind::Entry { towards, shift } => {
                (self.towards, self.entry_shift) = (towards, shift);
                self.send_entry_mode(towards);
            }
            StepKind::Display { on } => {
                self.display_on = on;
                self.send_display_control();
            }
            StepKind::Cursor { bits } => {
                self.cursor_bits = bits;
                self.send_display_control();
            }
            StepKind::Shift(side) => self.writer.instruct(None, shift(side) | SHIFT_DISPLAY),
            StepKind::Move(side) => self.move_cursor(side)?,
            StepKind::At { column, row } => {
                let cursor = Cursor {
                    column: column as isize,
                    row,
                };
                self.writer.seek(self.locate(cursor)?);
                self.place_cursor(cursor);
            }
            StepKind::Text(ref text) => self.write(text, site, errors)?,
            StepKind::Load { slot, ref glyph } => self.load_named(slot, glyph, errors)?,
            StepKind::Wait { us } => self.writer.wait(us),
            StepKind::Command(byte) => {
                self.writer.instruct(None, byte);
                // Only the user knows what it does, so the next text sets the address again.
                self.writer.counter = None;
            }
            StepKind::Data(byte) if self.is_in_command || self.cursor.is_none() => {
                self.writer.data(byte);
                self.writer.counter = None;
            }
            StepKind::Data(code) => {
                self.geometry
                    .slot_of(code)
                    .into_iter()
                    .for_each(|slot| self.slots.show(slot));
                self.write_codes(&[code])?;
            }
        }
        if !matches!(step, StepKind::Data(_) | StepKind::Wait { .. }) {
            self.is_in_command = matches!(step, StepKind::Command(_));
        }
        Ok(())
    }

    fn locate(&self, Cursor { column, row }: Cursor) -> Result<Address, String> {
        match usize::try_from(column) {
            Ok(column) if column < self.columns && row < self.geometry.rows => {
                Ok(self.geometry.address(column, row))
            }
            _ => Err(format!(
                "column {column} of row {row} is outside the display, whose columns are 0 to {} \
                 and rows 0 to {}",
                self.columns - 1,
                self.geometry.rows - 1
            )),
        }
    }

    fn known_cursor(&self) -> Result<Cursor, String> {
        self.cursor.ok_or_else(|| {
            "the cursor could be anywhere here; put `clear`, `home` or `at(column, row)` first"
                .to_owned()
        })
    }

    fn controller(&self) -> usize {
        self.cursor
            .map_or(0, |cursor| self.geometry.address(0, cursor.row).controller)
    }

    fn place_cursor(&mut self, cursor: Cursor) {
        let before = self.controller();
        self.cursor = Some(cursor);
        if self.controller() != before && self.cursor_bits != 0 {
            self.send_display_control();
        }
    }

    fn go_home(&mut self, instruction: u8) {
        self.writer.instruct(None, instruction);
        self.writer.counter = Some(self.geometry.address(0, 0));
        self.place_cursor(Cursor { column: 0, row: 0 });
    }

    fn send_entry_mode(&mut self, towards: Side) {
        let increment = if towards == Side::Right {
            ENTRY_INCREMENT
        } else {
            0
        };
        let shift = if self.entry_shift { ENTRY_SHIFT } else { 0 };
        self.writer.instruct(None, ENTRY_MODE | increment | shift);
    }

    fn send_display_control(&mut self) {
        let control = DISPLAY_CONTROL | if self.display_on { DISPLAY_ON } else { 0 };
        if self.geometry.controllers() > 1 {
            self.writer.instruct(None, control);
        }
        self.writer
            .instruct(Some(self.controller()), control | self.cursor_bits);
    }

    /// Moves the model's cursor and counter as a write or a cursor shift does.
    fn advance(&mut self, side: Side) {
        let step = if side == Side::Right { 1 } else { -1 };
        self.cursor = self.cursor.map(|cursor| Cursor {
            column: cursor.column + step,
            ..cursor
        });
        self.writer.counter = self.writer.counter.map(|counter| match side {
            Side::Right => self.geometry.after(counter),
            Side::Left => Address {
                instruction: counter.instruction.wrapping_sub(1),
                ..counter
            },
        });
    }

    fn move_cursor(&mut self, side: Side) -> Result<(), String> {
        self.known_cursor()?;
        self.writer.instruct(Some(self.controller()), shift(side));
        self.advance(side);
        self.writer.seek(self.locate(self.known_cursor()?)?);
        Ok(())
    }

    fn write(&mut self, text: &LitStr, site: &Site, errors: &mut Errors) -> Result<(), String> {
        let alphabet = &self.scope.device.alphabet;
        let template = Template::parse(&text.value());
        let flow = if self.towards == Side::Right {
            Flow::OneRow
        } else {
            Flow::AsTyped
        };
        let line = Line::encode(
            &self.scope.sequence_parts(&template, site, errors),
            flow,
            alphabet,
            &Folded::new(),
        );
        for message in template
            .faults
            .into_iter()
            .chain(alphabet.explain(&line.refused, Context::Screen))
        {
            errors.push(site.error(message));
        }
        let symbols = match self.towards {
            Side::Right => line.visual_symbols(),
            Side::Left => line.leftward_symbols(),
        };
        let Cursor { column, .. } = self.known_cursor()?;
        let room = if self.towards == Side::Right {
            self.columns as isize - column
        } else {
            column + 1
        };
        if symbols.len() as isize > room {
            let needed = counted(symbols.len(), "cell");
            return Err(format!(
                "{:?} needs {needed}, but the row has {room} from column {column}; \
                 shorten it, or go on after another `at`",
                text.value()
            ));
        }
        let code = |symbol: &Symbol| match symbol {
            Symbol::Code(code) => Ok(*code),
            Symbol::Glyph(glyph) => self.code_of(glyph),
        };
        let codes: Vec<u8> = symbols.iter().map(code).collect::<Result<_, _>>()?;
        self.write_codes(&codes)
    }

    fn write_codes(&mut self, codes: &[u8]) -> Result<(), String> {
        for &code in codes {
            self.writer.seek(self.locate(self.known_cursor()?)?);
            self.writer.data(code);
            self.advance(self.towards);
        }
        // Text that ends at a split leaves the counter, and so the cursor, off the glass.
        if let Ok(address) = self.locate(self.known_cursor()?) {
            self.writer.seek(address);
        }
        Ok(())
    }

    /// The code of a glyph, which is first loaded into a slot that nothing shows if need be.
    fn code_of(&mut self, glyph: &Glyph) -> Result<u8, String> {
        let slot = self.slots.choose(glyph)?;
        if !self.slots.holds(slot, glyph.dots) {
            self.load(slot, glyph.dots, false);
        }
        self.slots.show(slot);
        Ok(self.geometry.slot_code(slot))
    }

    fn load_named(&mut self, slot: usize, name: &Ident, errors: &mut Errors) -> Result<(), String> {
        let placeholder = Placeholder {
            name: name.unraw().to_string(),
            spec: Spec::default(),
            quoted: String::new(),
        };
        let site = Site::source(name.span(), String::new());
        let tile = match self.scope.constant(&placeholder, &[], None, &site, errors) {
            Some(Part::Picture(tile)) => tile,
            Some(_) => return Err(format!("`{name}` is a text; name a glyph")),
            None => return Ok(()),
        };
        self.slots
            .check_load(name, slot..slot + tile.symbols.len())?;
        for (slot, symbol) in (slot..).zip(&tile.symbols) {
            let dots = symbol.glyph().map(|glyph| glyph.dots).unwrap_or_default();
            self.load(slot, dots, true);
            self.slots.show(slot);
        }
        // The counter never stays in CGRAM, where whatever came next would be lost.
        let cursor = self.cursor.and_then(|cursor| self.locate(cursor).ok());
        self.writer
            .seek(cursor.unwrap_or(self.geometry.address(0, 0)));
        Ok(())
    }

    fn load(&mut self, slot: usize, dots: Cell, by_user: bool) {
        if self.towards == Side::Left {
            self.send_entry_mode(Side::Right);
        }
        self.writer.instruct(None, self.geometry.slot_address(slot));
        dots.rows(self.geometry.font)
            .iter()
            .for_each(|row| self.writer.data(*row));
        self.writer.counter = None;
        self.slots.load(slot, dots, by_user);
        if self.towards == Side::Left {
            self.send_entry_mode(Side::Left);
        }
    }
}

fn shift(side: Side) -> u8 {
    SHIFT | if side == Side::Right { SHIFT_RIGHT } else { 0 }
}
