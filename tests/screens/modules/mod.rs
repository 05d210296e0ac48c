//! `use path::Panel;`, and several displays in one firmware.

mod menu;

use lcd_sim::Rom;

use crate::rig::{dots, rig, shown, shown_on};

pub(crate) mod front {
    lcd_runtime::screens! {
        pub display Panel { size: 16x2, rom: a00 }
        pub languages Language { En, De = "tests/screens/fixtures/de.po" }
        glyph bell = "examples/art/bell.png";
        glyph 'ł' = [21];
        pub choice Mode { Heat = "Heat" }
    }
}

mod back {
    lcd_runtime::screens! {
        pub(crate) display Panel { size: 8x2, rom: cyrillic }
        glyph bell = [1];
    }
}

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a02 }
}

mod child {
    lcd_runtime::screens! {
        use super::Panel;
        pub(super) screen Private { "é" }
    }
}

mod renamed {
    pub(super) use super::back::Panel as Rear;

    lcd_runtime::screens! {
        pub(super) screen Yes { "Да{bell}" }
        use Rear;
    }
}

#[test]
fn a_block_in_another_file_inherits_glyphs_choices_and_languages() {
    let (mut lcd, sim) = rig(front::Panel, Rom::A00);
    let menu = menu::Menu {
        mode: front::Mode::Heat,
    };
    lcd.show(&menu).unwrap();
    sim.assert_rows(["▣Mode Heat", "▣"]);
    assert_eq!((dots(&sim, 0, 0)[4], dots(&sim, 0, 1)[0]), (31, 21));
    lcd.set_language(front::Language::De);
    lcd.show(&menu).unwrap();
    sim.assert_rows(["Heizen Modus▣", "▣"]);
}

#[test]
fn a_block_may_hide_what_it_inherits() {
    let sim = shown(
        front::Panel,
        &menu::Own {
            mode: menu::Mode::Two,
        },
    );
    sim.assert_rows(["▣2", ""]);
    assert_eq!(dots(&sim, 0, 0)[0], 3);
}

#[test]
fn displays_of_one_name_keep_their_own_rom_and_glyphs() {
    let rear = shown_on(renamed::Rear, Rom::CYRILLIC, &renamed::Yes);
    rear.assert_rows(["Да▣", ""]);
    assert_eq!(dots(&rear, 2, 0)[0], 1);
    assert_eq!(
        shown_on(Panel, Rom::A02, &child::Private).glass().codes()[0][0],
        0xE9
    );
}
