//! The comment in which a VCD file says what was simulated, such as
//! `lcd-sim columns=16 rows=2 controller=st7032`. Users keep these files, so keys only get added.

use std::time::Duration;

use lcd_glyphs::CellSize;

use crate::error::SetupError;
use crate::model::adapter::Device;
use crate::model::family::Family;
use crate::model::geometry::Addressing;
use crate::model::leds::RgbBoard;
use crate::model::module::Module;
use crate::setup::Builder;

const MARK: &str = "lcd-sim";

/// The controllers with a serial bus of their own, each as it would be at `address`.
fn controllers(address: u8) -> [(&'static str, Device); 11] {
    [
        ("acm1602ni", Device::Acm1602ni),
        ("st7032", Device::St7032),
        ("st7036", Device::St7036),
        ("aip31068", Device::Aip31068 { address }),
        ("us2066", Device::Us2066 { address }),
        ("grove_v4", Device::RgbModule(RgbBoard::GroveV4)),
        ("grove_v5", Device::RgbModule(RgbBoard::GroveV5)),
        ("dfrobot_v1", Device::RgbModule(RgbBoard::DfRobotV1)),
        ("dfrobot_v1_1", Device::RgbModule(RgbBoard::DfRobotV1_1)),
        ("dfrobot_v2", Device::RgbModule(RgbBoard::DfRobotV2)),
        ("waveshare", Device::RgbModule(RgbBoard::Waveshare)),
    ]
}

pub(crate) fn describe(module: &Module) -> String {
    let geometry = module.geometry;
    let mut text = format!("{MARK} columns={} rows={}", geometry.columns, geometry.rows);
    if geometry.rows == 1 {
        let addressing = if geometry.split { "split" } else { "linear" };
        text += &format!(" addressing={addressing}");
    }
    if geometry.cell_size == CellSize::Dots5x10 {
        text += " font=5x10";
    }
    if let Some(khz) = module.oscillator_khz {
        text += &format!(" oscillator_khz={khz}");
    }
    let address = module.device().and_then(Device::i2c_address).unwrap_or(0);
    let mut controllers = controllers(address).into_iter();
    match controllers.find(|&(_, device)| module.device() == Some(device)) {
        Some((name, _)) => {
            let (supply_mv, gap_ns) = (module.supply_mv, module.acm1602ni_gap_ns);
            text + &format!(
                " address={address} controller={name} supply_mv={supply_mv} gap_ns={gap_ns}"
            )
        }
        None if module.family() == Family::Ws0010 => text + " controller=ws0010",
        None => text,
    }
}

/// The settings of the simulator that wrote a file.
#[derive(Clone, Debug)]
pub struct Settings(String);

impl Settings {
    /// `None` if the comment is another program's.
    pub fn in_comment(comment: &str) -> Option<Self> {
        let pairs = comment.strip_prefix(MARK)?;
        pairs
            .starts_with(" columns=")
            .then(|| Self(pairs.to_owned()))
    }

    fn get(&self, key: &str) -> Option<&str> {
        let mut pairs = self.0.split_whitespace();
        pairs.find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }

    fn number<T: std::str::FromStr>(&self, key: &str) -> Option<T> {
        self.get(key)?.parse().ok()
    }

    /// The columns and the rows.
    pub fn size(&self) -> Option<(usize, usize)> {
        self.number("columns").zip(self.number("rows"))
    }

    /// Gives `builder` the settings.
    pub fn apply(&self, mut builder: Builder) -> Builder {
        builder = match self.get("addressing") {
            Some("split") => builder.addressing(Addressing::Split),
            Some(_) => builder.addressing(Addressing::Linear),
            None => builder,
        };
        if self.get("font") == Some("5x10") {
            builder = builder.font_5x10();
        }
        if self.get("controller") == Some("ws0010") {
            builder = builder.ws0010();
        }
        if let Some(khz) = self.number("oscillator_khz") {
            builder = builder.oscillator_khz(khz);
        }
        if let Some(supply_mv) = self.number("supply_mv") {
            builder = builder.supply_mv(supply_mv);
        }
        match self.number("gap_ns") {
            Some(ns) => builder.acm1602ni_gap(Duration::from_nanos(ns)),
            None => builder,
        }
    }

    /// The controller, if it has a serial bus of its own.
    pub(super) fn device(&self) -> Result<Option<Device>, SetupError> {
        let Some(name) = self.get("controller").filter(|&name| name != "ws0010") else {
            return Ok(None);
        };
        let mut controllers = controllers(self.number("address").unwrap_or(0)).into_iter();
        match controllers.find(|&(known, _)| known == name) {
            Some((_, device)) => Ok(Some(device)),
            None => Err(SetupError(format!(
                "the file names an unknown controller, {name:?}; use the release that wrote it"
            ))),
        }
    }
}
