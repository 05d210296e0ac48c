//! Compiles a block while a test runs, and sends its programs through the runtime to the simulator.
//!
//! It is for text that cannot be written in a test's source. Fields stay blank.

use std::path::Path;

use lcd_compiler::model::Compiled;
use lcd_compiler::{Errors, Files, syntax::Block};
use lcd_runtime::export::{Context, Flash, Language, Packed, Profile, Program};
use lcd_runtime::{Display, Lcd, Screen, bus::Gpio4, bus::TwoEnables};
use lcd_sim::{Line, Rom, Simulator};

/// Compiles the items of a `screens!`, whose paths start at `root`, or gives every error's message.
pub(crate) fn compile(items: &str, root: impl AsRef<Path>) -> Result<Compiled, Vec<String>> {
    let mut errors = Errors::default();
    let block = Block::parse(items.parse().expect("the items are tokens"), &mut errors);
    let compiled = lcd_compiler::compile(&block, None, &mut Files::new(root.as_ref()), &mut errors);
    if errors.is_empty() {
        return Ok(compiled);
    }
    Err(errors.into_vec().iter().map(ToString::to_string).collect())
}

/// A new simulated display, after it was sent the block's screen and language with these indices.
///
/// The block's display is a 20x4 or a 40x4 with a built-in ROM.
pub(crate) fn show(compiled: &Compiled, screen: usize, language: u8) -> Simulator {
    let leak = |bytes: &[u8]| Flash::new(bytes.to_vec().leak());
    let screen = &compiled.screens[screen];
    let packed = screen
        .packed
        .map(|it| (leak(&compiled.tables[it.dictionary.0]), it.start));
    let screen = Loaded(
        Program::new(leak(&screen.program), leak(&compiled.pool)),
        packed,
    );
    let (columns, rows) = (compiled.geometry.columns, compiled.geometry.rows);
    let rom = rom_named(&compiled.rom.as_ref().expect("the block has a ROM").name);
    let sim = Simulator::new(columns, rows, rom).unwrap();
    match (columns, rows, compiled.languages.len() > 1) {
        (20, 4, false) => send(Panel::<20, false>, &screen, language, &sim),
        (20, 4, true) => send(Panel::<20, true>, &screen, language, &sim),
        (40, 4, false) => send(Panel::<40, false>, &screen, language, &sim),
        (40, 4, true) => send(Panel::<40, true>, &screen, language, &sim),
        _ => panic!("a {columns}x{rows} is neither a 20x4 nor a 40x4"),
    }
    sim.assert_no_faults();
    sim
}

/// The simulator's ROM for a name that `display` takes.
pub(crate) fn rom_named(name: &str) -> Rom {
    match name {
        "a00" => Rom::A00,
        "a02" => Rom::A02,
        "cyrillic" => Rom::CYRILLIC,
        "st7066u_0b" => Rom::ST7066U_0B,
        "st7032" => Rom::ST7032,
        "hebrew" => Rom::HEBREW,
        _ => panic!("`{name}` is no built-in ROM"),
    }
}

fn send<D: Display<Language = Index>>(panel: D, screen: &Loaded, language: u8, sim: &Simulator) {
    let (rs, e, data) = sim.pins4();
    let enables = TwoEnables::new(e, sim.pin(Line::E2));
    let mut lcd = Lcd::new(panel, Gpio4::new(rs, enables, data), sim.delay());
    lcd.set_language(Index(language));
    lcd.show(screen).unwrap();
}

/// A display of four rows.
struct Panel<const COLUMNS: u8, const TRANSLATED: bool>;

impl<const COLUMNS: u8, const TRANSLATED: bool> Display for Panel<COLUMNS, TRANSLATED> {
    const COLUMNS: u8 = COLUMNS;
    const ROWS: u8 = 4;
    const PROFILE: Profile = Profile {
        line_length: 40,
        two_lines: true,
        tall: false,
        controllers: COLUMNS / 20,
        // The datasheet's 37 µs, 43 µs and 1.52 ms at 270 kHz, scaled to 190 kHz.
        execution_us: 53,
        data_us: 61,
        clear_us: 2160,
        is_large: COLUMNS > 8,
        languages: if TRANSLATED { 32 } else { 1 },
    };
    type Language = Index;
    type Memory = [[u8; 2]; (2 * 64 + 40 * 4) / 2];
    type Frame = [[u8; 2]; 0];
    type Cells = [[u8; 2]; 0];
    type CanvasFields = [[u8; 2]; 0];
}

#[derive(Clone, Copy)]
struct Index(u8);

impl Language for Index {
    fn index(self) -> u8 {
        self.0
    }
}

/// A program, and if it is packed its dictionary and where its text starts.
struct Loaded(Program<'static>, Option<(Flash<'static>, usize)>);

impl<D: Display> Screen<D> for Loaded {
    type Fields = [[u8; 2]; 120];

    fn render(&self, context: Context, fields: &mut [u8]) -> Program<'static> {
        fields.fill(b' ');
        let Some((dictionary, start)) = self.1 else {
            return self.0;
        };
        let records = self.0.code;
        Packed {
            records,
            dictionary,
        }
        .unpack(context.language, &mut fields[start..])
    }
}
