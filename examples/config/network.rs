//! The menu of the network and the serial port.

use crate::data::Link;

lcd_runtime::screens! {
    use crate::setup::Panel;

    choice Addressing for bool { true => "DHCP", false => "Fixed" }

    pub menu Network for Link (
        dhcp: bool,
        a: u8 = self.address[0],
        b: u8 = self.address[1],
        c: u8 = self.address[2],
        d: u8 = self.address[3],
        baud: u32,
    ) {
        draft: true,
        "Back" => back,
        "Address{_}{dhcp:>|Addressing}" => edit dhcp,
        "{_}{a:3}.{b:3}.{c:3}.{d:3}" as Address if !dhcp =>
            edit a in 1..=223 then b in 0..=255 then c in 0..=255 then d in 1..=254,
        "Baud{_}{baud:6}" => edit baud in [9600, 19200, 57600, 115200],
    }
}
