//! The shapes of big digits, as model-drawn.
//!
//! A shape is a mark for each cell, row by row. A mark is one of the font's strokes, or else the
//! ASCII character itself, which every ROM has.

use crate::syntax::template::BigSize;

pub(super) struct Font {
    pub(super) digits: [&'static str; 10],
    pub(super) plus: &'static str,
    pub(super) minus: &'static str,
    /// These three are one column wide.
    pub(super) point: &'static str,
    pub(super) comma: &'static str,
    pub(super) colon: &'static str,
    pub(super) strokes: &'static [(char, [u8; 8])],
}

pub(super) fn font(size: BigSize) -> &'static Font {
    match (size.columns, size.rows) {
        (1, _) => &NARROW,
        (2, _) => &SEGMENTS,
        (_, 2) => &ROUNDED,
        (_, 3) => &THREE_ROWS,
        _ => &FOUR_ROWS,
    }
}

const FULL: u8 = 0b11111;
const DOT: u8 = 0b01110;
const POINT: (char, [u8; 8]) = ('.', [0, 0, 0, 0, 0, DOT, DOT, DOT]);
const COMMA: (char, [u8; 8]) = (',', [0, 0, 0, DOT, DOT, DOT, 0b00110, 0b01100]);
const HALF_COLON: (char, [u8; 8]) = (':', [0, 0, 0, DOT, DOT, DOT, 0, 0]);

/// The digits take all eight slots, so the other signs are the ROM's.
#[rustfmt::skip]
const NARROW: Font = Font {
    digits: ["nu", "||", "7[", "]J", "u|", "[J", "[u", "7|", "ou", "oJ"],
    plus: "+ ", minus: "- ", point: " .", comma: " ,", colon: "..",
    strokes: &[
        ('n', [0x0F, 0x0F, 0x09, 0x09, 0x09, 0x09, 0x09, 0x09]),
        ('u', [0x09, 0x09, 0x09, 0x09, 0x09, 0x09, 0x0F, 0x0F]),
        ('o', [0x0F, 0x0F, 0x09, 0x09, 0x09, 0x09, 0x0F, 0x0F]),
        ('[', [0x0F, 0x0F, 0x08, 0x08, 0x08, 0x08, 0x0F, 0x0F]),
        (']', [0x0F, 0x0F, 0x01, 0x01, 0x01, 0x01, 0x0F, 0x0F]),
        ('7', [0x0F, 0x0F, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01]),
        ('J', [0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x0F, 0x0F]),
        ('|', [0x01; 8]),
    ],
};

/// The left cell holds only a stem, which leaves a space before each digit. That is curved, so
/// that it cannot be read as a 1.
#[rustfmt::skip]
const SEGMENTS: Font = Font {
    digits: ["(7(J", " | |", " ](_", " ] J", "(J |", "(= J", "(=(J", " 7 |", "(](J", "(] J"],
    plus: " +  ", minus: " _  ", point: " .", comma: " ,", colon: "::",
    strokes: &[
        ('|', [0x03; 8]),
        ('(', [0x03, 0x07, 0x06, 0x06, 0x06, 0x06, 0x07, 0x03]),
        ('7', [0x1E, FULL, 0x03, 0x03, 0x03, 0x03, 0x03, 0x03]),
        ('J', [0x03, 0x03, 0x03, 0x03, 0x03, 0x03, FULL, 0x1E]),
        (']', [0x1E, FULL, 0x03, 0x03, 0x03, 0x03, FULL, 0x1E]),
        ('=', [FULL, FULL, 0, 0, 0, 0, FULL, FULL]),
        ('_', [0, 0, 0, 0, 0, 0, FULL, FULL]),
        (':', [0, 0, 0, 0x03, 0x03, 0, 0, 0]),
    ],
};

/// Five strokes make all the digits, which leaves slots for icons.
#[rustfmt::skip]
const ROUNDED: Font = Font {
    digits: [
        "(^)(_)", "  )  )", "==)(__", "^=)__)", "(_)  )",
        "(==__)", "(==(_)", "^^)  )", "(=)(_)", "(=)__)",
    ],
    plus: "_+_ ' ", minus: " __   ", point: " .", comma: " ,", colon: "::",
    strokes: &[
        ('(', [0x07, 0x0F, 0x0F, 0x0F, 0x0F, 0x0F, 0x0F, 0x07]),
        (')', [0x1C, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x1C]),
        ('^', [FULL, FULL, 0, 0, 0, 0, 0, 0]),
        ('_', [0, 0, 0, 0, 0, 0, FULL, FULL]),
        ('=', [FULL, FULL, 0, 0, 0, 0, FULL, FULL]),
        ('+', [0, DOT, DOT, DOT, DOT, DOT, FULL, FULL]),
        ('\'', [DOT, DOT, DOT, DOT, 0, 0, 0, 0]),
        POINT, COMMA, HALF_COLON,
    ],
};

#[rustfmt::skip]
const THREE_ROWS: Font = Font {
    digits: [
        "#^## ##_#", "^#  # _#_", "^^#n-u#__", "^^# -#__#", "# #u-#  #",
        "#^^u-n__#", "#^^#-n#_#", "^^#  #  #", "#^##-##_#", "#^#u-#__#",
    ],
    plus: " _ -#- ^ ", minus: "    --   ", point: "  .", comma: "  ,", colon: ".. ",
    strokes: &[
        ('#', [FULL; 8]),
        ('^', [FULL, FULL, FULL, FULL, 0, 0, 0, 0]),
        ('-', [0, 0, FULL, FULL, FULL, FULL, 0, 0]),
        ('_', [0, 0, 0, 0, FULL, FULL, FULL, FULL]),
        ('u', [FULL, FULL, FULL, FULL, FULL, FULL, 0, 0]),
        ('n', [0, 0, FULL, FULL, FULL, FULL, FULL, FULL]),
        POINT, COMMA,
    ],
};

#[rustfmt::skip]
const FOUR_ROWS: Font = Font {
    digits: [
        "#^## ## ##_#", "_#  #  # _#_", "^^#__##  #__", "^^# _#  #__#", "# ##_#  #  #",
        "#^^#__  #__#", "#^^#__# ##_#", "^^#  #  #  #", "#^##_## ##_#", "#^##_#  #__#",
    ],
    plus: "   _#_ #    ", minus: "    __      ", point: "   .", comma: "   ,", colon: " :: ",
    strokes: &[
        ('#', [FULL; 8]),
        ('^', [FULL, FULL, FULL, FULL, FULL, 0, 0, 0]),
        ('_', [0, 0, 0, FULL, FULL, FULL, FULL, FULL]),
        POINT, COMMA, HALF_COLON,
    ],
};
