use lcd_runtime::Lcd;
use lcd_runtime::bus::{Gpio4, TwoEnables};
use lcd_sim::{Line, Rom, Simulator};

lcd_runtime::screens! {
    display Panel { size: 40x4, rom: a00 }
    screen Home { "1", "2", "3", "4" }
}

fn main() {
    let sim = Simulator::new(40, 4, Rom::A00).unwrap();
    let (rs, e, data) = sim.pins4();
    let bus = Gpio4::new(rs, TwoEnables::new(e, sim.pin(Line::E2)), data);
    Lcd::new(Panel, bus, sim.delay()).show(&Home).unwrap();
    sim.assert_rows(["1", "2", "3", "4"]);
}
