//! Every integer type in every format.

use std::fmt;

use lcd_runtime::screens;
use proptest::prelude::*;

use crate::{like_format, seeded, shown};

/// An integer that counts tenths, hundredths or smaller parts, as the precision says.
struct Scaled<T>(T);

impl<T: fmt::Display> fmt::Display for Scaled<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, decimals) = (self.0.to_string(), f.precision().unwrap_or(0));
        let mut digits = format!("{:0>1$}", text.trim_start_matches('-'), decimals + 1);
        if decimals > 0 {
            digits.insert(digits.len() - decimals, '.');
        }
        f.pad_integral(!text.starts_with('-'), "", &digits)
    }
}

macro_rules! checked_on_edges_and_at_random {
    ($type:ident) => {
        #[test]
        fn at_the_ends_of_the_type_and_of_each_width() {
            let powers = (0..).map_while(|power| $type::checked_pow(10, power));
            let edges = powers.flat_map(|power| [power - 1, power]);
            for value in edges.chain([$type::MIN, $type::MIN + 1, $type::MAX]) {
                check(value);
                check(value.wrapping_neg());
            }
        }

        proptest! {
            #![proptest_config(seeded::config(48))]

            #[test]
            fn at_every_magnitude(bits: $type, shift in 0..$type::BITS) {
                check(bits >> shift);
            }
        }
    };
}

macro_rules! integer_types {
    ($($module:ident: $type:ident),+) => {$(
        mod $module {
            mod whole {
                use super::super::*;

                like_format! {
                    n: $type as std::convert::identity;
                    Decimal { "{n:40}", "{n:1};{n:2};{n:3};{n:+2};{n:+6};{n:05};{n:+07};{n:02}" }
                    Filled { "{n:<5};{n:^6};{n:^+7};{n:*>5};{n:-<6};{n:0^5}", "{n:_<040}" }
                    Hexadecimal { "{n:32x};{n:+3x};{n:1X}", "{n:02X};{n:+09X};{n:*^9x};{n:<16X}" }
                    Bits { "{n:40b}", "{n:08b};{n:<4b};{n:22o};{n:03o}" }
                }
                checked_on_edges_and_at_random!($type);
            }

            mod scaled {
                use super::super::*;

                like_format! {
                    n: $type as Scaled;
                    Short { "{n:3.1};{n:5.1};{n:+6.2};{n:07.3};{n:*<6.1};{n:3.0}", "{n:^+40.9}" }
                    Long { "{n:40.38}", "{n:+040.20}" }
                }
                checked_on_edges_and_at_random!($type);
            }
        }
    )+};
}

integer_types!(
    unsigned_8: u8, unsigned_16: u16, unsigned_32: u32, unsigned_64: u64, unsigned_128: u128,
    signed_8: i8, signed_16: i16, signed_32: i32, signed_64: i64, signed_128: i128,
    unsigned_size: usize, signed_size: isize
);

screens! {
    use crate::Panel;

    screen Tenths(n: i16) { "{n:5.1};{n:<+5.1};{n:05.1};{n:3.1};", "{n:·>6}" }
}

#[test]
fn minus_five_tenths_keep_their_sign_and_their_zero() {
    assert_eq!(shown(&Tenths { n: -5 })[0], " -0.5;-0.5 ;-00.5;###;");
}

#[test]
fn a_number_is_never_cut_to_a_different_one() {
    assert_eq!(shown(&Tenths { n: 1234 })[0], "123.4;#####;123.4;###;");
}

#[test]
fn a_fill_goes_through_the_rom_table() {
    assert_eq!(shown(&Tenths { n: -42 })[1], "···-42");
}
