const WIDE: [u8; 8] = lcd_runtime::glyph!(["#........#"]);

fn main() {
    println!("{}", WIDE.len());
}
