use super::super::{Catalogue, CatalogueEntry};
use super::{assert_errors, texts};

pub(super) const MERGED: &str = r#"# A translator's note
#, fuzzy
msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"

#. Screen Home
#.   16 cells
#: src/main.rs:4
#, no-wrap, fuzzy
#| msgctxt "menu"
#| msgid ""
#| "Go back"
msgctxt "menu"
msgid "Back"
msgstr ""
"Zur"
"ück"

#. Screen Gone
#, fuzzy
#~| msgid "Older"
#~ msgid "Back"
#~ msgstr ""
#~ "Alt"
msgid "Back"
msgstr "Rückseite"
msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"
"#;

#[test]
fn reads_every_part_of_an_entry_with_any_line_ending() {
    let entry = |id: &str, text: &str, line| CatalogueEntry {
        context: None,
        id: id.into(),
        text: text.into(),
        line,
        fuzzy: false,
        plural: false,
        comments: Vec::new(),
    };
    let expected = [
        CatalogueEntry {
            context: Some("menu".into()),
            fuzzy: true,
            comments: vec!["Screen Home".into(), "16 cells".into()],
            ..entry("Back", "Zurück", 17)
        },
        entry("Back", "Rückseite", 28),
        CatalogueEntry {
            plural: true,
            ..entry("file", "Datei", 31)
        },
    ];
    for ending in ["\n", "\r\n", "\r"] {
        let catalogue = Catalogue::parse(MERGED.replace('\n', ending).as_bytes()).unwrap();
        assert_eq!(catalogue.entries(), expected);
        assert_eq!(catalogue.get(Some("menu"), "Back"), Some(&expected[0]));
        assert_eq!(catalogue.get(None, "Back"), Some(&expected[1]));
        for (context, id) in [
            (Some(""), "Back"),
            (None, "Back "),
            (None, "back"),
            (None, ""),
        ] {
            assert_eq!(catalogue.get(context, id), None);
        }
    }
}

#[test]
fn layout_is_free() {
    let file =
        "  msgid\"a\"\tmsgstr \"1\" \"2\" # note\nmsgctxt \"c\" msgid\n\"\"\n\nmsgstr \"# 3\"";
    assert_eq!(texts(file), ["12", "# 3"]);
    assert_eq!(texts(r#"msgid "a" msgid_plural "b" msgstr [ 0 ] """#), [""]);
    assert!(texts("# Nothing is translated yet\n").is_empty());
}

#[test]
fn a_backslash_joins_lines_anywhere() {
    let file = "# a \\\nnote\nms\\\ngid \"a\" \\\nmsgstr \"one \\\n two\\\\\nn\"\n";
    for ending in ["\n", "\r\n"] {
        let catalogue = Catalogue::parse(file.replace('\n', ending).as_bytes()).unwrap();
        let entry = catalogue.get(None, "a").unwrap();
        assert_eq!((&*entry.text, entry.line), ("one  two\n", 5));
    }
    assert_errors("msgid \"a\" msgstr \"b\\\n\\q\"\n", &[(2, "not an escape")]);
    assert_errors("msgid \"a\" msgstr \"b\\\nc\n", &[(2, "unterminated")]);
}

#[test]
fn a_comment_that_ends_in_a_backslash_hides_no_entry_and_no_flag() {
    let file =
        b"#: C:\\src\\\n#, fuzzy\n# D:\\\nmsgid \"a\" msgstr \"b\" # \\\nmsgid \"c\" msgstr \"d\"";
    assert_eq!(texts(file), ["b", "d"]);
    assert!(Catalogue::parse(file).unwrap().entries()[0].fuzzy);
}

#[test]
fn all_domains_make_one_catalogue() {
    let file = "#, fuzzy\ndomain \"x\"\nmsgid \"a\" msgstr \"1\"\ndomain \"y\"\nmsgid \"b\" msgstr \"2\"\n";
    assert_eq!(texts(file), ["1", "2"]);
    assert!(!Catalogue::parse(file.as_bytes()).unwrap().entries()[0].fuzzy);
    assert_errors(file.replace("\"b\"", "\"a\""), &[(5, "duplicate")]);
    assert_errors("domain\nmsgid \"a\" msgstr \"1\"\n", &[(1, "no string")]);
}

#[test]
fn only_a_flag_makes_an_entry_fuzzy() {
    for (comments, fuzzy) in [
        ("#,fuzzy", true),
        ("#, fuzzy\n#, c-format", true),
        ("#, fuzzy\n#~| msgid \"revived\"", true),
        ("#, fuzzy\n#~~~~~~", true),
        ("#, not-fuzzy", false),
        ("# fuzzy\n#. fuzzy", false),
    ] {
        let catalogue =
            Catalogue::parse(format!("{comments}\nmsgid \"a\" msgstr \"b\"").as_bytes());
        assert_eq!(catalogue.unwrap().entries()[0].fuzzy, fuzzy, "{comments}");
    }
}

#[test]
fn reads_c_escapes() {
    assert_eq!(
        texts(r#"msgid "a" msgstr "\a\b\t\n\v\f\r\\\"\'\?""#),
        ["\x07\x08\t\n\x0B\x0C\r\\\"'?"]
    );
    assert_eq!(
        texts(r#"msgid "a" msgstr "\1\1011\x041 \303" "\274\xc3\xA4""b""#),
        ["\x01A1A üäb"]
    );
}

#[test]
fn reports_each_fault_once_and_carries_on() {
    for (entry, line, part) in [
        ("msgid \"a\"\nmsgstr \"b", 2, "unterminated string"),
        ("msgid \"a\"\nmsgstr \"b\\\"", 2, "unterminated string"),
        ("msgid \"a\"\nmsgstr \"\\u00e4\"", 2, "before 'u' (U+0075)"),
        ("msgid \"a\"\nmsgstr \"\\x\"", 2, "before 'x'"),
        ("msgid \"a\"\nmsgstr \"\\xe9e\"", 2, "`\\xe9e` does not fit"),
        ("msgid \"a\"\nmsgstr \"\\400\"", 2, "`\\400` does not fit"),
        ("msgid \"a\"\nmsgstr \"\\351\"", 2, "escaped bytes"),
        (
            "msgid \"a\"\nmsgstr \"say \"hi\"\"",
            2,
            "`hi` after the closing quote",
        ),
        (
            "msgid \"a\"\nmsgstr \"tool \"#1\"\"",
            2,
            "`#1` after the closing quote",
        ),
        (
            "msgid \"a\"\nmsgstr “b”",
            2,
            "(U+201C); put the text between straight",
        ),
        ("msgid \"a\"\nmsgstr\u{A0}\"b\"", 2, "U+00A0"),
        ("msgid \"a\"\nmsgtsr \"b\"\n\"c\"", 2, "unexpected `msgtsr`"),
        ("msgdi \"a\"\nmsgstr \"b\"", 1, "unexpected `msgdi`"),
        ("msgid\nmsgstr \"b\"", 1, "`msgid` has no string"),
        ("msgid \"a\"", 1, "not followed by `msgstr`"),
        ("msgid \"a\"\n# note\nmsgstr \"b\"", 1, "no comment between"),
        (
            "msgid \"a\"\nmsgstr \"b\"\nmsgstr \"c\"",
            3,
            "no `msgid` of its own",
        ),
        (
            "msgid \"a\"\nmsgstr \"b\"\n#~ msgid \"c\"\n\"d\"",
            4,
            "continues nothing",
        ),
        ("msgctxt \"a\"\nmsgstr \"b\"", 2, "expected `msgid`"),
        ("msgid \"a\"\nmsgstr[0] \"b\"", 2, "add a `msgid_plural`"),
        (
            "msgid \"a\" msgid_plural \"b\"\nmsgstr \"c\"",
            2,
            "expected `msgstr[0]`",
        ),
        (
            "msgid \"a\" msgid_plural \"b\" msgstr[0] \"\"\nmsgstr[2] \"\"",
            2,
            "expected `msgstr[1]`",
        ),
        (
            "msgid \"a\" msgstr \"\"\nmsgid \"\\141\" msgstr \"\"",
            2,
            "\"a\" is already translated on line 1",
        ),
        (
            "msgid \"\" msgstr \"\"\nmsgid \"\" msgstr \"\"",
            2,
            "second header",
        ),
    ] {
        let file = format!("{entry}\nmsgid \"z\" msgstr \"\\q\"\n");
        assert_errors(
            file,
            &[(line, part), (entry.lines().count() + 1, "not an escape")],
        );
    }
}

#[test]
fn reports_a_file_that_is_cut_off() {
    for end in [
        &b"#: src/ma"[..],
        b"msgctxt \"a\"\n",
        b"msg",
        b"msgid ",
        b"msgid \"b\"\n",
        b"msgid \"b\" msgstr \"c\\",
        b"msgid \"b\" msgstr \"\xE2\x82",
        b"msgid \"\" msgstr \"Content-Type: text/plain; charset=UT",
    ] {
        assert_errors(
            [b"msgid \"a\"\nmsgstr \"b\"\n", end].concat(),
            &[(3, "cut off")],
        );
    }
}

#[test]
fn reports_merge_conflicts_and_nothing_that_follows_from_them() {
    let file = "msgid \"a\"\n<<<<<<< HEAD\nmsgstr \"b\"\n=======\n\
                msgstr \"c\"\n>>>>>>> main\n>>>>>>> main\n";
    assert_errors(file, &[(2, "merge conflict"), (7, "merge conflict")]);
}

#[test]
fn reports_files_that_are_not_text() {
    assert_errors("", &[(1, "empty")]);
    assert_errors("\u{FEFF}\r\n", &[(1, "empty")]);
    assert_errors(b"\xDE\x12\x04\x95\0\0\0\0", &[(1, "compiled `.mo`")]);
    assert_errors(b"\x95\x04\x12\xDE\0\0\0\0", &[(1, "compiled `.mo`")]);
    assert_errors(b"# note\n\0\0\0\0", &[(2, "zero byte")]);
}
