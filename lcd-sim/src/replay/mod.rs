//! Drives the simulator from a recorded waveform. It is for the `lcd` command, and may change.

mod i2c;
pub(crate) mod settings;

pub use i2c::{I2cByte, I2cDecoder};
pub use settings::Settings;

use crate::error::SetupError;
use crate::fault::FaultKind;
use crate::instruction::Register;
use crate::model::adapter::Device;
use crate::model::module::Module;
use crate::model::port::{Drive, Lines};
use crate::model::serial::Frame;
use crate::model::timing;
use crate::pulse::Pulse;
pub use crate::signal::{Levels, Signal};
use crate::simulator::Simulator;
use crate::wiring::{Line, Wiring};

/// The comment that ends a simulator's file, by which a cut one is known.
pub const END_MARK: &str = "lcd-sim end";

/// What is known or assumed of a logic analyser's recording.
#[derive(Clone, Copy, Debug)]
pub struct Recorded {
    /// Each edge came up to this long before its time.
    pub sample_ns: u64,
    /// The PCF8574 to follow on SCL and SDA, or `None` for the display's own lines.
    pub backpack: Option<Backpack>,
    /// The controller's state at the first sample.
    pub start: Start,
}

/// A PCF8574 board.
#[derive(Clone, Copy, Debug)]
pub struct Backpack {
    /// Its 7-bit address.
    pub address: u8,
    /// What its outputs drive.
    pub wiring: Wiring,
}

/// A controller's state when a recording begins. It has had power for long enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// As after its own reset.
    Fresh,
    /// Set up for its glass, switched on and blank.
    Running {
        /// It takes whole bytes.
        eight_bit: bool,
        /// The first pulse is the second half of a byte.
        is_mid_byte: bool,
    },
}

/// The rules on the display's own lines that no sample of this length can show to be broken.
pub fn unresolved(sample_ns: u64) -> impl Iterator<Item = FaultKind> {
    // A pulse that is seen lasts a sample, and its cycle two. Other edges can share one.
    let rules = [
        (FaultKind::EnableCycle, 2, timing::ENABLE_CYCLE_NS),
        (FaultKind::EnableHigh, 1, timing::ENABLE_HIGH_NS),
        (FaultKind::ControlSetUp, 0, timing::CONTROL_SET_UP_NS),
        (FaultKind::ControlHold, 0, timing::CONTROL_HOLD_NS),
        (FaultKind::DataSetUp, 1, timing::DATA_SET_UP_NS),
        (FaultKind::DataHold, 0, timing::DATA_HOLD_NS),
    ];
    rules
        .into_iter()
        .filter_map(move |(kind, least, required_ns)| {
            (sample_ns.saturating_mul(least + 1) > required_ns).then_some(kind)
        })
}

/// Feeds levels to a simulator.
pub struct Replay {
    sim: Simulator,
    /// What takes the serial bus. Without one, the levels are those of the display's lines.
    device: Option<Device>,
    /// Whether the levels come from a real display, and so know better when it was busy.
    is_real: bool,
    levels: Option<Levels>,
    i2c: I2cDecoder,
    frame: Option<Frame>,
    knows_latch: bool,
    /// The bits of an SPI byte so far, after a leading 1.
    spi_bits: u16,
}

impl Replay {
    fn new(sim: &Simulator, device: Option<Device>, is_real: bool) -> Self {
        let mut module = sim.module();
        module.journal.trace = None;
        device.into_iter().for_each(|device| module.fit(device));
        Self {
            sim: sim.clone(),
            device,
            is_real,
            levels: None,
            i2c: I2cDecoder::default(),
            frame: None,
            knows_latch: !is_real,
            spi_bits: 1,
        }
    }

    /// Replays a simulator's own file, which is exact and begins at power-on.
    ///
    /// # Errors
    ///
    /// If the settings name an unknown controller.
    pub fn of_simulation(sim: &Simulator, settings: &Settings) -> Result<Self, SetupError> {
        Ok(Self::new(sim, settings.device()?, false))
    }

    /// Replays what a logic analyser saw.
    pub fn of_recording(sim: &Simulator, recorded: Recorded) -> Self {
        let pcf8574 = |Backpack { address, wiring }| Device::Pcf8574 { address, wiring };
        let replay = Self::new(sim, recorded.backpack.map(pcf8574), true);
        let mut module = sim.module();
        module.journal.sample_ns = recorded.sample_ns;
        module.journal.is_latched = recorded.backpack.is_some();
        let two_lines = module.geometry.rows > 1 || module.geometry.split;
        for chip in &mut module.chips {
            chip.assume_awake();
            if let Start::Running {
                eight_bit,
                is_mid_byte,
            } = recorded.start
            {
                chip.assume_running(eight_bit, two_lines, is_mid_byte);
            }
        }
        replay
    }

    /// Takes the levels from `time_ns` on, which is no earlier than the last time.
    pub fn step(&mut self, time_ns: u64, levels: Levels) {
        let sim = self.sim.clone();
        let module = &mut *sim.module();
        module.journal.now_ns = time_ns;
        if levels.get(Signal::Noise) {
            let pulse = Pulse::byte(Register::from_rs(levels.get(Signal::Rs)), levels.data());
            return module.false_pulse(if levels.get(Signal::E2) {
                pulse.on_e2()
            } else {
                pulse
            });
        }
        let before = self.levels.replace(levels);
        let has_port = !matches!(self.device, Some(Device::Pcf8574 { .. }));
        let supply = |levels: Levels| [Signal::Power, Signal::Connected].map(|own| levels.get(own));
        let Some(before) = before.filter(|&before| supply(before) == supply(levels)) else {
            if has_port {
                module.port.restart(lines(levels));
            }
            module.set_powered(levels.get(Signal::Power));
            return module.set_connected(levels.get(Signal::Connected));
        };
        if has_port {
            if self.is_real && !(levels.get(Signal::E) || levels.get(Signal::E2)) {
                module.note_busy_flag(before.get(Signal::D7));
            }
            module.change_lines(lines(levels));
        }
        match self.device {
            None => {}
            Some(Device::St7036) => self.follow_spi(module, before, levels),
            Some(device) => {
                if let Some(byte) = self.i2c.step(time_ns, before, levels) {
                    self.take_i2c(module, device, byte);
                }
            }
        }
    }

    fn follow_spi(&mut self, module: &mut Module, before: Levels, now: Levels) {
        match (before.get(Signal::Sck), now.get(Signal::Sck)) {
            (false, true) => self.spi_bits = self.spi_bits << 1 | u16::from(now.get(Signal::Mosi)),
            (true, false) if self.spi_bits > 0xFF => {
                let byte = std::mem::replace(&mut self.spi_bits, 1) as u8;
                module.spi_write(Device::St7036, byte, 0);
            }
            _ => {}
        }
    }

    fn take_i2c(&mut self, module: &mut Module, device: Device, byte: I2cByte) {
        let (now_ns, address) = (module.journal.now_ns, byte.address);
        match (byte.data, &mut self.frame) {
            (None, _) if byte.acknowledged => {
                // The slowest clock that the samples allow.
                let length_ns = now_ns - byte.began_ns;
                let clock_hz = 9_000_000_000 / (length_ns + module.journal.sample_ns + 1);
                // A transfer is judged at its start condition, one clock before its first.
                module.journal.now_ns = byte.began_ns.saturating_sub(length_ns / 9);
                let clock_hz = u32::try_from(clock_hz).unwrap_or(u32::MAX);
                self.frame = module.i2c_start(device, address, byte.read, clock_hz).ok();
                module.journal.now_ns = now_ns;
            }
            (None, frame) => {
                *frame = None;
                if self.is_real && device.i2c_address() == Some(address) {
                    let detail = format!("nothing acknowledged the address {address:#04X}");
                    module.journal.report(FaultKind::Protocol, detail);
                }
            }
            (Some(data), Some(_)) if byte.read => {
                let mut outputs = device.wiring().into_iter().flat_map(|wiring| wiring.0);
                if let Some(bit) = outputs.position(|line| line == Line::D7) {
                    module.note_busy_flag(data >> bit & 1 == 1);
                }
            }
            // What the outputs were before the recording is unknown, so this byte makes no edge.
            (Some(data), Some(_)) if !self.knows_latch => {
                self.knows_latch = true;
                module.assume_latch(data);
            }
            // A refusal shows in the recording's own acknowledge.
            (Some(data), Some(frame)) => drop(module.i2c_write(device, frame, data)),
            (Some(_), None) => {}
        }
    }
}

fn lines(levels: Levels) -> Lines {
    let mut lines = Lines::default();
    for (signal, line) in Signal::CONTROL
        .into_iter()
        .chain([(Signal::Backlight, Line::Backlight)])
    {
        lines.set(line, Drive::push_pull(levels.get(signal)));
    }
    // A recording does not say who drives a line, so in a read it is taken to be the display.
    if !levels.get(Signal::Rw) {
        for (signal, line) in Signal::DATA.into_iter().zip(Line::DATA) {
            lines.set(line, Drive::push_pull(levels.get(signal)));
        }
    }
    lines
}
