//! Reads the knob in an interrupt, since a turn would be missed while a screen is being sent.

use core::cell::RefCell;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_rt::exception;
use critical_section::Mutex;
use embedded_hal::digital::InputPin;
use heapless::Deque;
use lcd_runtime::menu::{Input, Knob};
use rp2040_hal::fugit::HertzU32;
use rp2040_hal::gpio::{DynPinId, FunctionSioInput, Pin, PullUp};

/// The encoder's two contacts, and the button.
type Contacts = [Pin<DynPinId, FunctionSioInput, PullUp>; 3];

struct Controls {
    pins: Contacts,
    knob: Knob,
    now_ms: u32,
    inputs: Deque<Input, 16>,
}

static CONTROLS: Mutex<RefCell<Option<Controls>>> = Mutex::new(RefCell::new(None));

/// Reads the pins every millisecond from now on.
pub fn start(pins: Contacts, mut tick: SYST, core_clock: HertzU32) {
    let controls = Controls {
        pins,
        knob: Knob::new(),
        now_ms: 0,
        inputs: Deque::new(),
    };
    critical_section::with(|section| CONTROLS.replace(section, Some(controls)));
    tick.set_clock_source(SystClkSource::Core);
    tick.set_reload(core_clock.to_kHz() - 1);
    tick.clear_current();
    tick.enable_interrupt();
    tick.enable_counter();
}

/// The oldest input that is not yet taken.
pub fn next_input() -> Option<Input> {
    critical_section::with(|section| {
        CONTROLS
            .borrow_ref_mut(section)
            .as_mut()?
            .inputs
            .pop_front()
    })
}

#[exception]
fn SysTick() {
    critical_section::with(|section| {
        if let Some(controls) = CONTROLS.borrow_ref_mut(section).as_mut() {
            controls.now_ms = controls.now_ms.wrapping_add(1);
            let [a, b, pressed] = controls.pins.each_mut().map(|pin| pin.is_low() == Ok(true));
            if let Some(input) = controls.knob.update(a, b, pressed, controls.now_ms) {
                // If the display has stalled for so long, losing an input is the least harm.
                let _ = controls.inputs.push_back(input);
            }
        }
    });
}
