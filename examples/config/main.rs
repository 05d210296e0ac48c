//! Three menus in three modules edit one nested `Config` in place, on a simulated 20x4 display.
//!
//! In a terminal it takes keys. Without one it plays a script, and saves `config.png`.

mod data;
#[path = "../support/keyboard.rs"]
mod keyboard;
mod network;
mod setup;
#[path = "../support/mod.rs"]
mod support;
mod zone;

use std::error::Error;

use lcd_runtime::menu::Input::{self, Back, Down, FastTurn, Select, Turn, Up};
use lcd_runtime::{Lcd, bus::Pcf8574};
use lcd_sim::{Delay, Glass, I2c, Rom, Simulator};

use data::Config;
use setup::{Panel, SetupEvent, SetupNavigator};

struct Controller {
    config: Config,
    navigator: SetupNavigator,
    /// What a real one would save or act on. With `draft`, each tells of a value that has changed.
    events: Vec<SetupEvent>,
    lcd: Lcd<Panel, Pcf8574<I2c>, Delay>,
    sim: Simulator,
}

impl Controller {
    fn new() -> Result<Self, Box<dyn Error>> {
        let sim = Simulator::new(20, 4, Rom::A00)?;
        let lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
        Ok(Self {
            config: Config::DEFAULT,
            navigator: SetupNavigator::new(),
            events: Vec::new(),
            lcd,
            sim,
        })
    }

    fn after(&mut self, inputs: &[Input]) -> Result<Glass, Box<dyn Error>> {
        for &input in inputs {
            self.events
                .extend(self.navigator.handle(input, &mut self.config));
        }
        self.lcd.show(&self.navigator.view(&self.config))?;
        self.sim.assert_no_faults();
        self.sim.take_log();
        Ok(self.sim.glass())
    }
}

#[rustfmt::skip]
const SCRIPT: [&[Input]; 4] = [
    // The third zone is watered for 20 minutes.
    &[Select, Turn(3), Select, Turn(2), Select, Turn(4), Select],
    // The gain P goes from 1.20 to 3.10.
    &[Back, Back, Down, Select, Down, Select, Turn(2), Select, Down, Select, Select],
    // A fixed address that ends in 70, and a faster port.
    &[Back, Down, Select, Down, Select, Down, Select, Select, Select, Select, FastTurn(2), Select, Down, Select, Turn(9), Select],
    // 31 January becomes the last day of February.
    &[Back, Down, Select, Select, Up, Select, Select],
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut controller = Controller::new()?;
    if keyboard::is_present() {
        return keyboard::run(|input, _| {
            Ok(support::drawing(&controller.after(input.as_slice())?))
        });
    }
    let glasses: Result<Vec<_>, _> = SCRIPT
        .iter()
        .map(|inputs| controller.after(inputs))
        .collect();
    support::present("config.png", &glasses?)?;
    println!("events: {:?}", controller.events);
    Ok(())
}

#[test]
fn the_script_changes_just_what_it_edits() {
    use network::NetworkEvent;

    let mut controller = Controller::new().unwrap();
    let screens = [
        [" Back", " Start         06:00", ">Water for    20 min", ""],
        [
            " Back",
            ">P              3.10",
            " I              0.05",
            " D              0.00",
        ],
        [
            " Back",
            " Address       Fixed",
            "     192.168.  1. 70",
            ">Baud         115200",
        ],
        [" Zones", " Pump", " Network", ">Date     2028-02-29"],
    ];
    for (inputs, rows) in SCRIPT.into_iter().zip(screens) {
        controller.after(inputs).unwrap();
        controller.sim.assert_rows(rows);
    }

    let mut expected = Config::DEFAULT;
    expected.zones[2].minutes = 20;
    expected.pump.p = 3.1;
    expected.link = data::Link {
        dhcp: false,
        address: [192, 168, 1, 70],
        baud: 115_200,
    };
    (expected.date.month, expected.date.day) = (2, 29);
    assert_eq!(controller.config, expected);
    assert_eq!(
        controller.events,
        [
            SetupEvent::Names(2),
            SetupEvent::Watering(2, zone::WateringEvent::Minutes),
            SetupEvent::P,
            SetupEvent::Network(NetworkEvent::Dhcp),
            SetupEvent::Network(NetworkEvent::Address),
            SetupEvent::Network(NetworkEvent::Baud),
            SetupEvent::Date,
        ]
    );
}
