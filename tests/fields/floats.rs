//! `f32`, which must round exactly as `format!` does.

use proptest::prelude::*;

use crate::{like_format, seeded, shown};

like_format! {
    x: f32 as std::convert::identity;
    Narrow {
        "{x:1.0};{x:2.0};{x:3.1};{x:4.1};{x:+4.1};{x:6.2};{x:+8.3}",
        "{x:07.1};{x:+08.2};{x:*<7.1};{x:^8.2};{x:_^+5.0}"
    }
    Wide { "{x:40.0}", "{x:40.38}" }
    Middling { "{x:+040.20}", "{x:<19.7};{x:20.12}" }
}

fn check_both_signs(values: impl IntoIterator<Item = f32>) {
    for value in values {
        check(value);
        check(-value);
    }
}

#[test]
fn zeros_and_what_rounds_to_zero_keep_their_sign() {
    check_both_signs([0.0, 0.04, 0.05, 0.4, 0.5]);
    let row = &shown(&Narrow { x: -0.5 })[0];
    assert_eq!(row, "#;-0;###;-0.5;-0.5; -0.50;  -0.500");
}

#[test]
fn rounding_may_carry_out_of_the_field() {
    check_both_signs([0.95, 0.96, 9.4, 9.5, 9.95, 9.96, 99.5, 99.96, 999.996]);
}

#[test]
fn the_smallest_and_the_largest_values() {
    let subnormals = [1, 2, 0x0040_0000, 0x007F_FFFF].map(f32::from_bits);
    check_both_signs(subnormals);
    check_both_signs([f32::MIN_POSITIVE, f32::EPSILON, 16_777_216.0, f32::MAX]);
}

#[test]
fn infinity_and_nan_are_words() {
    check_both_signs([f32::INFINITY, f32::NAN, f32::from_bits(0x7F80_0001)]);
    let row = &shown(&Narrow { x: f32::NAN })[0];
    assert_eq!(row, "#;##;NaN; NaN; NaN;   NaN;     NaN");
}

proptest! {
    #![proptest_config(seeded::config(200))]

    #[test]
    fn any_bits(bits: u32) {
        check(f32::from_bits(bits));
    }

    #[test]
    fn everyday_readings(value in -1100f32..1100.0) {
        check(value);
    }

    /// An odd number of halves, quarters and so on is a tie at some number of decimals.
    #[test]
    fn ties_go_to_the_even_digit_and_their_neighbours_do_not(n in -200i16..200, power in 1..5) {
        let tie = f32::from(2 * n + 1) / 2f32.powi(power);
        for bits in tie.to_bits() - 1..=tie.to_bits() + 1 {
            check(f32::from_bits(bits));
        }
    }
}

/// The values are those of Python's `format`.
#[test]
fn z_takes_the_minus_from_what_rounds_to_zero() {
    lcd_runtime::screens! {
        use crate::Panel;
        screen Load(x: f32, y: f64) { "{x:z5.1};{x:z3.1};{x:+z06.1};{x:*<z5.0};{y:z5.1}" }
    }
    for (x, row) in [
        (-0.02, "  0.0;0.0;+000.0;0****;  0.0"),
        (-0.0, "  0.0;0.0;+000.0;0****;  0.0"),
        (-0.06, " -0.1;###;-000.1;0****; -0.1"),
        (-20.0, "-20.0;###;-020.0;-20**;-20.0"),
        (1.5, "  1.5;1.5;+001.5;2****;  1.5"),
        (f32::NEG_INFINITY, " -inf;###;-00inf;-inf*; -inf"),
    ] {
        assert_eq!(shown(&Load { x, y: x.into() })[0], row);
    }
}
