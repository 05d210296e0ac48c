lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
}

lcd_runtime::screens! {
    display Large { size: 20x4, rom: a00 }
    screen Home(n: u8) { "{n:3}" }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.set_cursor(Home::N, lcd_runtime::Cursor::Blink);
}

fn main() {}
