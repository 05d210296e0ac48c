//! Shows screens.

use super::*;
use crate::bus::Controllers;
use crate::bytes::Bytes;
use crate::display::Language;
use crate::field::Packed;
use crate::field::text::slots::{Slot, SlotBytes, codes_per_slot, render_in_rounds, split_letters};
use crate::flash::Flash;
use crate::instruction::SET_CGRAM_ADDRESS;
use crate::pen::Pen;
use crate::program::{Program, Step, Steps};
use crate::screen::{Context, Screen};
use crate::state::{CursorLoan, Showing};

/// With wider addresses, the comparison would cost flash in programs that never call `update`.
const SKIPS_LOADED_GLYPHS: bool = usize::BITS <= 16;

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Everything,
    /// The same, of a screen with no fixed glyphs to pass over. That saves a menu 50 B on AVR.
    Unfixed,
    Fields,
}

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Loads the screen's glyphs and writes every cell; if buffered, only those that changed.
    ///
    /// It never flickers: only the `init` that a first call does sends Clear. It undoes any shift
    /// and whatever a sequence did. The backlight, the cursor and the display's switch stay as
    /// they were set.
    #[inline]
    pub async fn show<S: Screen<D>>(&mut self, screen: &S) -> Result<(), B::Error> {
        let scope = match SKIPS_LOADED_GLYPHS && !M::COMPARES && !S::MAY_FIX_GLYPHS {
            true => Scope::Unfixed,
            false => Scope::Everything,
        };
        self.render(screen, scope).await
    }

    /// Writes only the fields of the screen that is showing.
    ///
    /// If another screen or language is showing, or the display's content is in doubt, it does
    /// what [`show`](Self::show) does.
    #[inline]
    pub async fn update<S: Screen<D>>(&mut self, screen: &S) -> Result<(), B::Error> {
        self.render(screen, Scope::Fields).await
    }

    /// Chooses the language of the next [`show`](Self::show). It does no I/O.
    pub fn set_language(&mut self, language: D::Language) {
        self.state.set_language(language.index());
    }

    /// All the code that exists once for each screen. It is not forced inline: as the one caller of
    /// the screen's `render` it absorbs that, which makes the program and the pool constants.
    async fn render<S: Screen<D>>(&mut self, screen: &S, scope: Scope) -> Result<(), B::Error> {
        if let Some(Packed {
            records,
            dictionary,
        }) = S::ONLY_TEXT
        {
            return self
                .draw_text::<S::Fields>(records, dictionary, scope)
                .await;
        }
        let mut fields = S::Fields::new();
        // What this block borrows would otherwise take room in a future.
        let (Program { code, pool, frame }, (fields, letters)) = {
            let language = self.state.language::<D>();
            let (fields, rows) = (fields.bytes(), D::PROFILE.rows_of_dots());
            let render = |fields: &mut [u8]| screen.render(Context { language, step: 0 }, fields);
            let program = match S::DRAWS_LETTERS {
                true => render_in_rounds(fields, rows, self.shadow.held(), render),
                false => render(fields),
            };
            (program, split_letters(fields, S::DRAWS_LETTERS))
        };
        if !S::HAS_CURSOR {
            // As separate arguments, those that are the same in every call cost nothing.
            return self.draw(code, fields, letters, pool, frame, scope).await;
        }

        // The screen borrows the cursor. If it has no cell for it, the user's own shows.
        let cursor = screen.cursor(self.state.language::<D>());
        let cursor = cursor.and_then(|cell| cell.locate::<D>(1));
        let before = self.state.take_lent_cursor();
        let loan = CursorLoan::new(self, |lcd| &mut lcd.state, cursor);
        loan.driver
            .draw(code, fields, letters, pool, frame, scope)
            .await?;
        if before != cursor {
            loan.driver.apply_settings().await?;
        }
        if let Some(cursor) = cursor {
            loan.driver.state.note_lent_cursor(cursor);
        }
        Ok(())
    }

    /// One copy serves all such screens of a block, which saves each its buffer's set-up and a call.
    async fn draw_text<F: Bytes>(
        &mut self,
        records: Flash<'static>,
        dictionary: Flash<'static>,
        scope: Scope,
    ) -> Result<(), B::Error> {
        let mut cells = F::new();
        let packed = Packed {
            records,
            dictionary,
        };
        let frame = packed
            .unpack(self.state.language::<D>(), cells.bytes())
            .frame;
        self.draw(records, cells.bytes(), None, Flash::NONE, frame, scope)
            .await
    }

    async fn draw(
        &mut self,
        code: Flash<'_>,
        fields: &[u8],
        letters: Option<&mut SlotBytes>,
        pool: Flash<'_>,
        frame: Flash<'_>,
        scope: Scope,
    ) -> Result<(), B::Error> {
        let showing = self.open().await?;
        let showing = self.state.start_program(code.address(), showing);
        let only_fields = scope == Scope::Fields && showing.has_cells();
        let this_screen = if only_fields {
            showing
        } else {
            Showing::Screen
        };
        let loaded = SKIPS_LOADED_GLYPHS
            && !M::COMPARES
            && scope != Scope::Unfixed
            && showing == this_screen;
        let language = self.state.language::<D>();
        let mut steps = Steps::new::<D>(Program { code, pool, frame }, fields, language, loaded);

        let mut pen = Pen::new(Controllers::Both);
        let mut moved = !M::COMPARES;
        self.select(pen.controllers);
        if let (true, Some(letters)) = (D::HAS_LETTERS, letters) {
            moved |= self.load_letters(letters).await?;
        }
        while let Some(step) = steps.next::<D>() {
            match step {
                Step::Seek(set_address) => {
                    pen.seek(set_address);
                    // If no byte can be skipped, the program's addresses are the right ones, and
                    // the optimiser drops the pen.
                    if !only_fields && !M::COMPARES {
                        pen.catch_up();
                        self.instruct(set_address).await?;
                    }
                }
                Step::Select(controllers) => {
                    pen.controllers = controllers;
                    self.select(controllers);
                }
                Step::Run => {
                    if D::PROFILE.is_large
                        && self.shadow.is_trusted()
                        && pen.second_index::<D>().is_none()
                    {
                        if let Some(count) =
                            steps.pass_known_run(self.shadow.held(), pen.index::<D>())
                        {
                            pen.pass::<D>(count);
                            continue;
                        }
                    }
                    while let Some(byte) = steps.byte() {
                        let wanted = !only_fields || steps.is_in_field();
                        moved |= self.put(&mut pen, byte, wanted).await?;
                        if !steps.run_goes_on() {
                            break;
                        }
                    }
                }
            }
        }
        self.shadow.trust();
        self.close(this_screen, moved).await
    }

    /// Tells whether it sent anything.
    #[inline(always)]
    async fn load_letters(&mut self, letters: &mut SlotBytes) -> Result<bool, B::Error> {
        let (rows, mut moved) = (D::PROFILE.rows_of_dots(), false);
        let (mut code, mut pen) = (0, Pen::new(Controllers::Both));
        while let Some(mut slot) = Slot::of(letters, rows, code) {
            let set_address = SET_CGRAM_ADDRESS | code << 3;
            code += codes_per_slot(rows);
            if !slot.must_be_loaded() {
                continue;
            }
            match M::COMPARES {
                true => pen.seek(set_address),
                false => self.instruct(set_address).await?,
            }
            for nth in 0..rows {
                let row = slot.take_row(nth);
                match M::COMPARES {
                    true => moved |= self.put(&mut pen, row, true).await?,
                    false => self.send_data(row).await?,
                }
            }
        }
        Ok(moved)
    }
}
