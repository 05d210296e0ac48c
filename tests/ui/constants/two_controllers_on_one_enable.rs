use lcd_runtime::{Lcd, bus::Gpio4};
use lcd_sim::{Rom, Simulator};

lcd_runtime::screens! {
    display Panel { size: 40x4, rom: a00 }
}

fn main() {
    let sim = Simulator::new(40, 4, Rom::A00).unwrap();
    let (rs, e, data) = sim.pins4();
    let _ = Lcd::new(Panel, Gpio4::new(rs, e, data), sim.delay());
}
