fn main() {
    lcd_runtime::text!("Hello").iter().count();
}
