//! A value takes the arm that rustc would give it.

use lcd_preview::{Action, Walk};
use lcd_runtime::menu::Input::{Select, Up};

use crate::support::{Compiled, settings};

#[test]
fn an_edited_choice_has_its_second_label_too() {
    let compiled = Compiled::items(
        r#"choice Mode { Heat = "Heat", Cool = "Cool" }
           choice Short for Mode { Mode::Heat => "H", Mode::Cool => "C" }
           menu D(x: Mode) { "{x} {x|Short}" => edit x }"#,
    );
    let views = compiled.views("D");
    let walk = &mut Walk::all(&views, &[]).unwrap()[0];
    for input in [Select, Up, Select] {
        walk.act(Action::Input(input));
    }
    assert_eq!(walk.glass(0).unwrap().rows()[0].trim_end(), ">Cool C");
}

#[test]
fn the_fields_of_a_variant_decide_its_second_label() {
    let compiled = Compiled::items(
        r#"choice Job { Idle = "Idle", Run(left: Option<u8>, name: &str) = "{left:2}{name:4}" }
           choice Sign for Job {
               Job::Run { left: Some(0..=9), .. } => "soon",
               Job::Run { name: "a\"b", left: _ } => "odd",
               Job::Run { left: None, .. } => "open",
               _ => "-",
           }
           screen S(job: Job) { "{job|Sign}" }"#,
    );
    for (job, label) in [
        ("Idle", "-"),
        ("Run(9, x)", "soon"),
        ("Run(10, x)", "-"),
        ("Run(None, x)", "open"),
        (r#"Run(10, "a\"b")"#, "odd"),
    ] {
        let settings = settings(&format!("job={job}"));
        let drawing = &lcd_preview::draw(&compiled.views("S")[0], &settings, 0).unwrap()[0];
        assert_eq!(drawing.glass.rows()[0].trim_end(), label);
        assert!(!drawing.facts.concat().contains("only rustc"), "{job}");
    }
}
