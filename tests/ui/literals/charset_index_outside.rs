fn main() {
    for glyph in lcd_runtime::charset!(["#........#"] { index: 1..3 }).iter() {
        println!("{}", glyph[0]);
    }
}
