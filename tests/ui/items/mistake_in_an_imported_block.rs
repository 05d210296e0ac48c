lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a01 }
    glyph bell = icon(bel);
    choise Mode { On = "{bell}" }
}

mod menu {
    lcd_runtime::screens! {
        use super::Panel;
        pub(crate) screen Menu(n: u8) { "{bell}{n:3} Меню" }
    }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&menu::Menu { n: 1 });
}

fn main() {}
