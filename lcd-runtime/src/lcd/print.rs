//! The two calls of a first program, which need no screen.

use super::*;
use crate::bus::Controllers;
use crate::bytes::Bytes;
use crate::encoding::MAX_COLUMNS;
use crate::error::Error;
use crate::field::{ascii, characters, part, quick, reorder, write_text};
use crate::instruction::{CLEAR, HOME};
use crate::position::Place;
use crate::state::Showing;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Writes text from a cell rightwards, as far as the row's end. It stays until the next
    /// [`show`](Self::show).
    ///
    /// The text is mapped as in a `&str` field, but draws no run-time letters, since the slots may
    /// be in use. A [`Canvas`](crate::Canvas) draws them.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if the cell is outside the display or the field.
    pub async fn print(&mut self, place: impl Place<D>, text: &str) -> Result<(), Error<B::Error>> {
        let position = (place.position(self.state.language::<D>())).ok_or(Error::OutOfRange)?;
        let mut row = <[[u8; 2]; MAX_COLUMNS as usize / 2]>::new();
        let cells = part(row.bytes(), position.column.into(), D::COLUMNS.into());
        let used = match D::HAS_ONLY_ASCII {
            true => write_text(cells, ascii(characters(text, D::TEXT.charmap))),
            false if D::HAS_QUICK_TEXT => {
                write_text(cells, quick(characters(text, D::TEXT.charmap)))
            }
            false => write_text(cells, characters(text, D::TEXT.charmap)),
        };
        if D::HAS_RIGHT_TO_LEFT {
            reorder(cells, used, D::TEXT.bidi_classes);
        }
        self.write_at(position, part(cells, 0, used)).await
    }

    /// Blanks every cell with the Clear instruction, and undoes any shift. Glyphs stay in their
    /// slots, and the cursor where it was set.
    ///
    /// [`show`](Self::show) covers every cell, so a `clear` before it would only flicker.
    pub async fn clear(&mut self) -> Result<(), B::Error> {
        self.open().await?;
        self.shadow.forget();
        self.select(Controllers::Both);
        self.instruct(CLEAR).await?;
        if D::CHIP.home_after_clear {
            self.instruct(HOME).await?;
        }
        self.close(Showing::Nothing, true).await
    }
}
