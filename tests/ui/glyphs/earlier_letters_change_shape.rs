lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph bell = icon(bell);
    glyph drop = icon(drop);
    glyph sun = icon(sun);
    glyph moon = icon(moon);
    glyph key = icon(key);
    glyph lock = icon(lock);
    glyph star = icon(star);
    glyph heart = icon(heart);
    glyph note = icon(note);
    screen Home { "{bell}{drop}{sun}{moon}{key}{lock}{star}{heart}{note}" }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&Home);
}

fn main() {}
