//! A 20x4 with six numbers.

#![no_std]
#![no_main]

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a00 }

    screen Status(nozzle: i16, target: i16, bed: i16, fan: u8, height: u16, done: u8) {
        "Nozzle{_}{nozzle:5.1}/{target:3}°C",
        "Bed{_}{bed:5.1}°C",
        "Fan {fan:3}%{_}Z{height:6.2}",
        "Printing{_}{done:3}%",
    }
}

firmware::timed! {
    |word| Status {
        nozzle: word,
        target: word >> 3,
        bed: word >> 2,
        fan: word as u8,
        height: word as u16,
        done: (word >> 5) as u8,
    }
}
