static BELL: [u8; 8] = lcd_runtime::glyph!("art/bell.png");

fn main() {
    println!("{BELL:?}");
}
