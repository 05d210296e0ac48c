//! A thermostat on a simulated 16x2 display: live in the terminal, then saved as `thermostat.png`.

use std::error::Error;
use std::io::{IsTerminal, stdout};
use std::time::Duration;

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use lcd_sim::{Rom, Simulator};

screens! {
    display Panel { size: 16x2, rom: a00 }

    glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
    glyph bell = "examples/art/bell.png";

    choice Mode { Heat = "ダンボウ", Cool = "レイボウ", Alarm = "{bell} チェック" }

    screen Splash {
        center "コンニチハ",
        right "v1.0",
    }

    screen Home(temp: i16, humidity: u8, mode: Mode) {
        "{temp:5.1}°C{_}{drop}{humidity:3}%",
        "{mode}",
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(16, 2, Rom::A00)?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    let mut window = Window::default();

    lcd.show(&Splash)?;
    window.draw(&sim, Duration::from_millis(900));

    for (temp, humidity) in (185..=285).step_by(5).zip((0..=60).rev()) {
        let mode = match temp {
            ..220 => Mode::Heat,
            220..265 => Mode::Cool,
            _ => Mode::Alarm,
        };
        lcd.update(&Home {
            temp,
            humidity,
            mode,
        })?;
        window.draw(&sim, Duration::from_millis(180));
    }

    sim.assert_no_faults();
    sim.glass().picture().save("thermostat.png")?;
    println!("saved thermostat.png");
    Ok(())
}

/// Draws each frame over the one before, or below it if the output is no terminal.
#[derive(Default)]
struct Window {
    lines: usize,
}

impl Window {
    fn draw(&mut self, sim: &Simulator, pause: Duration) {
        let live = stdout().is_terminal();
        let colour = live && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let frame = sim.glass().terminal().colour(colour).to_string();
        if live && self.lines > 0 {
            print!("\x1b[{}A", self.lines);
        }
        println!("{}", frame.trim_end_matches('\n'));
        self.lines = frame.lines().count();
        if live {
            std::thread::sleep(pause);
        }
    }
}
