lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph bell = icon(bell);
    screen Home { "{bel}" }
}

fn main() {}
