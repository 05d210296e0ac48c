lcd_runtime::screens! {
    display Panel { size: 16x1, rom: a00, font: 5x10 }
    glyph bell = icon(bell);
    screen Home(n: u8) { "{n:8|bar(0..=9)}{bell}{0x00}{0x02}{0x04}" }
}

fn main() {}
