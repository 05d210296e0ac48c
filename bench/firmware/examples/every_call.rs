//! Every call of the driver, plain and buffered, with arguments that the compiler cannot know.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use core::hint::black_box;

use firmware::board::{self, Delay, Pin};
use firmware::flavour::{Lcd, ReadBus, finish};
use lcd_runtime::bus::{Gpio4, OpenDrain, Polled};
use lcd_runtime::{Buffering, Cursor, Direction, Position};

// Right-to-left text is the one kind of field that `every_field` cannot have on its ROM.
lcd_runtime::screens! {
    display Panel { size: 20x4, rom: hebrew }
    glyph drop = ["..#..", ".###."];
    screen Home(value: u8, text: &str) { "{drop}{value:3}", "{text:8}" }
    sequence Hello { clear, "Hello", wait 5 ms }
}

firmware::entry!(run, no_panic);

fn run() -> ! {
    loop {
        let data = (
            OpenDrain(Pin::<5>),
            OpenDrain(Pin::<4>),
            OpenDrain(Pin::<3>),
            OpenDrain(Pin::<2>),
        );
        let bus = Polled::new(Gpio4::new(Pin::<12>, Pin::<11>, data), Pin::<10>);
        let mut plain = Lcd::new(Panel, bus, Delay);
        call_all(&mut plain);
        let mut buffered = plain.buffered();
        call_all(&mut buffered);
        buffered.release();
    }
}

fn call_all(lcd: &mut Lcd<Panel, impl ReadBus, Delay, impl Buffering>) {
    let reading = board::read();
    let (byte, flag) = (reading.byte, reading.either(false, true));
    let place = Position::new(byte, reading.word as u8);
    let (room, bytes) = (&mut [0; 4], &mut [0; 4]);
    let home = Home {
        value: byte,
        text: reading.text(room),
    };
    let bytes = black_box(bytes.as_mut_slice());

    let _ = finish(lcd.init());
    let _ = finish(lcd.show(&home));
    let _ = finish(lcd.update(&home));
    let _ = finish(lcd.resync());
    let _ = finish(lcd.run(&Hello));
    let _ = finish(lcd.set_backlight(flag));
    let _ = finish(lcd.set_display(flag));
    let _ = finish(lcd.set_cursor(place, black_box(Cursor::Both)));
    let _ = finish(lcd.set_cursor(Home::VALUE.cell(byte), Cursor::Blink));
    let _ = finish(lcd.set_cursor(Home::TEXT.last(), Cursor::Underline));
    let _ = finish(lcd.hide_cursor());
    let _ = finish(lcd.shift(black_box(Direction::Left)));
    let _ = finish(lcd.write_at(place, bytes));
    let _ = finish(lcd.define_glyph(byte, bytes));
    let _ = finish(lcd.read_at(place, bytes));
    let _ = finish(lcd.read_glyph(byte, bytes));
    black_box(finish(lcd.read_address()).ok());
}
