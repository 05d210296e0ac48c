lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home { "Café" }
}

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&Home);
}

fn main() {}
