lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph bell = [0x04, 0x3F];
    screen Home { "{bell}" }
}

fn main() {}
