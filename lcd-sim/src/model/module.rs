//! The whole module: what is wired to what, and whether it has power.

use lcd_glyphs::rom::Rom as Table;

use super::{
    adapter::{Adapter, Device},
    chip::{Chip, Origin, Transfer},
    controller::{Address, Controller},
    family::Family,
    fonts,
    geometry::Geometry,
    journal::Journal,
    port::{Drive, Lines, Port},
    timing::Times,
    trace::{Event, Trace},
};
use crate::error::BusError;
use crate::glass::shown::{Cgram, Shown};
use crate::glass::snapshot::{Cursor, Glass};
use crate::instruction::Register;
use crate::log::Wire;
use crate::pulse::Pulse;
use crate::rom::Rom;
use crate::signal::{Levels, Signal};
use crate::wiring::Line;

pub(crate) struct Module {
    pub(crate) journal: Journal,
    pub(crate) chips: Vec<Chip>,
    pub(crate) operations: u64,
    pub(crate) operations_until_failure: Option<u64>,
    pub(crate) backlight_changes: u64,
    /// The shield's buttons that are held, as bits of its port A.
    pub(crate) held_buttons: u8,
    pub(super) adapter: Option<Adapter>,
    pub(crate) port: Port,
    pub(super) powered: bool,
    pub(crate) acm1602ni_gap_ns: u64,
    connected: bool,
    pub(crate) geometry: Geometry,
    pub(crate) oscillator_khz: Option<u32>,
    pub(crate) supply_mv: u32,
    rom: Rom,
    /// The controller on the pins, or behind an adapter.
    parallel_family: Family,
    powered_at_ns: u64,
    chips_started: u32,
}

impl Module {
    pub(crate) fn new(
        geometry: Geometry,
        rom: Rom,
        parallel_family: Family,
        oscillator_khz: Option<u32>,
        acm1602ni_gap_ns: u64,
        supply_mv: u32,
    ) -> Self {
        let mut module = Self {
            rom,
            journal: Journal::default(),
            chips: Vec::new(),
            operations: 0,
            operations_until_failure: None,
            backlight_changes: 0,
            held_buttons: 0,
            adapter: None,
            port: Port::default(),
            powered: true,
            acm1602ni_gap_ns,
            connected: true,
            geometry,
            oscillator_khz,
            supply_mv,
            parallel_family,
            powered_at_ns: 0,
            chips_started: 0,
        };
        module.restart_chips();
        module.journal.trace = Some(Trace::new(module.levels()));
        module
    }

    /// Whether the controllers are there and running.
    pub(super) fn is_live(&self) -> bool {
        self.powered && self.connected
    }

    pub(super) fn rgb_colour(&self) -> Option<[u8; 3]> {
        self.adapter.as_ref()?.colour()
    }

    /// The backlight's red, green and blue. One of a single colour counts as white.
    pub(crate) fn colour(&self) -> [u8; 3] {
        match (self.rgb_colour(), self.port.lines.backlight) {
            _ if !self.is_live() => [0; 3],
            (Some(colour), _) => colour,
            (None, Some(false)) => [0; 3],
            (None, _) => [0xFF; 3],
        }
    }

    pub(crate) fn is_lit(&self) -> bool {
        self.colour() != [0; 3]
    }

    pub(crate) fn device(&self) -> Option<Device> {
        Some(self.adapter.as_ref()?.device)
    }

    fn levels(&self) -> Levels {
        // A controller's own LED chip is told its colour on the bus.
        let is_lit = self.is_lit() || matches!(self.device(), Some(Device::RgbModule(_)));
        (self.port.lines.levels().with(Signal::Backlight, is_lit))
            .with(Signal::Power, self.powered)
            .with(Signal::Connected, self.connected)
    }

    fn trace_lines(&mut self) {
        if self.journal.trace.is_some() {
            self.journal.trace(Event::Lines(self.levels()));
        }
    }

    pub(crate) fn family(&self) -> Family {
        let own = self.adapter.as_ref().and_then(|it| it.device.family());
        own.unwrap_or(self.parallel_family)
    }

    /// The characters that a row is drawn with.
    pub(crate) fn table(&self, row: usize) -> &Table {
        let place = self.geometry.place(self.family(), 0, row);
        fonts::selected(&self.chips[place.controller].controller, &self.rom)
    }

    fn restart_chips(&mut self) {
        let family = self.family();
        let times = Times::new(family, self.oscillator_khz);
        self.chips.clear();
        for index in 0..self.geometry.controllers() {
            self.chips_started = self.chips_started.wrapping_add(1);
            let controller = Controller::at_power_on(
                family,
                self.geometry.rows,
                self.supply_mv,
                self.chips_started,
            );
            (self.chips).push(Chip::new(index, controller, times, self.powered_at_ns));
        }
    }

    fn supply_changed(&mut self) {
        self.powered_at_ns = self.journal.now_ns;
        self.restart_chips();
        // An ST7036's RS is a pin of the host, which keeps its level.
        let adapter = (self.adapter.as_ref()).filter(|it| it.device != Device::St7036);
        (self.port).restart(adapter.map_or(self.port.lines, Adapter::lines));
        self.trace_lines();
    }

    pub(crate) fn set_powered(&mut self, powered: bool) {
        if std::mem::replace(&mut self.powered, powered) != powered {
            self.adapter = self
                .adapter
                .as_ref()
                .map(|adapter| Adapter::new(adapter.device));
            self.supply_changed();
        }
    }

    pub(crate) fn set_connected(&mut self, connected: bool) {
        if std::mem::replace(&mut self.connected, connected) != connected {
            self.supply_changed();
        }
    }

    /// Puts `device` in front of the display. If it is there already, it keeps its state.
    pub(crate) fn fit(&mut self, device: Device) {
        if self.is_fitted(device) {
            return;
        }
        let (adapter, family) = (Adapter::new(device), self.family());
        self.port.restart(adapter.lines());
        self.adapter = Some(adapter);
        let is_another = self.family() != family;
        if is_another {
            self.restart_chips();
        }
        let levels = self.levels();
        match &mut self.journal.trace {
            // What another controller was sent is no part of this one's waveform.
            Some(trace) if is_another || trace.is_empty() => *trace = Trace::new(levels),
            _ => self.trace_lines(),
        }
    }

    pub(super) fn is_fitted(&self, device: Device) -> bool {
        self.device() == Some(device)
    }

    /// Counts a bus operation, and fails it if its turn has come.
    pub(crate) fn begin_operation(&mut self) -> Result<(), BusError> {
        self.operations += 1;
        let remaining = self.operations_until_failure;
        self.operations_until_failure = remaining.and_then(|count| count.checked_sub(1));
        if remaining == Some(0) {
            Err(BusError::Injected)
        } else {
            Ok(())
        }
    }

    /// A backlight pin starts low, which is not a change that the driver made.
    pub(crate) fn wire_pin(&mut self, line: Line) {
        if matches!(line, Line::Backlight | Line::BacklightActiveLow)
            && self.port.lines.backlight.is_none()
        {
            self.port.lines.set(line, Drive::Low);
            self.trace_lines();
        }
    }

    pub(crate) fn write_pin(&mut self, line: Line, drive: Drive) -> Result<(), BusError> {
        self.begin_operation()?;
        let mut lines = self.port.lines;
        lines.set(line, drive);
        if lines.rs != self.port.lines.rs {
            self.check_rs_hold();
        }
        for controller in self.port.lines.falling(lines) {
            let Transfer {
                register,
                read,
                data,
                ..
            } = lines.transfer(Origin::Driver);
            self.journal.wire.push(Wire::Pulse {
                controller,
                register,
                read,
                data,
            });
        }
        self.change_lines(lines);
        Ok(())
    }

    pub(crate) fn change_lines(&mut self, lines: Lines) {
        self.backlight_changes += u64::from(lines.backlight != self.port.lines.backlight);
        let chips = if self.is_live() {
            &mut self.chips[..]
        } else {
            &mut []
        };
        self.port.change(lines, chips, &mut self.journal);
        self.trace_lines();
    }

    pub(crate) fn sample_data(&mut self) -> u8 {
        let chips = if self.is_live() { &self.chips[..] } else { &[] };
        let data = self.port.sample(chips, &mut self.journal);
        self.journal
            .trace(Event::Lines(self.levels().with_data(data)));
        data
    }

    /// Takes the level of D7 that a recording has, in case the busy flag is being read.
    pub(crate) fn note_busy_flag(&mut self, is_busy: bool) {
        for (index, chip) in self.chips.iter_mut().enumerate() {
            if !is_busy && self.port.is_driving(index) && !self.port.lines.rs {
                chip.assume_ready();
            }
        }
    }

    pub(crate) fn false_pulse(
        &mut self,
        Pulse {
            controller,
            register,
            data,
        }: Pulse,
    ) {
        let noise = (self.levels().with(Signal::Noise, true).with_data(data))
            .with(Signal::Rs, register == Register::Data)
            .with(Signal::E, controller == 0)
            .with(Signal::E2, controller == 1);
        self.journal.trace(Event::Lines(noise));
        self.trace_lines();
        if let (true, Some(chip)) = (self.is_live(), self.chips.get_mut(controller)) {
            chip.latch(
                Transfer {
                    register,
                    read: false,
                    data,
                    origin: Origin::Noise,
                },
                &mut self.journal,
            );
        }
    }

    pub(crate) fn glass(&self) -> Glass {
        let Geometry {
            columns,
            rows,
            cell_size,
            ..
        } = self.geometry;
        let mut glass = Glass::blank(columns, rows, cell_size, self.table(0).baseline());
        glass.backlight = self.is_lit();
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)))
        {
            let place = self.geometry.place(self.family(), column, row);
            let controller = &self.chips[place.controller].controller;
            let Some(address) = controller.visible_address(place.line, place.position) else {
                continue;
            };
            if let Some(code) = controller.ddram(address) {
                let cgram = Cgram {
                    bytes: &controller.cgram,
                    codes: controller.cgram_codes(),
                    cell_size: controller.cell_size(),
                };
                let rom = fonts::selected(controller, &self.rom);
                glass.cells[row][column] = Shown::new(code, rom, cgram).cut_to(cell_size);
            }
            let (underline, blink) = (controller.cursor_on, controller.blink_on);
            if controller.address == Address::Ddram(address) && (underline || blink) {
                let dot_rows = controller.cell_size().rows();
                glass.cursors.push(Cursor {
                    column,
                    row,
                    underline,
                    blink,
                    dot_rows,
                });
            }
        }
        glass
    }
}
