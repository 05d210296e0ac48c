lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home { wrap 2 "Donaudampfschifffahrt" }
}

fn main() {}
