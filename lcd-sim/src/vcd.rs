//! Writes the waveform as a Value Change Dump (IEEE 1364).

use std::io::{self, BufWriter, Write};

use crate::model::adapter::Device;
use crate::replay::{END_MARK, settings};
use crate::signal::{Levels, Signal};
use crate::simulator::Simulator;

impl Simulator {
    /// Writes every edge so far as a VCD file, for PulseView, GTKWave or `lcd decode`.
    ///
    /// It holds the display's lines, and those of any I2C or SPI bus. Pins take no time, so edges
    /// with no delay between them have the same timestamp, which is repeated to keep their order.
    ///
    /// ```
    /// # let sim = lcd_sim::Simulator::new(16, 2, lcd_sim::Rom::A00)?;
    /// sim.write_vcd(std::fs::File::create(std::env::temp_dir().join("lcd.vcd"))?)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_vcd(&self, writer: impl Write) -> io::Result<()> {
        let module = self.module();
        let Some(trace) = &module.journal.trace else {
            return Err(io::Error::other("a replay keeps no waveform"));
        };
        let mut moved = Levels::IDLE;
        for levels in trace
            .steps()
            .map(|(_, levels)| levels)
            .chain([trace.initial])
        {
            for (signal, _) in Signal::NAMES {
                if levels.get(signal) != Levels::IDLE.get(signal) {
                    moved = moved.with(signal, levels.get(signal));
                }
            }
        }
        let device = module.device();
        // The codes run from `!`, the first that the format allows.
        let wires = Signal::NAMES
            .into_iter()
            .filter(|&(signal, _)| is_written(signal, moved, device));
        let wires: Vec<_> = wires.zip('!'..).collect();

        let mut file = BufWriter::new(writer);
        writeln!(file, "$comment {} $end", settings::describe(&module))?;
        writeln!(file, "$timescale 1 ns $end\n$scope module lcd $end")?;
        for ((_, name), code) in &wires {
            writeln!(file, "$var wire 1 {code} {name} $end")?;
        }
        writeln!(file, "$upscope $end\n$enddefinitions $end")?;
        let mut previous = None::<Levels>;
        for (time_ns, levels) in [(0, trace.initial)].into_iter().chain(trace.steps()) {
            let before = previous.replace(levels);
            let is_new = |signal| before.is_none_or(|old| old.get(signal) != levels.get(signal));
            let mut changes = wires
                .iter()
                .filter(|((signal, _), _)| is_new(*signal))
                .peekable();
            if changes.peek().is_some() {
                writeln!(file, "#{time_ns}")?;
            }
            for ((signal, _), code) in changes {
                writeln!(file, "{}{code}", u8::from(levels.get(*signal)))?;
            }
        }
        // A viewer shows a level only if some time follows it.
        writeln!(
            file,
            "#{}\n$comment {END_MARK} $end",
            module.journal.now_ns + 1
        )?;
        file.flush()
    }
}

/// `moved` has each signal that ever left its idle level at the other one.
fn is_written(signal: Signal, moved: Levels, device: Option<Device>) -> bool {
    use Signal::*;
    let has_moved = |signal| moved.get(signal) != Levels::IDLE.get(signal);
    let has_port = device.and_then(Device::family).is_none();
    let has_i2c = device.and_then(Device::i2c_address).is_some();
    match signal {
        Rs | E | D4 | D5 | D6 | D7 if has_port => true,
        Rs if device == Some(Device::St7036) => true,
        D0 | D1 | D2 | D3 => [D0, D1, D2, D3].into_iter().any(has_moved),
        Scl | Sda if has_i2c => true,
        Sck | Mosi | Cs if device.is_some() && !has_i2c => true,
        _ => has_moved(signal),
    }
}
