//! `show` and `update` without a buffer.

use lcd_runtime::{Direction, Position};

use crate::panel::{Battery, DROP, HOME, Home, Level, Mess, Panel, Ready, assert_home};
use crate::rig::{self, Mode, Plain, Rig, TestBus, sim};
use crate::sent::{run, sent};

#[test]
fn show_loads_the_glyphs_and_writes_every_cell() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    let slot = sim.glass().codes()[0][11];
    sim.take_log();
    lcd.show(&HOME).unwrap();
    let expected = [
        run(0x40 + slot % 8 * 8, &DROP),
        run(0x80, &[b" 21.5\xDFC    ", &[slot][..], b" 40%"].concat()),
        run(0xC0, b"\xC0\xDE\xDD\xCE\xDE\xB3          "),
    ];
    assert_eq!(sent(&sim), expected.concat());
}

#[test]
fn update_writes_only_the_fields() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    sim.take_log();
    lcd.update(&Home { temp: -5, ..HOME }).unwrap();
    assert_eq!(
        sent(&sim),
        [run(0x80, b" -0.5"), run(0x8C, b" 40")].concat()
    );

    lcd.show(&Ready).unwrap();
    sim.take_log();
    lcd.update(&Ready).unwrap();
    assert_eq!(sent(&sim), []);
}

fn update_reloads_the_glyph_of_a_choice<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&Battery { level: Level::Low }).unwrap();
    lcd.update(&Battery { level: Level::High }).unwrap();
    sim.assert_rows(["Battery ▣", ""]);
    let dots = sim.glass().dots(8, 0).unwrap();
    assert_eq!(dots, [0x0E, 0x11, 0x1F, 0x1F, 0, 0, 0, 0]);
}
on_buses!(update_reloads_the_glyph_of_a_choice: gpio4);

fn update_draws_everything_unless_its_screen_is_showing<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.update(&HOME).unwrap();
    assert_home(&sim);

    lcd.show(&Ready).unwrap();
    lcd.update(&HOME).unwrap();
    assert_home(&sim);

    lcd.run(&Mess).unwrap();
    lcd.update(&HOME).unwrap();
    assert_home(&sim);

    lcd.shift(Direction::Left).unwrap();
    lcd.update(&HOME).unwrap();
    assert_home(&sim);

    lcd.write_at(Position::new(15, 1), b"!").unwrap();
    lcd.update(&HOME).unwrap();
    assert_eq!(sim.glass().codes()[1][15], b'!');
    lcd.resync().unwrap();
    lcd.update(&HOME).unwrap();
    assert_home(&sim);
}
on_buses!(update_draws_everything_unless_its_screen_is_showing: gpio4);

/// Two screens whose programs are 64 KiB apart, so that the low 16 bits of their addresses agree.
#[test]
fn update_tells_apart_screens_that_are_64_kib_apart() {
    use lcd_runtime::export::{Context, Flash, Program};

    struct At(&'static [u8]);

    impl lcd_runtime::Screen<Panel> for At {
        type Fields = [[u8; 2]; 0];

        fn render(&self, _: Context, _: &mut [u8]) -> Program<'static> {
            Program::new(Flash::new(self.0), Flash::NONE)
        }
    }

    // No glyphs, the first cell's address, one byte, and the end.
    let flash = vec![0; 0x1_0005].leak();
    flash[..5].copy_from_slice(&[0, 0x80, 0, b'a', 0xFF]);
    flash[0x1_0000..].copy_from_slice(&[0, 0x80, 0, b'b', 0xFF]);
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&At(flash)).unwrap();
    lcd.update(&At(&flash[0x1_0000..])).unwrap();
    sim.assert_rows(["b", ""]);
}

/// The programs of these blocks are equal, and only their pools differ. `.ci/run` also runs this
/// after a link that folds equal data.
#[test]
fn update_tells_apart_equal_programs_with_different_pools() {
    macro_rules! pooled {
        ($block:ident: $text:tt) => {
            mod $block {
                lcd_runtime::screens! {
                    use crate::panel::Panel;
                    pub screen Twice { $text, $text }
                }
            }
        };
    }
    pooled!(first: "abcdefghijklmnop");
    pooled!(second: "ABCDEFGHIJKLMNOP");
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&first::Twice).unwrap();
    lcd.update(&second::Twice).unwrap();
    sim.assert_rows(["ABCDEFGHIJKLMNOP"; 2]);
}
