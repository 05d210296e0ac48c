lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph tall = [
        "#....", "#....", "#....", "#....", "#....", "#....",
        "#....", "#....", "#....", "#....", "#....", "#....",
    ];
    screen Home {
        "Top",
        "{tall}",
    }
}

fn main() {}
