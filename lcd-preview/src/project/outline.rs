//! Finds the calls of `screens!` and the `mod name;`s among a file's tokens.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::LitStr;
use syn::ext::IdentExt;

use super::tokens::is_punctuation;

/// The macro whose calls are looked for.
pub const MACRO_NAME: &str = "screens";

/// What matters in a file of Rust source.
#[derive(Default)]
pub struct Outline {
    /// The macro's name, its items, and where it stands.
    pub(super) calls: Vec<(Span, TokenStream, Surroundings)>,
    /// For each file that a `mod name;` may lead to, where that file's tokens stand.
    pub files: Vec<Surroundings>,
}

/// What a token stands inside of.
#[derive(Clone, Default)]
pub struct Surroundings {
    /// The modules below the outlined file, the outermost first.
    pub modules: Vec<Module>,
    /// The predicates that must all hold for it to be compiled.
    pub predicates: Vec<TokenStream>,
    /// What `use .. screens as name` calls the macro.
    aliases: Vec<String>,
}

/// A `mod name`.
#[derive(Clone)]
pub struct Module {
    /// Its name.
    pub name: String,
    /// What its `#[path]` says.
    pub path: Option<String>,
}

/// Those of the item or statement that is being read.
#[derive(Default)]
struct Attributes {
    predicates: Vec<TokenStream>,
    /// Each `path`, with the predicate of any `cfg_attr` around it.
    paths: Vec<(TokenStream, String)>,
}

impl Outline {
    /// The tokens must not be nested too deep.
    pub(super) fn of(tokens: TokenStream) -> Self {
        let mut outline = Self::default();
        outline.search(tokens, Surroundings::default());
        outline
    }

    fn search(&mut self, tokens: TokenStream, mut outer: Surroundings) {
        use TokenTree::{Group, Ident};
        let tokens: Vec<_> = tokens.into_iter().collect();
        add_aliases(&tokens, &mut outer.aliases);
        let mut pending = Attributes::default();
        for (index, token) in tokens.iter().enumerate() {
            let is_end = is_punctuation(token, ';');
            let is_braces = matches!(token, Group(it) if it.delimiter() == Delimiter::Brace);
            match (&tokens[..index], token) {
                ([.., Ident(keyword), Ident(name)], _) if keyword == "mod" => {
                    let name = name.unraw().to_string();
                    if let Group(body) = token {
                        let path = pending.paths.first().map(|(_, path)| path.clone());
                        self.search(body.stream(), pending.module(&name, path, &outer));
                    } else if is_end {
                        self.files.extend(pending.files(&name, &outer));
                    }
                }
                ([.., hash], Group(group)) if is_punctuation(hash, '#') => {
                    pending.add(&Vec::from_iter(group.stream()), &quote!(true));
                }
                ([.., hash, bang], Group(group))
                    if is_punctuation(hash, '#') && is_punctuation(bang, '!') =>
                {
                    let mut inner = Attributes::default();
                    inner.add(&Vec::from_iter(group.stream()), &quote!(true));
                    outer = inner.within(&outer);
                }
                ([.., Ident(name), bang], Group(items))
                    if is_punctuation(bang, '!')
                        && (name == MACRO_NAME || outer.aliases.contains(&name.to_string())) =>
                {
                    (self.calls).push((name.span(), items.stream(), pending.within(&outer)));
                }
                (_, Group(group)) => self.search(group.stream(), pending.within(&outer)),
                _ => {}
            }
            match (&tokens[..index], tokens.get(index + 1)) {
                // `cfg_if!` has `if #[cfg(..)] { .. } else`.
                ([.., hash, Group(_)], Some(Ident(next)))
                    if is_punctuation(hash, '#') && next == "else" =>
                {
                    let last = pending.predicates.pop();
                    pending.predicates.extend(last.map(|it| quote!(not(#it))));
                }
                _ if is_end || is_braces => pending = Attributes::default(),
                _ => {}
            }
        }
    }
}

impl Attributes {
    /// Adds an attribute that counts only where the `condition` holds.
    fn add(&mut self, attribute: &[TokenTree], condition: &TokenStream) {
        use TokenTree::{Group, Ident};
        match attribute {
            [Ident(name), Group(inside)] if name == "cfg" => {
                let inside = inside.stream();
                (self.predicates).push(quote!(any(not(#condition), all(#inside))));
            }
            [Ident(name)] if name == "test" => self.predicates.push(quote!(test)),
            [Ident(name), _, path] if name == "path" => {
                let path = syn::parse2::<LitStr>(path.clone().into());
                (self.paths).extend(path.map(|path| (condition.clone(), path.value())));
            }
            [Ident(name), Group(inside)] if name == "cfg_attr" => {
                let inside = Vec::from_iter(inside.stream());
                let mut parts = inside.split(|token| is_punctuation(token, ','));
                let own = parts.next().unwrap_or_default();
                parts.for_each(|part| self.add(part, &quote!(all(#condition, #(#own)*))));
            }
            _ => {}
        }
    }

    fn within(&self, outer: &Surroundings) -> Surroundings {
        let mut inner = outer.clone();
        inner.predicates.extend(self.predicates.iter().cloned());
        inner
    }

    fn module(&self, name: &str, path: Option<String>, outer: &Surroundings) -> Surroundings {
        let (mut inner, name) = (self.within(outer), name.to_owned());
        inner.modules.push(Module { name, path });
        inner
    }

    /// The first `path` whose condition holds counts, and with none the module's name does.
    fn files(&self, name: &str, outer: &Surroundings) -> Vec<Surroundings> {
        let (mut files, mut earlier) = (Vec::new(), Vec::new());
        let paths = self
            .paths
            .iter()
            .map(|(holds, path)| (holds.clone(), Some(path.clone())));
        for (holds, path) in paths.chain([(quote!(true), None)]) {
            let mut file = self.module(name, path, outer);
            file.predicates
                .push(quote!(all(#holds, not(any(#(#earlier),*)))));
            files.push(file);
            earlier.push(holds);
        }
        files
    }
}

fn add_aliases(tokens: &[TokenTree], aliases: &mut Vec<String>) {
    for (index, token) in tokens.iter().enumerate() {
        match (&tokens[..index], token) {
            ([.., TokenTree::Ident(name), TokenTree::Ident(keyword)], TokenTree::Ident(alias))
                if name == MACRO_NAME && keyword == "as" =>
            {
                aliases.push(alias.to_string());
            }
            // The list of a `use path::{..}`.
            ([.., colon], TokenTree::Group(list)) if is_punctuation(colon, ':') => {
                add_aliases(&list.stream().into_iter().collect::<Vec<_>>(), aliases);
            }
            _ => {}
        }
    }
}
