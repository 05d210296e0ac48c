pub struct App;

lcd_runtime::screens! {
    pub display Panel { size: 16x2, rom: a00 }
    menu Setup for App { "{0x00} Network" => open net::Network(self) }
}

mod net {
    lcd_runtime::screens! {
        use super::Panel;
        glyph bell = icon(bell);
        pub menu Network for super::App { "{bell}" => back }
    }
}

fn main() {}
