lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(a: u8 b: u8) {
        "{a:3}"
        "{b:3}"
    }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&Home { a: 1, b: 2 });
}

fn main() {}
