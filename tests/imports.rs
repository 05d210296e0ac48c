//! Imports run one way: no file or folder of a crate uses, even through others, one that uses it.
//!
//! A `mod.rs` or `lib.rs` counts as a file like any other, so what it re-exports cannot be used
//! from below it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

const CRATES: [&str; 7] = [
    "glyphs",
    "lcd-cli",
    "lcd-compiler",
    "lcd-macros",
    "lcd-preview",
    "lcd-runtime",
    "lcd-sim",
];

/// A module's names below `crate`.
type Module = Vec<String>;
type Files = BTreeMap<Module, String>;
type Graph = BTreeMap<Module, BTreeSet<Module>>;

fn read_files(folder: &Path, module: &[String], files: &mut Files) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let child = [module, &[name.to_owned()]].concat();
        if path.is_dir() {
            read_files(&path, &child, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let is_root = matches!(name, "mod" | "lib" | "main");
            let module = if is_root { module.to_vec() } else { child };
            files.insert(module, fs::read_to_string(path).unwrap());
        }
    }
}

fn is_mark(token: &TokenTree, marks: &str) -> bool {
    matches!(token, TokenTree::Punct(mark) if marks.contains(mark.as_char()))
}

/// Adds where the path at the start of `tokens` leads, or each branch of a `use` list.
fn follow(mut path: Module, tokens: &[TokenTree], found: &mut Vec<Module>) {
    match tokens {
        [TokenTree::Ident(name), rest @ ..] => {
            match name.to_string().as_str() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" => {}
                name => path.push(name.to_owned()),
            }
            match rest {
                [a, b, rest @ ..] if is_mark(a, ":") && is_mark(b, ":") => {
                    follow(path, rest, found);
                }
                _ => found.push(path),
            }
        }
        [TokenTree::Group(list), ..] => {
            let list: Vec<_> = list.stream().into_iter().collect();
            for branch in list.split(|token| is_mark(token, ",")) {
                follow(path.clone(), branch, found);
            }
        }
        [] => {}
        _ => found.push(path),
    }
}

/// Adds every path in the tokens, as if it started in `module`. One into another crate then names
/// no file but the module's own.
fn add_paths(module: &Module, tokens: TokenStream, found: &mut Vec<Module>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for index in 0..tokens.len() {
        let (before, rest) = tokens.split_at(index);
        let continues = matches!(before, [.., a, b] if is_mark(a, ":") && is_mark(b, ":"));
        // `$crate` and `#root` are in code that is written for another crate.
        let is_fragment = before.last().is_some_and(|last| is_mark(last, "$#"));
        match (before, rest) {
            (_, [TokenTree::Group(list), ..])
                if continues && list.delimiter() == Delimiter::Brace => {}
            // `pub(in path)` imports nothing.
            ([.., TokenTree::Ident(keyword)], [TokenTree::Group(_), ..]) if keyword == "pub" => {}
            ([.., TokenTree::Ident(keyword), name], [TokenTree::Group(body), ..])
                if keyword == "mod" =>
            {
                add_paths(
                    &[&module[..], &[name.to_string()]].concat(),
                    body.stream(),
                    found,
                );
            }
            (_, [TokenTree::Group(group), ..]) => add_paths(module, group.stream(), found),
            (_, [TokenTree::Ident(_), a, b, ..])
                if is_mark(a, ":") && is_mark(b, ":") && !continues && !is_fragment =>
            {
                follow(module.clone(), rest, found);
            }
            _ => {}
        }
    }
}

/// For each folder, the imports between the files and folders that are directly in it.
fn graphs(files: &Files) -> BTreeMap<Module, Graph> {
    let mut graphs: BTreeMap<Module, Graph> = BTreeMap::new();
    for (user, text) in files {
        let mut paths = Vec::new();
        add_paths(user, text.parse().unwrap(), &mut paths);
        for mut used in paths {
            while !files.contains_key(&used) && used.pop().is_some() {}
            let depth = user.iter().zip(&used).take_while(|(a, b)| a == b).count();
            let [from, to] = [user, &used].map(|it| it[..it.len().min(depth + 1)].to_vec());
            if from != to {
                let graph = graphs.entry(user[..depth].to_vec()).or_default();
                graph.entry(from).or_default().insert(to);
            }
        }
    }
    graphs
}

/// The shortest way from `start` back to it.
fn circle_through<'a>(graph: &'a Graph, start: &'a Module) -> Option<Vec<&'a Module>> {
    let mut ways = std::collections::VecDeque::from([vec![start]]);
    let mut seen = BTreeSet::new();
    while let Some(way) = ways.pop_front() {
        for next in graph.get(way[way.len() - 1]).into_iter().flatten() {
            if next == start {
                return Some(way);
            } else if seen.insert(next) {
                ways.push_back([&way[..], &[next]].concat());
            }
        }
    }
    None
}

fn circles(files: &Files) -> BTreeSet<String> {
    let describe = |mut circle: Vec<&Module>| {
        let first = (0..circle.len()).min_by_key(|&index| circle[index]);
        circle.rotate_left(first.unwrap());
        let names = circle.iter().map(|module| format!("/{}", module.join("/")));
        names.collect::<Vec<_>>().join(" -> ")
    };
    let graphs = graphs(files);
    let circles = graphs.values().flat_map(|graph| {
        graph
            .keys()
            .filter_map(|start| circle_through(graph, start))
    });
    circles.map(describe).collect()
}

#[test]
fn no_crate_has_a_circle_of_imports() {
    let mut found = Vec::new();
    for name in CRATES {
        let mut files = Files::new();
        read_files(&Path::new(name).join("src"), &[], &mut files);
        found.extend(
            circles(&files)
                .iter()
                .map(|circle| format!("{name}: {circle}")),
        );
    }
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
fn each_kind_of_circle_is_found() {
    let files = [
        ("", "pub use a::A; pub use f::F;"),
        ("a", "use crate::{b::{self, B}, c};"),
        ("b", "fn f(a: super::a::A) {}"),
        (
            "c",
            "mod tests { use super::*; } macro_rules! m { () => { $crate::a::A } }",
        ),
        ("d", ""),
        ("d/one", "use crate::e::one::One;"),
        ("d/two", ""),
        ("e", ""),
        ("e/one", ""),
        ("e/two", "use super::super::d::two;"),
        ("f", "use crate::A;"),
    ];
    let module = |path: &str| path.split_terminator('/').map(String::from).collect();
    let files = files.map(|(path, text)| (module(path), text.to_owned()));
    let found: Vec<_> = circles(&files.into()).into_iter().collect();
    assert_eq!(found, ["/ -> /f", "/a -> /b", "/d -> /e"]);
}
