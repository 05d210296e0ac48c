lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph bell = builtin('漢');
    screen Home { "{bell}" }
}

fn main() {}
