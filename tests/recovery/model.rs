//! What the documentation says each call does to a 16x2, with no buses, programs or buffers.

use lcd_sim::Simulator;

const COLUMNS: usize = 16;
const LINE: usize = 40;

/// The slot that `Gauge` names by its raw code, so that no screen takes it.
const OWN_SLOT: u8 = 7;

const LOW: [u8; 8] = [1, 1, 1, 1, 9, 9, 9, 9];
const HIGH: [u8; 8] = [1, 1, 9, 9, 9, 9, 9, 9];
const MARK: [u8; 8] = [4, 14, 31, 0, 0, 0, 0, 0];

lcd_runtime::screens! {
    pub display Panel { size: 16x2, rom: a00 }

    glyph low = [1, 1, 1, 1, 9, 9, 9, 9];
    glyph high = [1, 1, 9, 9, 9, 9, 9, 9];
    glyph mark = [4, 14, 31];

    pub choice Level { Low = "{low}", High = "{high}" }
    pub screen Gauge(level: Level, n: i8) { "{level} gauge {n:4}", "{0x07} own" }
    pub screen Counter(n: i8) { "{mark} count", right "{n:+05}" }
    pub sequence Banner { clear, at(2, 1), "seq", shift right, entry left }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Page {
    Gauge { high: bool, n: i8 },
    Counter { n: i8 },
}

#[derive(Clone, Debug)]
pub(crate) enum Call {
    Show(Page),
    Update(Page),
    Init,
    Resync,
    Run,
    Shift { left: bool },
    SetDisplay(bool),
    SetBacklight(bool),
    SetCursor { column: u8, row: u8 },
    HideCursor,
    WriteAt { column: u8, row: u8, codes: Vec<u8> },
    DefineGlyph { slot: u8, rows: [u8; 8] },
}

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Code(u8),
    /// The screen's glyph, in whichever slot the compiler chose.
    Glyph,
}

pub(crate) struct Model {
    lines: [[Cell; LINE]; 2],
    shift: usize,
    on: bool,
    backlight: bool,
    cursor: Option<(usize, usize)>,
    /// Whether the cursor is where the sequence left it.
    cursor_astray: bool,
    showing: Option<Page>,
    /// Unknown after a glyph was defined in a slot that the screen may be using.
    glyph: Option<[u8; 8]>,
    own_glyph: Option<[u8; 8]>,
}

const BLANK: [[Cell; LINE]; 2] = [[Cell::Code(b' '); LINE]; 2];

impl Model {
    pub(crate) fn new() -> Self {
        Self {
            lines: BLANK,
            shift: 0,
            on: true,
            backlight: true,
            cursor: None,
            cursor_astray: false,
            showing: None,
            glyph: None,
            own_glyph: None,
        }
    }

    /// Tells whether the call is in range.
    pub(crate) fn apply(&mut self, call: &Call) -> bool {
        let fits = |column: u8, row: u8, cells: usize| {
            row < 2 && usize::from(column) + cells.max(1) <= COLUMNS
        };
        match *call {
            Call::SetCursor { column, row } if !fits(column, row, 1) => return false,
            Call::WriteAt {
                column,
                row,
                ref codes,
            } if !fits(column, row, codes.len()) => {
                return false;
            }
            Call::DefineGlyph { slot: 8.., .. } => return false,
            Call::SetBacklight(on) => {
                self.backlight = on;
                return true;
            }
            Call::Show(page) => self.show(page),
            Call::Update(page) => self.update(page),
            Call::Init => (self.lines, self.shift, self.showing) = (BLANK, 0, None),
            Call::Resync => (self.shift, self.showing) = (0, None),
            Call::Run => {
                (self.lines, self.shift, self.showing) = (BLANK, LINE - 1, None);
                self.write(2, 1, b"seq");
            }
            Call::Shift { left } => {
                self.shift = (self.shift + if left { 1 } else { LINE - 1 }) % LINE;
                self.showing = None;
            }
            Call::SetDisplay(on) => self.on = on,
            Call::SetCursor { column, row } => self.cursor = Some((column.into(), row.into())),
            Call::HideCursor => self.cursor = None,
            Call::WriteAt {
                column,
                row,
                ref codes,
            } => {
                self.write(column.into(), row.into(), codes);
            }
            Call::DefineGlyph {
                slot: OWN_SLOT,
                rows,
            } => self.own_glyph = Some(rows),
            Call::DefineGlyph { .. } => self.glyph = None,
        }
        self.cursor_astray = matches!(call, Call::Run);
        true
    }

    fn write(&mut self, column: usize, row: usize, codes: impl AsRef<[u8]>) {
        for (cell, &code) in self.lines[row][column..].iter_mut().zip(codes.as_ref()) {
            *cell = Cell::Code(code);
        }
    }

    fn show(&mut self, page: Page) {
        let rows = match page {
            Page::Gauge { .. } => ["  gauge", "\x07 own"],
            Page::Counter { .. } => ["  count", ""],
        };
        for (row, text) in rows.into_iter().enumerate() {
            self.write(0, row, format!("{text:COLUMNS$}"));
        }
        (self.lines[0][0], self.glyph) = (Cell::Glyph, Some(MARK));
        (self.shift, self.showing) = (0, Some(page));
        self.update(page);
    }

    fn update(&mut self, page: Page) {
        match (self.showing, page) {
            (Some(Page::Gauge { .. }), Page::Gauge { high, n }) => {
                (self.lines[0][0], self.glyph) = (Cell::Glyph, Some(if high { HIGH } else { LOW }));
                self.write(8, 0, format!("{n:4}"));
            }
            (Some(Page::Counter { .. }), Page::Counter { n }) => {
                self.write(11, 1, format!("{n:+05}"));
            }
            _ => self.show(page),
        }
    }

    #[track_caller]
    pub(crate) fn assert_matches(&self, sim: &Simulator) {
        sim.assert_no_faults();
        assert_eq!(sim.backlight(), self.backlight);
        let glass = sim.glass();
        for (row, codes) in glass.codes().iter().enumerate() {
            for (column, &code) in codes.iter().enumerate() {
                let lines = if self.on { &self.lines } else { &BLANK };
                let dots = match lines[row][(column + self.shift) % LINE] {
                    Cell::Code(expected) => {
                        assert_eq!(code, expected, "column {column} of row {row}");
                        self.own_glyph.filter(|_| code == OWN_SLOT)
                    }
                    Cell::Glyph => self.glyph,
                };
                assert!(dots.is_none_or(|dots| glass.dots(column, row).unwrap() == dots));
            }
        }

        let expected = (self.cursor.filter(|_| self.on))
            .map(|place| if self.cursor_astray { (5, 1) } else { place })
            .map(|(column, row)| ((column + LINE - self.shift) % LINE, row))
            .filter(|&(column, _)| column < COLUMNS);
        let shown = glass.cursors().first();
        assert_eq!(shown.map(|cursor| (cursor.column, cursor.row)), expected);
    }
}
