lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(a: f64, b: bool, c: String, d: Option<u8>) { "{a:4.1}{b:3}{c:5}{d:3}" }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&Home { a: 1.0, b: true, c: String::new(), d: None });
}

fn main() {}
