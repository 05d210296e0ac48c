//! Channels, and files that cannot be used.

use super::wave::{Wave, zipped};
use super::{decode, refusal};
use crate::support::{Folder, assert_has, drawing};

fn named(names: [&'static str; 7]) -> Wave {
    Wave {
        names: names.to_vec(),
        ..Wave::started().text("ok").clone()
    }
}

#[test]
fn channels_are_found_in_the_usual_spellings() {
    for names in [
        ["rs", "en", "r/w", "db4", "db5", "db6", "db7"],
        [
            "LCD_RS",
            "LCD Enable",
            "clock",
            "Data 4",
            "Data 5",
            "Data 6",
            "Data 7",
        ],
    ] {
        for file in [named(names).vcd().into(), named(names).sr(1_000)] {
            assert_eq!(decode(file, &[]).lines, ["ok", ""]);
        }
    }
}

#[test]
fn other_channels_are_listed_and_taken_from_the_flag() {
    let file = named(["D0", "D1", "D2", "D3", "D4", "D5", "D6"]).sr(1_000);
    assert_has(
        &refusal(&file, &[]),
        &["for RS, E", "0 `D0`, 1 `D1`", "--pins rs=0"],
    );
    for pins in [
        "--pins=rs=0,e=1,d4=3,d5=4,d6=5,d7=6",
        "--pins=RS=d0,EN=D1,rw=2,d4=D3,d5=D4,d6=D5,d7=D6",
    ] {
        assert_eq!(decode(&file, &[pins]).lines, ["ok", ""]);
    }
    assert_has(&refusal(&file, &["--pins=rs=0,e=1,d4=3"]), &["D5, D6, D7"]);
    assert_has(&refusal(&file, &["--pins=rs=9"]), &["no channel `9`"]);
    assert_has(&refusal(&file, &["--pins=rs=0,e=0"]), &["twice"]);
    assert_has(&refusal(&file, &["--pins=clk=0"]), &["the lines are"]);
    let twice = named(["RS", "E", "EN", "D4", "D5", "D6", "D7"]).vcd();
    assert_has(&refusal(twice, &[]), &["two channels could be E"]);
}

#[test]
fn the_data_lines_may_be_one_vector() {
    let mut file = String::from(
        "$timescale 1 us $end $var reg 1 r rs $end $var reg 1 e e $end\n\
         $var reg 8 d db [7:0] $end $enddefinitions $end\n$dumpvars xr xe bz d $end\n",
    );
    for (time, (rs, byte)) in (1..).zip([(0, 0x38), (0, 0x0C), (1, b'V')]) {
        file += &format!("#{time}00 {rs}r b{byte:b} d #{time}02 1e #{time}04 0e\n");
    }
    assert_eq!(decode(file, &[]).lines, ["V", ""]);
}

#[test]
fn the_dots_are_drawn_and_saved_but_never_over_the_recording() {
    let folder = Folder::with(&[("a.vcd", &Wave::started().text("ok").vcd())]);
    let printed = folder.lcd(&["decode", "a.vcd", "--png=a.png"]);
    assert_eq!(printed, drawing(&["ok", ""]) + "\n");
    assert!(
        std::fs::read(folder.path("a.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    assert_has(
        &folder.refusal(&["decode", "a.vcd", "--png=a.vcd"]),
        &["is an input"],
    );
    assert_has(
        &folder.refusal(&["decode", "a.vcd", "--size=16x9"]),
        &["16x9"],
    );
    assert_has(&folder.refusal(&["decode", "."]), &["no regular file"]);
}

#[test]
fn a_cut_empty_or_foreign_file_is_refused() {
    let wave = Wave::started().text("ok").clone();
    let (sr, vcd) = (wave.sr(1_000), wave.vcd());
    let mut flipped = sr.clone();
    flipped[50] ^= 0x55;
    let other_zip = zipped([("meta.json".into(), &b"{}"[..])]);
    let metadata = b"capturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=E";
    let no_samples = zipped([("metadata".into(), &metadata[..])]);
    let head = vcd.find("#0").unwrap();
    let files: [(&[u8], &str); 11] = [
        (b"", "empty"),
        (
            b"Time [s],Channel 0\n0.0,1\n",
            "neither a sigrok session nor a VCD",
        ),
        (&other_zip, "no sigrok session"),
        (&no_samples, "lacks `logic-1`"),
        (&sr[..sr.len() / 2], "cut short"),
        (&flipped, "damaged"),
        (&vcd.as_bytes()[..100], "cut short"),
        (&vcd.as_bytes()[..head], "no samples"),
        (&vcd.as_bytes()[..vcd.len() - 3], "cut short"),
        (
            &vcd.as_bytes()[vcd.find("$scope").unwrap()..],
            "`$timescale`",
        ),
        (
            b"$timescale 1 s $end $enddefinitions $end\n#18446744073709551615\n",
            "century",
        ),
    ];
    for (file, cause) in files {
        assert_has(&refusal(file, &[]), &["capture: ", cause]);
    }
    assert_has(&decode(vcd.trim_end(), &[]).told, &["may be cut short"]);
}

/// The limit is far below the 64 MB of samples.
#[test]
#[cfg(target_os = "linux")]
#[ignore = "it packs and unpacks 64 MB"]
fn memory_does_not_grow_with_the_samples() {
    let folder = Folder::with(&[]);
    folder.write("long.sr", Wave::started().text("ok").sr(1_000_000));
    let line = "ulimit -d 16000 && exec \"$0\" decode long.sr --format=text";
    assert!(
        folder
            .run("sh", &["-c", line, crate::support::LCD])
            .starts_with("ok ")
    );
}
