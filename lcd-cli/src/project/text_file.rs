//! Reads text as any editor saves it.

use std::path::Path;

use lcd_preview::Message;

pub(super) fn read_text(path: &Path) -> Result<String, Message> {
    lcd_glyphs::file::read(path)
        .and_then(|bytes| lcd_glyphs::file::decode(&bytes))
        .map_err(|error| Message::in_file(path, error))
}
