//! The built-in ROMs: their charts, and which can show a text.

use std::rc::Rc;

use lcd_compiler::{Files, Memory, NamedRom};
use lcd_glyphs::CellSize;
use lcd_glyphs::rom::Rom;
use lcd_sim::Glass;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::dots::Shown;

/// The codes below it are CGRAM.
const FIRST_CODE: u8 = 0x10;

#[derive(Serialize, Tsify)]
pub struct RomCell {
    code: u8,
    /// Missing for a code that is blank or not known.
    character: Option<char>,
    rows: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RomVerdict {
    name: &'static str,
    /// The text's codes, if the ROM can show it by itself.
    codes: Option<Vec<u8>>,
    /// The cells that it takes, or what the ROM lacks.
    detail: String,
}

/// Every code of a built-in ROM, in order.
#[wasm_bindgen(js_name = romChart)]
pub fn rom_chart(name: &str) -> Result<Vec<Ts<RomCell>>, JsError> {
    let rom = Rom::builtin(name).ok_or_else(|| JsError::new("there is no such ROM"))?;
    let cell = |code| {
        let glass = Glass::from_table(1, 1, rom, &[[code]], &[0; 64], CellSize::Dots5x8)?;
        let (character, rows) = (rom.character(code), Shown::from(&glass).rows);
        Ok(RomCell {
            code,
            character,
            rows,
        }
        .into_ts()?)
    };
    (FIRST_CODE..=u8::MAX).map(cell).collect()
}

/// What `lcd rom --for` says of each built-in ROM.
#[wasm_bindgen(js_name = romVerdicts)]
pub fn rom_verdicts(text: &str) -> Result<Vec<Ts<RomVerdict>>, JsError> {
    let verdict = |name| {
        let lcd_preview::Coverage { codes, detail } = lcd_preview::Coverage::new(
            &NamedRom::builtin(name)?,
            text,
            &mut Files::on(Rc::new(Memory::default()), ""),
        );
        Some(
            RomVerdict {
                name,
                codes,
                detail,
            }
            .into_ts(),
        )
    };
    let verdicts: Result<_, _> = Rom::NAMES.into_iter().filter_map(verdict).collect();
    Ok(verdicts?)
}
