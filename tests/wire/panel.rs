//! The displays and screens that several tests share.

use lcd_runtime::screens;
use lcd_sim::Simulator;

screens! {
    pub display Panel { size: 16x2, rom: a00 }

    glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
    glyph low = [".###.", "#...#", "#...#", "#####"];
    glyph high = [".###.", "#...#", "#####", "#####"];

    pub choice Level { Low = "{low}", High = "{high}" }

    pub screen Home(temp: i16, humidity: u8) {
        "{temp:5.1}°C{_}{drop}{humidity:3}%",
        "ダンボウ",
    }

    pub screen Battery(level: Level) { "Battery {level}" }

    pub screen Ready { "Ready" }

    pub sequence Mess { clear, "mess", shift right, entry left shift, cursor both, display off }
}

pub(crate) const HOME: Home = Home {
    temp: 215,
    humidity: 40,
};
pub(crate) const DROP: [u8; 8] = [0x04, 0x0E, 0x1F, 0x1F, 0x0E, 0, 0, 0];

#[track_caller]
pub(crate) fn assert_home(sim: &Simulator) {
    sim.assert_rows([" 21.5°C    ▣ 40%", "ダンボウ"]);
    assert_eq!(sim.glass().dots(11, 0).unwrap(), DROP);
}

/// A split 16x1.
pub(crate) mod split {
    lcd_runtime::screens! {
        pub display Split { size: 16x1, addressing: split, rom: a00 }
        pub screen Count(n: u32) { "Count {n:6} pcs" }
    }
}

/// A 40x4, which has two controllers.
pub(crate) mod large {
    lcd_runtime::screens! {
        pub display Large { size: 40x4, rom: a00 }
        glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
        pub screen Both(upper: u8, lower: u8) { "{drop}{upper:3}", "", "", "{drop}{lower:3}" }
    }
}
