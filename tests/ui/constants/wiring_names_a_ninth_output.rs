use lcd_runtime::bus::{Pcf8574, Wiring};
use lcd_sim::{Rom, Simulator};

struct Board;

impl Wiring for Board {
    const RS: u8 = 0;
    const E: u8 = 8;
    const DATA: [u8; 4] = [4, 5, 6, 7];
    const BACKLIGHT: Option<u8> = None;
}

fn main() {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let _ = Pcf8574::new(sim.pcf8574(0x27), 0x27).wiring(Board);
}
