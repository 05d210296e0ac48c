//! The flags of `lcd decode`.

use std::path::PathBuf;
use std::time::Duration;

use lcd_glyphs::Size;
use lcd_sim::replay::Settings;
use lcd_sim::{Addressing, Rom, Simulator, Wiring};

use super::pins::Pin;
use super::{backpack, time};
use crate::failure::{Failure, Result};
use crate::rom_argument;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A logic analyser's recording: a sigrok session (.sr) or a VCD
    pub(super) file: PathBuf,
    /// The display's columns and rows [default: 16x2, or what `Simulator::write_vcd` noted]
    #[arg(long, value_parser = size)]
    size: Option<Size>,
    #[arg(long, default_value = "a00", help = rom_argument::help())]
    pub(super) rom: PathBuf,
    /// Each line's channel, by number or name, as in rs=0,e=1,d4=2,d5=3,d6=4,d7=5 or scl=0,sda=1
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = Pin::parse)]
    pub(super) pins: Vec<Pin>,
    /// Stop at this time, such as 1.5s or 20ms
    #[arg(long, value_name = "TIME", value_parser = time::parse)]
    pub(super) at: Option<Duration>,
    /// List each instruction and each broken rule, with its time
    #[arg(long)]
    pub(super) log: bool,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    pub(super) format: Format,
    /// Also save the display as a picture
    #[arg(long, value_name = "FILE")]
    pub(super) png: Option<PathBuf>,
    /// The backpack's I2C address [default: the busiest that a PCF8574 can have]
    #[arg(long, value_parser = backpack::address)]
    pub(super) address: Option<u8>,
    /// The backpack's wiring: common, lcm1602, mjkdz, adafruit-i2c, adafruit-spi, or the lines on
    /// P0 to P7 [default: the one that fits]
    #[arg(long, value_parser = backpack::wiring, allow_hyphen_values = true)]
    pub(super) wiring: Option<Wiring>,
    /// How a display of one row is addressed: split or linear [default: split for a 16x1]
    #[arg(long, value_parser = addressing)]
    addressing: Option<Addressing>,
    /// The controller's oscillator [default: 190, the slowest allowed]
    #[arg(long, value_name = "KHZ")]
    oscillator_khz: Option<u32>,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub(super) enum Format {
    /// A drawing of the dots
    #[default]
    Dots,
    /// Just the rows, with one character for each cell
    Text,
}

fn size(text: &str) -> std::result::Result<Size, &'static str> {
    Size::parse(text).ok_or("write the columns and the rows, such as `16x2`")
}

fn addressing(text: &str) -> std::result::Result<Addressing, &'static str> {
    match text {
        "split" => Ok(Addressing::Split),
        "linear" => Ok(Addressing::Linear),
        _ => Err("write `split` or `linear`"),
    }
}

impl Arguments {
    pub(super) fn wants_i2c(&self) -> bool {
        self.address.is_some() || self.wiring.is_some()
    }

    /// The display that the flags describe, or else the file's `settings`.
    pub(super) fn simulator(&self, settings: Option<&Settings>) -> Result<Simulator> {
        let failed = |error: lcd_sim::SetupError| Failure::new(error.to_string());
        let rom = Rom::named(&self.rom.to_string_lossy());
        let rom = rom
            .map_or_else(|| Rom::from_file(&self.rom), Ok)
            .map_err(failed)?;
        let given = self
            .size
            .map(|size| (size.width as usize, size.height as usize));
        let (columns, rows) = given
            .or(settings.and_then(Settings::size))
            .unwrap_or((16, 2));
        let mut builder = Simulator::builder(columns, rows, rom);
        if (columns, rows) == (16, 1) {
            builder = builder.addressing(Addressing::Split);
        }
        if let Some(settings) = settings {
            builder = settings.apply(builder);
        }
        if let Some(addressing) = self.addressing {
            builder = builder.addressing(addressing);
        }
        if let Some(khz) = self.oscillator_khz {
            builder = builder.oscillator_khz(khz);
        }
        builder.build().map_err(failed)
    }
}
