//! The screen that tells a module's ROM, and the manual's chart for it.

use lcd_glyphs::rom::Rom;
use lcd_runtime::screens;
use lcd_sim::{Addressing, Simulator};

use crate::compiled::rom_named;
use crate::{manual_table, show, show_on};

screens! {
    display Panel { size: 16x2, rom: a00 }

    screen WhichRom { "[{0x8E}{0xA0}{0xB1}{0xE0}]" }
}

#[test]
fn the_example_and_the_manual_have_this_screen() {
    let screen = r#"screen WhichRom { "[{0x8E}{0xA0}{0xB1}{0xE0}]" }"#;
    assert!(include_str!("../../examples/which_rom.rs").contains(screen));
    assert!(crate::MANUAL.contains(screen));
}

#[test]
fn any_two_roms_differ_in_at_least_two_cells() {
    let glasses = Rom::NAMES.map(|name| show(Panel, rom_named(name), &WhichRom).glass());
    for (index, one) in glasses.iter().enumerate() {
        for other in &glasses[..index] {
            let differing = (0..8).filter(|column| one.dots(*column, 0) != other.dots(*column, 0));
            assert!(differing.count() >= 2, "{one}{other}");
        }
    }
}

#[test]
fn the_chart_names_each_rom_on_a_module_of_any_size() {
    let chart = manual_table("| 0x8E |");
    assert_eq!(
        chart.iter().map(|row| row[4]).collect::<Vec<_>>(),
        Rom::NAMES
    );
    for row in chart {
        let expected = format!("[{}]", row[..4].concat().replace("blank", " "));
        let module = |columns, rows| Simulator::builder(columns, rows, rom_named(row[4]));
        for module in [
            module(8, 2),
            module(16, 1).addressing(Addressing::Split),
            module(16, 1).addressing(Addressing::Linear),
            module(20, 4),
        ] {
            let sim = module.build().unwrap();
            show_on(&sim, Panel, &WhichRom);
            let others = sim.rows().into_iter().skip(1).map(|_| "");
            sim.assert_rows([expected.as_str()].into_iter().chain(others));
        }
    }
}
