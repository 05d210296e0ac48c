//! Gives `lcd-sim` what an emulated chip put on its wires, at the times when it did.

use anyhow::{Result, bail, ensure};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcd_sim::{Line, Rom, Simulator};

const BACKPACK: u8 = 0x27;

/// A change of one of the display's six pins.
#[derive(Clone, Copy)]
pub struct Edge {
    pub ns: u64,
    pub line: Line,
    pub high: bool,
}

/// A write on I2C.
pub struct Transaction {
    /// The time since the one before it ended.
    pub idle_ns: u64,
    pub clock_hz: u32,
    pub address: u8,
    pub bytes: Vec<u8>,
}

/// The slowest controller that the datasheets allow.
pub const SLOWEST_KHZ: u32 = 190;
/// A typical one, which is all that some drivers allow for.
pub const TYPICAL_KHZ: u32 = 270;

/// A 16x2 that has had these edges until the given time.
pub fn on_pins(edges: &[Edge], oscillator_khz: u32, until_ns: u64) -> Result<Simulator> {
    let sim = display(oscillator_khz)?;
    edges_into(&sim, edges, until_ns)?;
    Ok(sim)
}

/// Gives a new display these edges until the given time.
pub fn edges_into(sim: &Simulator, edges: &[Edge], until_ns: u64) -> Result<()> {
    // An AVR's outputs start low.
    let (mut rs, mut enable, data) = sim.pins4();
    for pin in [&mut rs, &mut enable]
        .into_iter()
        .chain(&mut <[_; 4]>::from(data))
    {
        pin.set_low()?;
    }
    let mut now_ns = 0;
    for edge in edges.iter().take_while(|edge| edge.ns <= until_ns) {
        let gap_ns = edge.ns - now_ns;
        sim.delay().delay_us(u32::try_from(gap_ns / 1000)?);
        sim.delay().delay_ns((gap_ns % 1000) as u32);
        now_ns = edge.ns;
        sim.pin(edge.line).set_state(edge.high.into())?;
    }
    Ok(())
}

/// A 16x2 behind the usual PCF8574 board, which has had these transactions until the given time.
pub fn on_a_backpack(
    transactions: &[Transaction],
    oscillator_khz: u32,
    until_ns: u64,
) -> Result<Simulator> {
    let sim = display(oscillator_khz)?;
    let mut i2c = sim.pcf8574(BACKPACK);
    for transaction in transactions {
        sim.delay().delay_ns(u32::try_from(transaction.idle_ns)?);
        if sim.elapsed().as_nanos() > until_ns.into() {
            break;
        }
        i2c = i2c.clock_hz(transaction.clock_hz);
        i2c.write(transaction.address, &transaction.bytes)?;
    }
    Ok(sim)
}

fn display(oscillator_khz: u32) -> Result<Simulator> {
    let builder = Simulator::builder(16, 2, Rom::A00);
    Ok(builder.oscillator_khz(oscillator_khz).build()?)
}

pub fn expect_no_faults(sim: &Simulator) -> Result<()> {
    match &sim.take_faults()[..] {
        [] => Ok(()),
        faults @ [first, ..] => bail!("{} faults, the first {first}", faults.len()),
    }
}

/// `▣` stands for any custom glyph.
pub fn expect_rows<const N: usize>(sim: &Simulator, rows: [&str; N]) -> Result<()> {
    ensure!(sim.shows(rows), "it shows {:?}, not {rows:?}", sim.rows());
    Ok(())
}

pub fn expect_dots(sim: &Simulator, column: usize, row: usize, dots: [u8; 8]) -> Result<()> {
    let shown = sim.glass().dots(column, row).unwrap_or_default();
    ensure!(
        shown == dots,
        "column {column} of row {row} has the dots {shown:02x?}, not {dots:02x?}"
    );
    Ok(())
}
