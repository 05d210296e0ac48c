const HELLO: &str = "Hello";

fn main() {
    let codes = lcd_runtime::text!(a00, HELLO);
    println!("{HELLO} {codes:?}");
}
