use lcd_runtime::{Lcd, bus::Acm1602ni};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
}

pub fn run(i2c: lcd_sim::I2c, delay: lcd_sim::Delay) {
    let _ = Lcd::new(Panel, Acm1602ni::new(i2c), delay).read_address();
}

fn main() {}
