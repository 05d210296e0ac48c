lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph bell = icon(bell);
    sequence Hello { home, "{bell}" }
}

fn main() {}
